"""The comma before the name of whoever is spoken to."""

from __future__ import annotations

import re
from collections.abc import Iterator

from editors_assistant.internal import likeliest_tag
from editors_assistant.plugin import Example, Finding, NoSettings, Passage, Span, rule

from .speech import TITLE

_GREETED = re.compile(
    rf"""(?P<greeting>Yes|No|Well|Okay|Hello|Hi|Sorry|Thanks|Thank\ you|Good-?bye|Listen|Look\ here
           |Come\ (?:on|in|here)|All\ right|Excuse\ me|Good[ -]?(?:morning|afternoon|evening|night))
        \ (?P<name>sir|madam|ma[’']am|(?:{TITLE}\ )?[A-Z][a-z]+)(?=[,.?!])""",
    re.VERBOSE,
)
_HONORIFIC = re.compile(r" (?:sir|madam|ma[’']am)(?=[,.?!])")
_STOP = re.compile(r"[.?!] ")
#: After these, an honorific is part of the phrase: "my dear sir", "call me sir".
_BEFORE_NOUN = ("JJ", "DT", "PRP$", "IN", "CC")


@rule(
    "punctuation.vocative-comma",
    level="block",
    examples=[
        Example("“Thank you Ruth,” he said.", "“Thank you, Ruth,” he said."),
        Example("“The train has gone sir.”", "“The train has gone, sir.”"),
        Example(right="“My dear sir, sit down.”"),
        Example(right="“No Frenchman, I think, would say so.”"),
    ],
)
def vocative_comma(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """In speech, a comma sets off the name or title of whoever is spoken to.

    It is the difference between “Let’s eat, Grandma” and “Let’s eat Grandma”.
    """
    text = passage.text
    if not any(mark in text for mark in "“\"‘'"):
        return
    gaps = {
        found.end("greeting"): found["name"]
        for speech in passage.quotations
        for start in _sentence_starts(text, speech)
        if (found := _GREETED.match(text, start)) and _is_addressed(found)
    }
    for found in _HONORIFIC.finditer(text):
        before = text[max(found.start() - 30, 0) : found.start()].lower().split(" ")
        is_named = any(word.startswith(("call", "say", "said")) for word in before[-3:])
        is_bare = before[-1].isalpha() and not likeliest_tag(before[-1]).startswith(_BEFORE_NOUN)
        if is_bare and not is_named and passage.is_quoted(Span(*found.span())):
            gaps[found.start()] = found[0].strip()
    for at, name in gaps.items():
        message = f"“{name}” is who is spoken to, so a comma comes before it."
        yield Finding(Span(at, at + 1 + len(name)), message, [f", {name}"])


def _sentence_starts(text: str, speech: Span) -> Iterator[int]:
    yield speech.start
    yield from (stop.end() for stop in _STOP.finditer(text, *speech))


def _is_addressed(found: re.Match[str]) -> bool:
    name = found["name"]
    if name.islower():
        return True
    # "No Englishman," and "Well Street," are phrases.
    is_common_noun = likeliest_tag(name.lower()) in ("NN", "JJ")
    return found["greeting"] != "No" and not (found["greeting"] == "Well" and is_common_noun)
