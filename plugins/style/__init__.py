"""The style critic: what is not wrong, but costs the reader effort. It measures by degree."""

from editors_assistant.plugin import Critic, hookimpl

from . import constructions, measures, parallelism, passive, patterns, stacking, structure, wording


@hookimpl
def ea_critics() -> list[Critic]:
    rules = [
        passive.passive,
        stacking.pp_stacking,
        stacking.noun_stacking,
        structure.embedding,
        structure.ambiguous_attachment,
        structure.garden_path,
        parallelism.parallelism,
        measures.sentence_length,
        measures.negation,
        measures.readability,
        constructions.repetition,
        constructions.incomplete_sentence,
        constructions.split_infinitive,
        constructions.most_almost,
        constructions.colon,
        patterns.monotony,
        patterns.variety,
        wording.contractions,
        wording.wordiness,
    ]
    return [Critic("style", "Weighs sentences that are correct but hard to read.", rules)]
