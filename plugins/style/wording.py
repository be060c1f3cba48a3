"""The choice of words: contractions, and many words where few would do."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Literal, NamedTuple

from editors_assistant.internal import word_list
from editors_assistant.plugin import Example, Finding, Sentence, match_case, rule

from .sentences import span_of, text_of, words

_IRREGULAR = {"can't": "cannot", "won't": "will not", "shan't": "shall not", "let's": "let us"}
_ENDINGS = {"m": "am", "re": "are", "ve": "have", "ll": "will"}
#: After other words, "'s" is far more often a possessive.
_TAKES_IS = frozenset("it he she that there here what who where how".split())


@dataclass(frozen=True)
class ContractionSettings:
    report: Literal["all", "negative"] = field(
        default="all", metadata={"help": "Every contraction, or only those such as “don’t”."}
    )


@rule(
    "style.contractions",
    severity="suggestion",
    needs="tags",
    settings=ContractionSettings,
    examples=[
        Example("We don’t know the cause.", "We do not know the cause."),
        Example("It's been a long year.", "It has been a long year."),
        Example("They'd prefer to wait.", "They would prefer to wait."),
        Example(right="The dog's bowl is empty."),
        Example(right="We'll wait.", settings={"report": "negative"}),
    ],
)
def contractions(sentence: Sentence, settings: ContractionSettings) -> Iterator[Finding]:
    """Contractions suit informal writing, and formal documents spell them out.

    Quotations keep theirs.
    """
    for at, word in enumerate(words(sentence)):
        if "'" not in word or not (settings.report == "all" or word.endswith("n't")):
            continue
        if (full := _spelt_out(sentence, at)) is not None:
            text = sentence.tokens[at].text
            full = match_case(full, text)
            advice = f"write “{full}”" if full else "spell it out"
            message = f"“{text}” is informal. In formal prose, {advice}."
            yield Finding(span_of(sentence, at, at + 1), message, [full] if full else [])


def _spelt_out(sentence: Sentence, at: int) -> str | None:
    """A contraction in full: empty if that takes rewording, and None if it is no contraction."""
    folded = words(sentence)
    word = folded[at]
    if word.endswith("n't"):
        # "Don't you see?" is not "Do not you see?"
        is_inverted = "?" in folded[at:] and sentence.tags[at + 1] in ("PRP", "DT", "EX", "NNP")
        return "" if is_inverted or word == "ain't" else _IRREGULAR.get(word, f"{word[:-3]} not")
    stem, _, ending = word.rpartition("'")
    following = (n for n in range(at + 1, len(folded)) if sentence.tags[n] != "RB")
    after = next(following, at)
    is_perfect = sentence.tags[after] in ("VBN", "VBD") or folded[after] == "better"
    if word in _IRREGULAR or not stem.isalpha():
        return _IRREGULAR.get(word)
    if ending in _ENDINGS:
        return f"{stem} {_ENDINGS[ending]}"
    if ending == "d" and stem in _TAKES_IS | {"i", "you", "we", "they"}:
        return f"{stem} {'had' if is_perfect or folded[at + 1 : at + 2] == ['better'] else 'would'}"
    if ending == "s" and stem in _TAKES_IS:
        has_object = sentence.tags[after + 1 : after + 2] in (["DT"], ["PRP"], ["PRP$"])
        if folded[after] in ("been", "got", "had", "become") or (is_perfect and has_object):
            return f"{stem} has"
        return "" if is_perfect and after != at else f"{stem} is"
    return None


class _Phrase(NamedTuple):
    words: list[str]
    shorter: str
    #: The place in it of the word that it is filed under.
    key: int


@cache
def _wordy(level: str) -> Mapping[str, list[_Phrase]]:
    """The phrases by their longest word, which is as good as their rarest."""
    table: dict[str, list[_Phrase]] = {}
    entries = word_list(__file__, "padding")
    if level != "padding":
        entries += word_list(__file__, "formal-phrases")
    for entry in entries:
        phrase, shorter = entry.split(">")
        parts = phrase.split()
        longest = max(parts, key=len)
        table.setdefault(longest, []).append(_Phrase(parts, shorter, parts.index(longest)))
    return table


@dataclass(frozen=True)
class WordinessSettings:
    report: Literal["padding", "all"] = field(
        default="padding",
        metadata={"help": "Plain padding only, or also formal phrases such as “prior to”."},
    )


@rule(
    "style.wordiness",
    severity="suggestion",
    settings=WordinessSettings,
    examples=[
        Example("We left due to the fact that it rained.", "We left because it rained."),
        Example("Prior to the war he farmed.", "Before the war he farmed.", {"report": "all"}),
        Example(right="Prior to the war he farmed."),
        Example(right="Put the files in order to save time.", settings={"report": "all"}),
    ],
)
def wordiness(sentence: Sentence, settings: WordinessSettings) -> Iterator[Finding]:
    """Some stock phrases take several words to do the work of one.

    A house adds its own with a rule of the kind `terms`.
    """
    table, folded = _wordy(settings.report), words(sentence)
    for at in [at for at, word in enumerate(folded) if word in table]:
        for phrase in table[folded[at]]:
            first = at - phrase.key
            stop = first + len(phrase.words)
            if folded[first:stop] == phrase.words and not _is_literal(sentence, first, stop):
                text = text_of(sentence, first, stop)
                shorter = match_case(phrase.shorter, text)
                message = f"“{text}” is wordy. “{shorter}” says as much."
                yield Finding(span_of(sentence, first, stop), message, [shorter])


def _is_literal(sentence: Sentence, first: int, stop: int) -> bool:
    """Whether the words are not the stock phrase here, or the shorter one would not fit."""
    folded = words(sentence)
    before = folded[max(first - 4, 0) : first]
    if folded[first:stop] == ["in", "order", "to"]:
        return not {"put", "puts", "keep", "kept", "set", "not"}.isdisjoint(before)
    return before[-1:] in (["a"], ["an"])
