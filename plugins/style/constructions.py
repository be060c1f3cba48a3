"""The constructions that EPISTLE queries (Jensen et al., figures 12 to 14 and their text)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from editors_assistant.internal import AMBIGUOUS_SUBORDINATORS, SUBORDINATORS, is_finite
from editors_assistant.plugin import Example, Finding, NoSettings, Sentence, match_case, rule

from .sentences import phrases, runs, span_of, text_of, words

_OPENS_CLAUSE = SUBORDINATORS | (AMBIGUOUS_SUBORDINATORS - {"as", "once"})
_AFTER_ALMOST = frozenset(
    "all always any anybody anyone anything anywhere every everybody everyone everything "
    "everywhere".split()
)
_INTENSIFIERS = frozenset("very really so quite too extremely".split())
#: These have nowhere else to go: "to more than double".
_UNMOVABLE = frozenset("more than not just only at least".split())


@dataclass(frozen=True)
class RepetitionSettings:
    adjectives: bool = field(
        default=False, metadata={"help": "Whether to report “a long long time” as well."}
    )


@rule(
    "style.repetition",
    severity="suggestion",
    needs="tree",
    settings=RepetitionSettings,
    examples=[
        Example("The soup is very very hot.", "The soup is very hot."),
        Example("It is a big big house.", "It is a big house.", {"adjectives": True}),
        Example(right="She said that that road was shut."),
        Example(right="What it is is a trap."),
    ],
)
def repetition(sentence: Sentence, settings: RepetitionSettings) -> Iterator[Finding]:
    """A word said twice to do the same job adds nothing: “very very good”.

    Where the two have different jobs (“said that that road”), or are in different clauses (“what it
    is is”), the repetition is accepted.
    """
    folded = words(sentence)
    if not settings.adjectives and _INTENSIFIERS.isdisjoint(folded):
        return
    for first, last in runs([a == b for a, b in pairwise(folded)]):
        jobs = {p.relation for p in phrases(sentence) if first <= p.index <= last}
        modifies = sentence.tags[last + 1 : last + 2] not in ([], ["PUNCT"])
        if folded[first] in _INTENSIFIERS:
            is_idle = jobs <= {"advmod", "amod", "dep"}
        else:
            is_idle = settings.adjectives and jobs <= {"advmod", "amod"}
        if is_idle and modifies:
            word = sentence.tokens[first].text
            message = f"“{word}” is repeated to no purpose. Once is enough."
            yield Finding(span_of(sentence, first, last + 1), message, [word])


@rule(
    "style.incomplete-sentence",
    severity="suggestion",
    needs="tree",
    scope={"headings": False, "tables": False},
    examples=[
        Example("Although the road was shut."),
        Example("We stayed in. Because it was raining."),
        Example(right="Best wishes to your family."),
        Example(right="If it rains, stay at home."),
        Example(right="Why did we stay in? Because it was raining."),
    ],
)
def incomplete_sentence(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """A subordinate clause with no main clause leaves the reader waiting.

    Other fragments, such as a noun phrase, are accepted, and so is the answer to a question.
    """
    opener = sentence.tokens[0]
    if opener.norm not in _OPENS_CLAUSE or not opener.text[0].isupper():
        return
    passage, folded = sentence.passage, words(sentence)
    is_answer = "?" in passage.text[max(opener.start - 4, 0) : opener.start]
    if folded[-1] != "." or is_answer or passage.block.kind == "item" or "only" in folded[:2]:
        return
    if _is_one_clause(sentence):
        yield Finding(
            sentence.span,
            f"This “{opener.norm}” clause has no main clause. Add one, or join it to a neighbour.",
        )


def _is_one_clause(sentence: Sentence) -> bool:
    """Whether the first word is a conjunction, and all the rest is its clause."""
    folded, tags = words(sentence), sentence.tags
    if len(tags) < 4 or not tags[1].startswith(("PRP", "DT", "EX", "NN")) or "," in folded:
        return False
    verbs = [at for at, tag in enumerate(tags) if is_finite(tag)]
    if len(verbs) != 1:
        piece = sentence.tree.head if sentence.tree.label == "FITTED" else None
        return (
            piece is not None
            and piece.label == "SBar"
            and piece.stop >= len(tags) - 1
            and not piece.first
        )
    # These are prepositions too: "After the war he left."
    is_subject = folded[1] in ("i", "he", "she", "we", "they")
    if folded[0] in ("after", "before", "since", "until") and not is_subject:
        return False
    has_order = any(
        tag == "VB" and tags[at - 1] not in ("TO", "MD", "RB", "CC") and at > verbs[0] + 1
        for at, tag in enumerate(tags)
    )
    has_other_subject = any(p.relation == "subj" and p.first > 1 for p in phrases(sentence))
    return not (has_order or has_other_subject)


@dataclass(frozen=True)
class SplitSettings:
    max: int = field(default=0, metadata={"help": "The most words between “to” and its verb."})


@rule(
    "style.split-infinitive",
    severity="suggestion",
    needs="tags",
    settings=SplitSettings,
    examples=[
        Example("They agreed to quickly leave the room."),
        Example(right="They agreed to leave the room quickly."),
        Example(right="They agreed to quickly leave the room.", settings={"max": 1}),
        Example(right="Sales are expected to more than double."),
    ],
)
def split_infinitive(sentence: Sentence, settings: SplitSettings) -> Iterator[Finding]:
    """Some readers dislike an adverb between “to” and its verb, and all stumble over several.

    It is no error, and moving the adverb may change the sense, so no correction is offered.
    """
    tags = sentence.tags
    for at in [at for at, tag in enumerate(tags[:-2]) if tag == "TO" and tags[at + 1] == "RB"]:
        verb = at + 1
        while verb < len(tags) - 1 and tags[verb] in ("RB", "RBR", "CC"):
            verb += 1
        between = words(sentence)[at + 1 : verb]
        if (
            tags[verb] == "VB"
            and len(between) > settings.max
            and not _UNMOVABLE.issuperset(between)
        ):
            yield Finding(
                span_of(sentence, at, verb + 1),
                f"“{text_of(sentence, at + 1, verb)}” splits “to {words(sentence)[verb]}”. "
                "Move it if the sense allows.",
            )


@rule(
    "style.most-almost",
    severity="suggestion",
    needs="tags",
    examples=[
        Example("Most everyone came.", "Almost everyone came."),
        Example("She walks there most every day.", "She walks there almost every day."),
        Example(right="It is the most anyone has paid."),
        Example(right="What hurt most all day was the cold."),
    ],
)
def most_almost(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """“Most” for “almost” belongs to speech: “most everyone”, “most always”."""
    folded = words(sentence)
    if "most" not in folded:
        return
    for at, word in enumerate(folded[:-2]):
        if word != "most" or folded[at + 1] not in _AFTER_ALMOST:
            continue
        is_superlative = at > 0 and (
            folded[at - 1] in ("the", "at", "very")
            or (
                folded[at + 1] in ("all", "always")
                and sentence.lemmas[at - 1] != "be"
                and sentence.tags[at - 1].startswith("VB")
            )
        )
        if not is_superlative:
            almost = match_case("almost", sentence.tokens[at].text)
            message = f"In writing, “most {folded[at + 1]}” is “almost {folded[at + 1]}”."
            yield Finding(span_of(sentence, at, at + 1), message, [almost])


@dataclass(frozen=True)
class ColonSettings:
    after_clause: bool = field(
        default=False,
        metadata={
            "help": "Whether to query it after a whole clause too: “I want one thing: rest”."
        },
    )


@rule(
    "style.colon",
    severity="suggestion",
    needs="tags",
    settings=ColonSettings,
    scope={"headings": False, "tables": False},
    examples=[
        Example("The cause of the fire was: a candle.", "The cause of the fire was a candle."),
        Example("She wanted one thing: a rest.", settings={"after-clause": True}),
        Example(right="She wanted one thing: a rest."),
        Example(right="She packed three things: a map, a torch and a coat."),
    ],
)
def colon(sentence: Sentence, settings: ColonSettings) -> Iterator[Finding]:
    """A colon promises a list or an explanation, and one noun phrase is too little for it.

    It is least wanted between a verb or preposition and its object.
    """
    folded = words(sentence)
    if ":" not in folded[1:-2] or folded[-1] != ".":
        return
    at, tags = folded.index(":", 1), sentence.tags
    rest = tags[at + 1 : -1]
    if (
        not any(map(is_finite, tags[:at]))
        or any(tag in ("PUNCT", "CC") or is_finite(tag) for tag in rest)
        or not rest[0].startswith(("DT", "PRP$", "JJ", "NN", "CD"))
    ):
        return
    if tags[at - 1] == "IN" or sentence.lemmas[at - 1] in ("be", "include", "need", "require"):
        message = f"The colon parts “{folded[at - 1]}” from what completes it. Leave it out."
        is_spaced = sentence.tokens[at].end < sentence.tokens[at + 1].start
        yield Finding(span_of(sentence, at, at + 1), message, ["" if is_spaced else " "])
    elif settings.after_clause:
        message = "Only one noun phrase follows this colon. Consider working it into the sentence."
        yield Finding(span_of(sentence, at, at + 1), message)
