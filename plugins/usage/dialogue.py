"""Speech, and the tag that says who spoke."""

from __future__ import annotations

import re
from collections.abc import Iterator

from editors_assistant.plugin import SPEECH_VERBS, Example, Finding, NoSettings, Passage, Span, rule

from .stops import ends_abbreviation

_TAG = re.compile(
    r"""(?P<quote>[”"’'])\ (?:(?P<who>s?he|they|we|I|[A-Z][a-z]+|the\ [a-z]+)\ )?
        (?P<verb>[a-z]+)\b""",
    re.VERBOSE,
)
#: What follows the verb where the speech goes on: the speaker, any comma, and the next word.
_RESUMES = re.compile(r"(?: [A-Z][a-z]+)?(?P<comma>,?) [“\"‘](?P<word>[A-Za-z]+)")
_QUESTION = re.compile(
    r"(?:(?:Wh(?:at|y|ere|en|o)|How) )?(?i:do|does|did|is|are|was|have|has|can|will) "
    r"(?:I|you|he|she|it|we|they|there) [\w ’']*,"
)
_PRONOUNS = ("He", "She", "They", "We")


@rule(
    "punctuation.dialogue",
    level="block",
    examples=[
        Example("“Come in.” she said.", "“Come in,” she said."),
        Example("“Come in,” She said.", "“Come in,” she said."),
        Example("“Come in” said Ruth.", "“Come in,” said Ruth."),
        Example("“Who is it?” She asked.", "“Who is it?” she asked."),
        Example(right="“Come in.” She said it twice."),
        Example(right="“Who is it?” she asked."),
        Example(right="The sign marked “Exit” said nothing more."),
    ],
)
def dialogue(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """Speech and the tag that says who spoke are one sentence.

    The speech ends with a comma or a question mark, not a full stop, and “he” or “she” takes no
    capital. If the speech goes on after the tag, a comma or a full stop comes first.
    """
    for tag in _TAG.finditer(passage.text):
        if tag["verb"] in SPEECH_VERBS and tag.start():
            found = [*_before_tag(passage, tag), *_after_tag(tag)]
            if found and _speech(passage, tag):
                yield from found


def _speech(passage: Passage, tag: re.Match[str]) -> str:
    """What is quoted just before a tag. This is slow to find, so it is asked for last."""
    ended = (span for span in passage.quotations if span.end == tag.start())
    return next((passage.text[start:end] for start, end in ended), "")


def _before_tag(passage: Passage, tag: re.Match[str]) -> Iterator[Finding]:
    text, who, verb = passage.text, tag["who"] or "", tag["verb"]
    last = Span(tag.start() - 1, tag.start())
    mark = text[last.start]
    if text[last.start - 1 : last.start] in (".", " "):
        return  # An ellipsis.
    # "He said." and "She asked." are no sentences, as "He sighed." is.
    after = text[tag.end() : tag.end() + 1] if verb in ("said", "asked") else ""
    if who in _PRONOUNS and mark == after == ".":
        message = f"“{who} {verb}” carries on the sentence, so it takes a comma and no capital."
        yield Finding(Span(last.start, tag.end("who")), message, [f",{tag['quote']} {who.lower()}"])
    elif who in _PRONOUNS and (mark == "," or (mark in "?!" and after in (".", ","))):
        message = f"“{who}” carries on the sentence, so it takes no capital."
        yield Finding(Span(*tag.span("who")), message, [who.lower()])
    elif mark == "." and not who[:1].isupper() and not ends_abbreviation(passage, last.start):
        message = f"The sentence goes on to “{verb}”, so the speech ends with a comma."
        yield Finding(last, message, [","])
    elif verb == "asked" and mark + after == ",." and _QUESTION.fullmatch(_speech(passage, tag)):
        yield Finding(last, "This is a question, so it ends with a question mark.", ["?"])
    elif mark.isalpha() and _has_speaker(tag) and _speech(passage, tag) == text[1 : last.end]:
        message = f"Speech ends with a comma before “{verb}”."
        yield Finding(Span(*tag.span("quote")), message, ["," + tag["quote"]])


def _has_speaker(tag: re.Match[str]) -> bool:
    """Whether a verb of speech has a speaker, so that the quoted words are not its subject."""
    return bool(tag["who"]) or tag.string[tag.end() + 1 : tag.end() + 2].isupper()


def _after_tag(tag: re.Match[str]) -> Iterator[Finding]:
    resumed = _RESUMES.match(tag.string, tag.end())
    if resumed and not resumed["comma"] and (tag["who"] or resumed.start("comma") > tag.end()):
        at = resumed.start("comma")
        marks = [",", "."] if resumed["word"].islower() else [".", ","]
        message = "A comma or a full stop is missing before the speech goes on."
        yield Finding(Span(at, at + 1), message, [f"{mark} " for mark in marks])
