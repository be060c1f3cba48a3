"""The usage critic: the faults that no grammar can see, from hyphens to a wrong preposition."""

from editors_assistant.plugin import Critic, hookimpl

from . import (
    articles,
    asides,
    clauses,
    compounds,
    confusables,
    dialogue,
    hyphens,
    idioms,
    openings,
    pairs,
    plurals,
    prepositions,
    relatives,
    spacing,
    stops,
)


@hookimpl
def ea_critics() -> list[Critic]:
    rules = [
        confusables.confusable,
        prepositions.preposition,
        idioms.could_of,
        idioms.double_comparative,
        articles.missing_article,
        plurals.plural,
        compounds.split_word,
        compounds.run_together,
        hyphens.hyphen,
        openings.introductory_comma,
        openings.optional_comma,
        asides.aside_commas,
        relatives.nonrestrictive_comma,
        clauses.comma_splice,
        clauses.subject_comma,
        clauses.compound_comma,
        stops.question_mark,
        dialogue.dialogue,
        stops.capital,
        stops.final_stop,
        spacing.spacing,
        spacing.doubled_mark,
        spacing.abbreviation_point,
        pairs.unpaired_bracket,
        pairs.unpaired_quote,
    ]
    return [Critic("usage", "Checks punctuation, compounds and the choice of words.", rules)]
