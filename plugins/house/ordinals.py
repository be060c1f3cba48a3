"""Ordinals in words or figures."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from editors_assistant.internal import followed, preceded, word_after
from editors_assistant.plugin import Convention, Form, Passage, Span, Usage, setting

from .context import is_plural, matches_at
from .counts import counted_noun
from .declaring import Section, cases
from .numerals import ORDINAL, numeral_starts, ordinal_in_figures, ordinal_in_words, value_of


@dataclass(frozen=True)
class OrdinalStyle:
    words_up_to: int | None = setting(
        "The largest ordinal that is spelt out: 9 gives “ninth” but “10th”.",
        None,
        usual=(9, 10, 20, 99, 100),
        decisions="Ordinals in words up to {}, then figures",
    )
    data: Literal["any", "figures"] = setting(
        "Whether “10th” and larger stay in figures, whatever the limit.",
        decisions="Larger ordinals in figures: the 40th sample",
        may_vary=True,
    )


_ORDINALS = rf"(?<![\w.,/–-])(?:[1-9]\d{{0,2}}(?:st|nd|rd|th)\b|{ORDINAL})"
_NOT_RANKED = r"[ -](?:centur|millenni|percentile|grade|edn?\b|edition|hour\b|part\b)"


def _find(passage: Passage) -> Iterator[Usage[OrdinalStyle]]:
    text = passage.text
    for match in matches_at(numeral_starts(text), _ORDINALS, text):
        start, end = match.span()
        if not preceded(
            text, start, r"(?:\b(?:[Tt]he|[Hh]is|[Hh]er|[Ii]ts|[Oo]ur|[Mm]y|[TtYy]\w+r)|['’]s) "
        ):
            continue
        # "On the 17th people came" is a date, and "the twenty second delay" a length of time.
        noun = word_after(text, end)
        if is_plural(noun) or " " in match[0] or followed(text, end, _NOT_RANKED):
            continue
        if counted_noun(text, end, singular=True):
            yield Usage(Span(start, end), partial(_write_ordinal, match[0]))


def _write_ordinal(written: str, style: OrdinalStyle) -> Form:
    if style.words_up_to is None:
        return Form(written)
    value = value_of(written)
    if style.data == "figures" and written[0].isdigit() and value >= 10:
        return Form(written)
    return Form((ordinal_in_words if value <= style.words_up_to else ordinal_in_figures)(value))


ORDINALS = Convention(
    "house.ordinals",
    "ordinals",
    OrdinalStyle,
    _find,
    explanation="""Ordinals in words up to the house's limit, and in figures above it.

    Dates, centuries, fractions and names are left to their own rules or left alone.
    """,
    section=Section.NUMBERS,
    consistency="consistency.numbers",
    hint=numeral_starts,
    scope={"tables": False},
    examples=[
        *cases(
            {"words-up-to": 9},
            ("It was her 3rd novel.", "It was her third novel."),
            ("We live on the 2nd floor.", "We live on the second floor."),
            ("It was their twenty-fifth season.", "It was their 25th season."),
            ("He won at the twelfth attempt.", "He won at the 12th attempt."),
            "She sailed on the 3rd for Lagos.",
            "He joined the 2nd Armored Division.",
            "A tenth of it was lost at the eleventh hour.",
            "It is a tale of the twelfth century.",
            "She is in the 5th percentile.",
        ),
        *cases({"words-up-to": 100}, ("It is our 50th year.", "It is our fiftieth year.")),
    ],
)
