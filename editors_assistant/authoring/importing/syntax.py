"""Go's regular expressions, replacements and format strings, in our syntax."""

from __future__ import annotations

import re
from collections.abc import Sequence

_PIECE = re.compile(
    r"""
      \\Q(?P<literal>.*?)(?:\\E|$)
    | \\x\{(?P<code>[0-9A-Fa-f]{1,6})\}
    | \\k[<'](?P<group>\w+)[>']
    | \\[pP]\{[^}]*\} | \\.
    | (?P<set>\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*+\])
    | \(\?(?P<flags>[imsxU-]+)(?P<close>[:)])
    | \(\?
    | (?P<repeat>(?:[*+?]|\{\d+(?:,\d*)?\})\??)
    | .
    """,
    re.VERBOSE | re.DOTALL,
)
_CODE = re.compile(r"\\x\{([0-9A-Fa-f]{1,6})\}|\\.", re.DOTALL)
#: A brace that opens no count is only text to Go, where "{e}" would ask us for a fuzzy match.
_SAME = {r"\z": r"\Z", "{": r"\{", "\b": r"\x08"}
_REFERENCE = re.compile(r"\$(?:(\d+)|\{(\w+)\}|(&))|\$\$|\\")
_VERB = re.compile(r"%(?:\[(\d+)\])?([sdvq%])")


def pattern(source: str) -> str:
    """The same regular expression for the regex library. Most need no change."""
    pieces: list[str] = []
    #: For each open bracket, whether the flag U has made repeats lazy.
    ungreedy = [False]
    for piece in _PIECE.finditer(source):
        text = piece[0]
        if piece["literal"] is not None:
            text = re.escape(piece["literal"])
        elif piece["code"] or piece["set"]:
            text = _CODE.sub(
                lambda code: rf"\U{int(code[1], 16):08X}" if code[1] else code[0], text
            )
        elif piece["group"]:
            text = rf"\g<{piece['group']}>"
        elif piece["flags"]:
            on, _, off = piece["flags"].partition("-")
            ungreedy += ungreedy[-1:] if piece["close"] == ":" else ()
            ungreedy[-1] = "U" in on or (ungreedy[-1] and "U" not in off)
            flags = piece["flags"].replace("U", "").rstrip("-")
            text = f"(?{flags}{piece['close']}" if flags or piece["close"] == ":" else ""
        elif piece["repeat"] and ungreedy[-1]:
            text = text[:-1] if len(text) > 1 and text.endswith("?") else f"{text}?"
        elif text in ("(", "(?"):
            ungreedy.append(ungreedy[-1])
        elif text == ")" and len(ungreedy) > 1:
            ungreedy.pop()
        pieces.append(_SAME.get(text, text))
    return "".join(pieces)


def replacement(text: str) -> str:
    """$1 and ${name} are groups, and a backslash is only text."""

    def ours(found: re.Match[str]) -> str:
        name = found[1] or found[2] or (found[3] and "0")
        return rf"\g<{name}>" if name else {"$$": "$", "\\": "\\\\"}[found[0]]

    return _REFERENCE.sub(ours, text)


def replacements(text: str) -> list[str]:
    """A bar parts choices."""
    choices = [choice.replace(r"\|", "|") for choice in re.split(r"(?<!\\)\|", text)]
    return [replacement(choice) for choice in choices if choice or not text]


def message(template: str, placeholders: Sequence[str]) -> str:
    """Each %s becomes the next placeholder, and %[2]s the second."""
    at = 0

    def ours(verb: re.Match[str]) -> str:
        nonlocal at
        if verb[2] == "%":
            return "%"
        at = int(verb[1]) if verb[1] else at + 1
        name = placeholders[min(max(at, 1), len(placeholders)) - 1]
        return f"“{name}”" if verb[2] == "q" else name

    return _VERB.sub(ours, template)
