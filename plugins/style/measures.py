"""Critics that count: words, syllables and negatives."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from editors_assistant.internal import is_finite
from editors_assistant.plugin import Example, Finding, Passage, Sentence, rule

from .sentences import length, runs, span_of, words

_NEGATIVES = frozenset(
    "not no never none nothing nobody nowhere neither nor cannot hardly scarcely".split()
)
_VOWELS = re.compile(r"[aeiouy]+")
_SILENT_ENDING = re.compile(r"(?:[^aeiouyl]e|[aeiouy]le|[^aeiouytd]ed|[^aeiouyscxzghl]es)$")
#: The formula means little on fewer words than this.
_SMALLEST_SAMPLE = 50


@dataclass(frozen=True)
class LengthSettings:
    max: int = field(default=40, metadata={"help": "The most words in a sentence."})


@rule(
    "style.sentence-length",
    severity="suggestion",
    settings=LengthSettings,
    examples=[
        Example("We walked to the station and took the first train north.", settings={"max": 8}),
        Example(right="We walked to the station; we took the first train.", settings={"max": 8}),
    ],
)
def sentence_length(sentence: Sentence, settings: LengthSettings) -> Iterator[Finding]:
    """A very long sentence is hard to hold in mind.

    A semicolon or colon lets the reader rest, so the count starts again after one.
    """
    if len(sentence.tokens) <= settings.max:
        return
    for first, stop in runs([word not in (";", ":") for word in words(sentence)]):
        if (size := length(sentence, first, stop)) > settings.max:
            message = f"{size} words without a stop. Consider dividing the sentence."
            yield Finding(span_of(sentence, first, stop), message)


@dataclass(frozen=True)
class NegationSettings:
    max: int = field(default=2, metadata={"help": "The most negatives in one statement."})


@rule(
    "style.negation",
    severity="suggestion",
    needs="tags",
    settings=NegationSettings,
    examples=[
        Example("Nobody said that it was not true that she never came."),
        Example("I do not doubt that he is not here.", settings={"max": 1}),
        Example(right="Neither the cook nor the maid nor the butler saw it."),
        Example(right="It has no roof, no doors and no windows."),
        Example(right="He did not ring, and she never wrote, and nobody came."),
    ],
)
def negation(sentence: Sentence, settings: NegationSettings) -> Iterator[Finding]:
    """Each negative turns the sense over, and readers soon lose count.

    Joined clauses are counted apart. The items of a list (“no roof, no doors”) count once, and
    “not only” not at all.
    """
    folded = words(sentence)
    places = [at for at, word in enumerate(folded) if word in _NEGATIVES or word.endswith("n't")]
    if len(places) <= settings.max:
        return
    for first, stop in runs([not _parts_statements(sentence, at) for at in range(len(folded))]):
        counted: list[int] = []
        for at in places:
            if first <= at < stop and not _is_discounted(sentence, at, counted):
                counted.append(at)
        if len(counted) > max(settings.max, 0):
            said = ", ".join(f"“{sentence.tokens[at].text}”" for at in counted)
            yield Finding(
                span_of(sentence, counted[0], counted[-1] + 1),
                f"Too many negatives in one statement: {said}. Say what is so.",
            )


def _parts_statements(sentence: Sentence, at: int) -> bool:
    folded, tags = words(sentence), sentence.tags
    if folded[at] in (";", ":", "—", "--", "–", '"', "but"):
        return True
    if folded[at] in ("and", "or", "nor", ","):
        following = tags[at + 1 : at + 3]
        has_subject = following[:1] in (["PRP"], ["EX"]) or "+" in "".join(following[:1])
        return has_subject or (folded[at] != "," and any(map(is_finite, following)))
    return False


def _is_discounted(sentence: Sentence, at: int, counted: list[int]) -> bool:
    folded = words(sentence)
    if folded[at + 1 : at + 2] in (["only"], ["just"], [","]) or folded[at - 1 : at] == ["or"]:
        return True
    is_listed = folded[at] == "nor" or folded[at - 1] in (",", "and")
    return is_listed and any(folded[other] == folded[at] for other in counted)


@dataclass(frozen=True)
class ReadabilitySettings:
    max_grade: int = field(
        default=16, metadata={"help": "The highest Flesch–Kincaid grade, in years of schooling."}
    )


@rule(
    "style.readability",
    level="block",
    severity="suggestion",
    settings=ReadabilitySettings,
    scope={"headings": False, "tables": False},
    examples=[
        Example("Institutional considerations necessitate comprehensive reorganization. " * 10),
        Example(right="We must change the way that we work. " * 9),
    ],
)
def readability(passage: Passage, settings: ReadabilitySettings) -> Iterator[Finding]:
    """Long words in long sentences make a paragraph hard going.

    The measure is the Flesch–Kincaid grade, with syllables estimated from the spelling. Paragraphs
    of under 50 words are not graded. The finding is placed on the paragraph's first words.
    """
    said = [token.norm for token in passage.tokens if token.is_word]
    if len(said) < _SMALLEST_SAMPLE:
        return
    per_sentence = len(said) / len(passage.sentences)
    per_word = sum(map(_syllables, said)) / len(said)
    grade = round(0.39 * per_sentence + 11.8 * per_word - 15.59)
    if grade > settings.max_grade:
        opening = passage.sentences[0]
        yield Finding(
            span_of(opening, 0, min(5, len(opening.tokens))),
            f"This paragraph reads at grade {grade}, with {per_sentence:.0f} words a sentence and "
            f"{per_word:.1f} syllables a word. Shorten one or the other.",
        )


def _syllables(word: str) -> int:
    return max(1, len(_VOWELS.findall(word)) - bool(_SILENT_ENDING.search(word)))
