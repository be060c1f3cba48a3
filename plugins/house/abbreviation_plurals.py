"""The plurals of abbreviations."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import partial

from editors_assistant.internal import FUNCTION_WORDS, preceded, word_after
from editors_assistant.plugin import Convention, Form, NoSettings, Passage, Span, Usage

from .declaring import Section, cases, matching

_PLURAL = r"\b([A-Z]{2,6}|PhD)['’]s\b"
_SEVERAL = (
    r"(?i:\b(?:two|three|four|five|six|seven|eight|nine|ten|\d\d|[2-9]|many|several|these|those|few"
    r"|various|numerous|(?:hundreds|thousands|dozens|lots|number) of)) (?:[a-z]+ )?"
)


def _find(passage: Passage) -> Iterator[Usage[NoSettings]]:
    text = passage.text
    for match in re.finditer(_PLURAL, text):
        start, end = match.span()
        following = word_after(text, end)
        several = preceded(text, start, _SEVERAL)
        if several and several[0].split()[-1] not in ("of", "the", "in", "at", "from", "than"):
            is_plural = following in FUNCTION_WORDS - {"other"} or not following
        else:
            # "Our costs are low, but the BBC's are high" leaves out a noun.
            compares = preceded(text, start, r"\b(?:but|while|whereas|than|and|as) (?:the )?")
            is_plural = not compares and (following in ("are", "were", "have") or bool(several))
            is_plural = is_plural and (not following or following in FUNCTION_WORDS)
        if is_plural:
            yield Usage(Span(start, end), partial(_write_plural, match[1]))


def _write_plural(letters: str, style: NoSettings) -> Form:
    return Form(f"{letters}s", why=f"The plural of “{letters}” takes no apostrophe: “{letters}s”.")


PLURALS = Convention(
    "house.abbreviation-plurals",
    "plurals of abbreviations",
    NoSettings,
    _find,
    explanation="The plural of an abbreviation takes -s with no apostrophe.",
    section=Section.ABBREVIATIONS,
    hint=matching("[A-Z]['’]s"),
    examples=cases(
        {},
        ("She bought three DVD's.", "She bought three DVDs."),
        ("Many NGO’s have left.", "Many NGOs have left."),
        ("The MP’s were angry.", "The MPs were angry."),
        ("We hired two new PhD’s in May.", "We hired two new PhDs in May."),
        ("It sells hundreds of CD's.", "It sells hundreds of CDs."),
        "The NGO’s budget fell.",
        "In 2010 NASA’s plans changed.",
        "Our costs are low, but the BBC’s are high.",
        "Two of IBM’s plants shut.",
        "The DVD’s in the drawer.",
    ),
)
