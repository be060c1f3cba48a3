"""What stands round a usage: the words beside it, names, and the ends of sentences."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from ..document import Block, Span
from ..lexicon import lexicon
from ..text.tokens import fold

if TYPE_CHECKING:
    from ..passage import Passage

#: Words of the closed classes, which are never a label or a name whatever else they can mean.
FUNCTION_WORDS = frozenset(
    "a an the this that these those his her its our my your their some any all each every no "
    "another other such both either neither i you he she it we they me him us them who whom whose "
    "which what there here of in on at by for from with without within to into onto over under "
    "about around above below between among across after before since until till during through "
    "throughout per than as like up down off out near past against toward towards upon via and or "
    "but nor so yet if when while where because although though then now not only just even also "
    "still is are was were be been being am has have had do does did will would shall should can "
    "could may might must ago how why once none today however thus".split()
)


#: Parts that repeat or label the text, and are set by other rules than it is.
DISPLAY_PARTS = ("title-page", "contents", "abbreviations")
#: Parts whose words are not English prose of the author's, or of anybody whom she quotes.
FOREIGN_PARTS = ("code", "maths", "address", "foreign", "skip", "references")


def is_prose(block: Block, span: Span) -> bool:
    """Whether a span is clear of code, references and the like."""
    return block.part not in FOREIGN_PARTS and not any(
        part in FOREIGN_PARTS and stretch.overlaps(span) for stretch, part in block.stretches
    )


def is_off_the_line(block: Block, span: Span) -> bool:
    """Whether a span has an exponent, a subscript or a note's number. "19th" may be raised."""
    return any(
        span.overlaps(other) and block.text[other.start : other.end] not in ("st", "nd", "rd", "th")
        for other in (*block.look.raised, *block.look.lowered)
    )


def preceded(text: str, at: int, pattern: str) -> re.Match[str] | None:
    """A match of the pattern that ends at `at`, and starts not far before."""
    return re.search(f"(?:{pattern})$", text[max(at - 48, 0) : at])


def followed(text: str, at: int, pattern: str) -> re.Match[str] | None:
    """A match of the pattern that starts at `at`."""
    return re.compile(pattern).match(text, at)


def matches_at(starts: Iterable[int], pattern: str, text: str) -> Iterator[re.Match[str]]:
    """As `re.finditer`, but tried only at some places, which is far quicker than at every one."""
    done = 0
    for at in starts:
        if at >= done and (match := followed(text, at, pattern)):
            done = match.end()
            yield match


@lru_cache(maxsize=1)
def figure_starts(text: str) -> Sequence[int]:
    """Where each figure and each currency sign begins. Many conventions ask of the same block."""
    return [found.start() for found in re.finditer(r"[$£€¥0-9½⅓⅔¼¾](?<![0-9]{2})", text)]


def at_figures(pattern: str, text: str) -> Iterator[re.Match[str]]:
    """The matches of a pattern that begins with a figure or a currency sign."""
    return matches_at(figure_starts(text), pattern, text)


def nearby(text: str, at: int) -> str:
    """A paragraph's worth of text round a place, however long the block is."""
    return text[max(at - 1000, 0) : at + 1000]


def word_before(text: str, at: int) -> str:
    """The word that only a space parts from `at`, with any point, or else nothing."""
    if text[at - 1 : at] != " ":
        return ""
    last = text[max(at - 40, 0) : at - 1].rpartition(" ")[2]
    found = re.search(r"[\w'’-]*\w\.?$", last)
    return found[0] if found else ""


def word_after(text: str, at: int) -> str:
    found = followed(text, at, r" (\w[\w'’-]*)")
    return found[1] if found else ""


def tags_of(word: str) -> frozenset[str]:
    """Every part of speech that the lexicon allows a word."""
    return frozenset(entry.tag for entry in lexicon().entries(fold(word)))


def likeliest(word: str) -> str:
    """A common word's likeliest tag, or nothing for a name, a small word or an unknown one."""
    tags = [entry.tag for entry in lexicon().entries(fold(word)) if "proper" not in entry.flags]
    return tags[0] if tags and word.lower() not in FUNCTION_WORDS else ""


def is_plural(word: str) -> bool:
    """Whether a word in lower case can be a plural noun."""
    return word.islower() and word not in FUNCTION_WORDS and "NNS" in tags_of(word)


def is_noun(word: str) -> bool:
    return word.islower() and word not in FUNCTION_WORDS and bool(tags_of(word) & {"NN", "NNS"})


def is_name(word: str) -> bool:
    """Whether a capitalised word would probably keep its capital in running text."""
    bare = fold(word).removesuffix("'s")
    entries = lexicon().entries(bare)
    if not word[1:].islower() or not entries:
        return word != "A"
    return "proper" in entries[0].flags or (
        lexicon().name(bare) is not None and entries[0].tag == "JJ"
    )


def opens_sentence(passage: Passage, at: int) -> bool:
    """Whether only quotation marks and brackets stand between `at` and a sentence's start."""
    text = passage.text
    start = at
    while start and text[start - 1] in "\"'“‘([":
        start -= 1
    if start == 0:
        return True
    if not re.search(r"[.?!…][\"'”’)\]\ufffc]* +$", text[max(start - 8, 0) : start]):
        return False
    sentences = passage.sentences
    found = bisect_left(sentences, start, key=lambda sentence: sentence.span.start)
    return found < len(sentences) and sentences[found].span.start == start


def name_follows(text: str, at: int) -> bool:
    word = word_after(text, at)
    return word[:1].isupper() and not re.fullmatch(r"I(?:['’]\w+)?", word)


def name_precedes(passage: Passage, at: int) -> bool:
    """Whether the word before `at` has a capital that the start of a sentence does not explain."""
    word = word_before(passage.text, at)
    if not word[:1].isupper() or word == "I" or word.endswith("."):
        return False
    if not opens_sentence(passage, at - len(word) - 1):
        return True
    tags = tags_of(word)
    return word.lower() not in FUNCTION_WORDS and ("NNP" in tags or tags <= {"NNPS", "NN"})


class Ending(NamedTuple):
    """The end of something that is, or may become, an abbreviation with a point."""

    #: Where it ends, after any point.
    end: int
    #: Whether that point also ends the sentence, and whether there is no doubt either way.
    closes: bool = False
    sure: bool = True

    def finish(self, written: str) -> str:
        """The new form with the sentence's full stop, which an abbreviation's point serves for."""
        return f"{written}." if self.closes and not written.endswith(".") else written


def ending(passage: Passage, at: int, *, pointed: bool, likely: bool = False) -> Ending:
    """Read the point at `at`, if there is one.

    Only a `pointed` abbreviation can own it. Before a name, as in "at 9 a.m. Helen left", nobody
    can be sure that the sentence ends, and `likely` is the guess.
    """
    text = passage.text
    if not followed(text, at, r"\.(?! ?\.)"):
        return Ending(at, sure=not followed(text, at, r"\."))
    if not pointed or followed(text, at + 1, r"[\"'”’\ufffc]*\s*$"):
        return Ending(at + 1, closes=True)
    if followed(text, at + 1, r"[)\]]\s*$|[)\]] +[A-Z]"):
        return Ending(at + 1, closes=True, sure=False)
    capital = followed(text, at + 1, r"[\"'”’\ufffc]* +[\"'“‘(]*(?=[A-Z])")
    if capital is None:
        return Ending(at + 1)
    if opens_sentence(passage, capital.end()):
        return Ending(at + 1, closes=True)
    return Ending(at + 1, closes=likely, sure=False)
