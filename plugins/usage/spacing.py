"""Slips in setting marks: a space on the wrong side, a mark typed twice, a point left off."""

from __future__ import annotations

import re
from collections.abc import Iterator

from editors_assistant.plugin import Example, Finding, NoSettings, Passage, Span, lexicon, rule

_CLOSED_UP = re.compile(r"[,;.?!](?<=[a-z]{2}.)(?=[A-Za-z][a-z]*\b)")
#: A bracket or a curly quotation mark with no space on its outer side.
_CRAMPED = re.compile(
    r"""[(“”](?: (?<=[a-z]{3}\() (?=[a-z]+\ [a-z ]+\))
               | (?<=[a-z]{2}[,:]“) (?=\w)
               | (?<=\w[,.?!]”) (?=[A-Za-z]{2}\w*[ ,.]) )""",
    re.VERBOSE,
)
_ADRIFT = re.compile(r" (?<=[a-z]{2} )(?:,(?= ?[A-Za-z])|\.(?= [A-Z]|$))")
_DOUBLED = re.compile(r"[,;.](?<=[a-z]{2}.)(?:(?<=,)[,.]|(?<=;);|(?<=\.)\.)(?= [A-Za-z]|$)")
_HALF_POINTED = re.compile(r"\.(?<![\w.]{2}\.)(?<=[A-Za-z]\.)(?:[A-Z]\.)*[A-Za-z](?=[ ,;:)])")
_POINTED = frozenset("US USA UK UN EU DC NY LA BC AD BA MA MD AM PM".split())
_TWO_WORDS = re.compile(r"[“\"(]?([A-Za-z]+)[,;.?!]([A-Za-z]+)[,.;:?!”\")]*")


@rule(
    "punctuation.spacing",
    level="block",
    examples=[
        Example("We had bread,cheese and tea.", "We had bread, cheese and tea."),
        Example("It rained.The match was off.", "It rained. The match was off."),
        Example("We had bread , cheese and tea.", "We had bread, cheese and tea."),
        Example(right="Open notes.txt or call System.Console first."),
        Example(right="He paused . . . and went on."),
    ],
)
def spacing(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """A comma or stop has a space after it and none before, and a bracket has one outside it.

    Addresses, file names and ellipses are left alone. Double spaces, and spaces inside brackets or
    before other marks, are house.spacing's.
    """
    text = passage.text
    for mark in _CLOSED_UP.finditer(text):
        before = text[max(mark.start() - 40, 0) : mark.start()].split(" ")[-1]
        after = text[mark.end() : mark.end() + 40].split(" ")[0]
        pair = _TWO_WORDS.fullmatch(before + mark[0] + after)
        if pair and _are_words(pair[1], mark[0], pair[2]):
            message = f"A space is missing between “{pair[1]}{mark[0]}” and “{pair[2]}”."
            yield Finding(Span(*mark.span()), message, [f"{mark[0]} "])
    for mark in _CRAMPED.finditer(text):
        if mark[0] != "”":
            yield Finding(Span(*mark.span()), "A space belongs before this mark.", [f" {mark[0]}"])
        elif any(speech.end == mark.start() for speech in passage.quotations):
            yield Finding(Span(*mark.span()), "A space belongs after this mark.", ["” "])
    for gap in _ADRIFT.finditer(text):
        space = " " if text[gap.end() : gap.end() + 1].isalpha() else ""
        message = f"No space comes before a {'comma' if gap[0] == ' ,' else 'full stop'}."
        yield Finding(Span(*gap.span()), message, [gap[0][1] + space])


def _are_words(before: str, mark: str, after: str) -> bool:
    if not all(word.lower() in lexicon() for word in (before, after)):
        return False
    if mark in ",;":
        return len(after) > 1 or after in "aI"
    # A name in a program has points too, but seldom before a word as common as a sentence's first.
    return before.islower() and after[0].isupper() and lexicon().frequency(after.lower()) > 20_000


@rule(
    "punctuation.doubled-mark",
    level="block",
    examples=[
        Example("We had bread,, cheese and tea.", "We had bread, cheese and tea."),
        Example("It rained.. We left.", "It rained. We left."),
        Example(right="It rained... We left."),
        Example(right="Bring pens, ink, etc., and paper."),
    ],
)
def doubled_mark(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """A comma, semicolon or full stop is typed once. An ellipsis has three points."""
    for marks in _DOUBLED.finditer(passage.text):
        goes_on = passage.text[marks.end() + 1 : marks.end() + 2].islower()
        choices = {"..": ["...", "."] if goes_on else [".", "..."], ",.": ["," if goes_on else "."]}
        replacements = choices.get(marks[0], [marks[0][0]])
        yield Finding(
            Span(*marks.span()), f"“{marks[0]}” is a slip for “{replacements[0]}”.", replacements
        )


@rule(
    "punctuation.abbreviation-point",
    level="block",
    examples=[
        Example("She joined the U.S Navy.", "She joined the U.S. Navy."),
        Example("Bring a tool, e.g a spade.", "Bring a tool, e.g. a spade."),
        Example(right="She joined the US Navy."),
        Example(right="See appendix A.B for more."),
    ],
)
def abbreviation_point(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """An abbreviation with points between its letters has one after the last letter too."""
    for found in _HALF_POINTED.finditer(passage.text):
        span = Span(found.start() - 1, found.end())
        short = passage.text[span.start : span.end]
        letters = short.replace(".", "")
        if short in ("e.g", "i.e", "a.m", "p.m") or letters in _POINTED:
            yield Finding(span, f"“{short}” lacks its last point.", [f"{short}.", letters])
