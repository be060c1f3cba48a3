"""The usage critic: the faults that no grammar can see, from hyphens to a wrong preposition."""

from dataclasses import replace

from editors_assistant.plugin import Critic, Parse, Sentence, Stage, hookimpl

from . import (
    articles,
    asides,
    brackets,
    capitals,
    clauses,
    compounds,
    confusables,
    dialogue,
    hyphens,
    idioms,
    openings,
    paragraphs,
    plurals,
    prepositions,
    questions,
    quotes,
    relatives,
    spacing,
    stops,
    vocatives,
)


def propose(sentence: Sentence, parse: Parse) -> Parse:
    found = [p for rule in (articles, confusables, plurals) for p in rule.proposals(sentence)]
    return replace(parse, proposals=[*parse.proposals, *found]) if found else parse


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
        compounds.needless_hyphen,
        hyphens.hyphen,
        hyphens.ly_hyphen,
        openings.introductory_comma,
        openings.optional_comma,
        asides.aside_commas,
        relatives.nonrestrictive_comma,
        clauses.comma_splice,
        clauses.subject_comma,
        spacing.stray_comma,
        clauses.compound_comma,
        questions.question_mark,
        dialogue.dialogue,
        vocatives.vocative_comma,
        stops.missing_stop,
        stops.stray_stop,
        capitals.capital,
        paragraphs.final_stop,
        spacing.spacing,
        spacing.doubled_mark,
        spacing.hyphen_for_dash,
        spacing.abbreviation_point,
        brackets.unpaired_bracket,
        quotes.unpaired_quote,
        quotes.elision,
    ]
    summary = "Checks punctuation, compounds and the choice of words."
    return [Critic("usage", summary, rules, stages=[Stage(30, propose, proposes=True)])]
