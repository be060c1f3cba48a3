"""Finds the stretches of a block that are in quotation marks."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..base.document import Span
from .tokens import OPAQUE, Token

_FAMILY = {
    **dict.fromkeys('"“”„', "double"),
    **dict.fromkeys("'‘’", "single"),
    **dict.fromkeys("«»", "angle"),
}
_ANY_MARK = re.compile(f"[{''.join(_FAMILY)}]")
_BEFORE_OPENING = " ([{—–-/:\"'“‘"
#: Quotations in quotations go no deeper than this, so deeper marks are strays.
_DEEPEST = 8


def quoted_spans(text: str, tokens: Sequence[Token]) -> list[Span]:
    """The outermost quotations, in order and without their own marks.

    Speech that is never closed runs to the end of the block, as it does when the same speaker goes
    on in the next paragraph. Apostrophes, elisions and inch marks open and close nothing.
    """
    if not _ANY_MARK.search(text):
        return []
    spans: list[Span] = []
    opened: list[tuple[str, int]] = []
    for token in tokens:
        mark, at = token.text, token.start
        if mark not in _FAMILY:
            if not (opened and opened[-1][0] == "single" and _closes_late(text, token)):
                continue
            mark, at = mark[-1], token.end - 1
        family = _FAMILY[mark]
        depth = next((n for n, (other, _) in enumerate(opened) if other == family), None)
        if _opens(text, at, is_open=depth is not None):
            if len(opened) < _DEEPEST and (depth is None or opened[-1][0] != family):
                opened.append((family, at + 1))
        elif depth is not None and not _is_measure(text, at):
            depth = max(n for n, (other, _) in enumerate(opened) if other == family)
            start = opened[depth][1]
            del opened[depth:]
            while spans and spans[-1].start >= start:
                spans.pop()
            spans.append(Span(start, at))
        elif mark == "”" and not spans and not opened and text[at - 1 : at] in tuple(".,?!"):
            spans.append(Span(0, at))  # The quotation began before a list or a display.
    for family, start in opened:
        if family != "single" or _is_speech(text, start):
            return [*(span for span in spans if span.end < start), Span(start, len(text))]
    return spans


def _opens(text: str, at: int, *, is_open: bool) -> bool:
    mark, before, after = text[at], text[at - 1 : at] or " ", text[at + 1 : at + 2] or " "
    if mark in "“‘«„":
        return True
    if mark in "”’»" or before not in _BEFORE_OPENING:
        return False
    if after == " ":
        return at == 0
    if before == " " or not is_open:
        return after not in ",;:?!)" or at == 0
    # After a dash or another mark, a straight mark may close interrupted speech.
    return after.isalnum() or after == OPAQUE


def _is_measure(text: str, at: int) -> bool:
    """Whether a straight mark after a figure means inches or feet, inside a longer quotation."""
    mark = text[at]
    if mark not in "\"'" or not text[at - 1].isdigit():
        return False
    following = text.find(mark, at + 1, at + 400)
    return (
        following > 0 and text[following - 1] in ".,?!" and not text[following + 1 :][:1].isalnum()
    )


def _closes_late(text: str, token: Token) -> bool:
    """Whether a mark that was read as a possessive's is the only one that can close a quotation."""
    return token.text[-1] in "'’" and not re.search(
        r"\S['’](?!\w)", text[token.end : token.end + 400]
    )


def _is_speech(text: str, start: int) -> bool:
    """Whether an unclosed single mark opens speech, and is not an elision's apostrophe."""
    return text[start : start + 1].isupper() and text[: start - 1].rstrip()[-1:] in ",:.?!"
