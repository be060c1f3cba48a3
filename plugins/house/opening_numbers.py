"""A figure at the start of a sentence."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import partial

from editors_assistant.internal import followed
from editors_assistant.plugin import Convention, Form, NoSettings, Passage, Span, Usage

from .context import at_figures, figure_starts, opens_sentence
from .counts import PARTITIVE, counted_noun, is_british
from .declaring import Section, cases
from .numerals import in_words, is_round, is_year, value_of

_OPENING = r"(?<![\w$£€.,:/–-])(\d{1,3}(?:,\d{3})*|\d{4,9})(\.\d+)?(%| per ?cent\b)?(?= [a-z])"


def _find(passage: Passage) -> Iterator[Usage[NoSettings]]:
    text = passage.text
    if passage.block.kind not in ("paragraph", "quotation") or not re.search(r"[.?!]\W*$", text):
        return
    for match in at_figures(_OPENING, text):
        counts = (
            match[3] or counted_noun(text, match.end()) or followed(text, match.end(), PARTITIVE)
        )
        if counts and not is_year(match[1]) and opens_sentence(passage, match.start()):
            yield Usage(Span(*match.span()), partial(_write_opening, passage, match))


def _write_opening(passage: Passage, match: re.Match[str], style: NoSettings) -> Form:
    value, british = value_of(match[1]), is_british(passage)
    why = f"The sentence begins with a figure, “{match[0]}”."
    if match[2] or not (value < 1000 or is_round(value)):
        return Form(None, why=f"{why} Recast it.")
    percent = (" per cent" if british else " percent") if match[3] == "%" else match[3] or ""
    words = in_words(value, british=british).capitalize() + percent
    return Form(words, why=f"{why} Write “{words}”, or recast it.")


OPENING_NUMBERS = Convention(
    "house.opening-number",
    "opening numbers",
    NoSettings,
    _find,
    explanation="""A sentence does not begin with a figure.

    The number is spelt out if it is short. Otherwise the sentence needs recasting. A year may
    stand first.
    """,
    section=Section.NUMBERS,
    hint=figure_starts,
    examples=cases(
        {},
        ("40 guests came.", "Forty guests came."),
        ("It rained. 12 of them left.", "It rained. Twelve of them left."),
        ("25% of it was lost.", "Twenty-five percent of it was lost."),
        ("3,000 people marched.", "Three thousand people marched."),
        ("12,417 people voted.", None),
        "1914 changed everything.",
        "See fig. 3 for the results.",
        "It took approx. 40 days.",
        "3M makes the tape.",
        "2 large eggs",
    ),
)
