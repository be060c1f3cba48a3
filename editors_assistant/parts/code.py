"""Knows code and equations by their shape, for manuscripts that set them as ordinary text."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ..base.document import Part, Span
from .shapes import ends_sentence

_ANY_SIGN = re.compile(r"[=;{}<>$#_\[(]|^[a-z]|^(?:SELECT|INSERT|CREATE|UPDATE|DELETE) ")
#: How a line of a program or of a terminal session opens, and no sentence does.
_OPENING = re.compile(
    r"""
      \$\ [a-z./][\w./-]*(?:\ |$) | >>>\ | \#include\ ?[<"] | \#!/ | \#\[\w | <\?(?:php|xml)
    | import\ [\w.]+(?:\ as\ \w+)?;?(?:$|\ (?:import|from|def)\ ) | from\ [\w.]+\ import\ \w
    | (?:(?:pub|async|public|private|static|export)\ )*(?:def|fn|func|function|void)\ \w+[(<]
    | (?:let|var|const)\ (?:mut\ )?\w+(?::\ [^=]{1,40})?\ ?=
    | class\ \w+(?:\([\w., ]*\))?(?::(?:$|\ def\ )|\ \{)
    | (?:sudo|git|pip3?|npm|npx|cargo|apt(?:-get)?|docker|kubectl|curl|wget|mkdir|cd|ls|rm|grep)
      \ (?!(?:is|was|has|and|or|can|will)\b)[\w./~-]
    | SELECT\ .{1,200}\ FROM\ \w | INSERT\ INTO\b | CREATE\ TABLE\b
    | UPDATE\ \w+\ SET\ | DELETE\ FROM\b
    """,
    re.VERBOSE,
)
_SIGN = re.compile(
    r"""
      [)\]];(?:$|\ [})]) | =[^=]{1,80};$ | \{$ | ^\} | \)\ ?\{ | \w::\w
    | \w\ ?[=!]==?[ ] | [+*:-]=[ ]
    | ^[A-Za-z_][\w.\[\]"']*\ ?=\ ?(?:["'\[{]|[\w.]{2,}[(\[]) | ^[a-z_][\w.]*!?\(.*\)$
    | ^<[a-z][\w-]*[\ >].*>$ | ^[{\[]\ ?"\w[\w\ -]*"\ ?:
    | ;\ ?\} | ^[a-z][\w.-]*(?:\ [\w./-]+){0,2}\ --?[a-z][\w-]*(?:[ =]|$)
    | ^[a-z_][\w-]*:\ (?:\w+\ \w+:\ )?(?:"[^"]*"|\[.*\])(?:$|\ \w+:)
    | ^(?:if|for|while|with|elif)\ .*[=(\[<>].*:
    """,
    re.VERBOSE,
)
_STRING_OR_COMMENT = re.compile(r"\"[^\"]*\"|(?<!\w)'[^']*'|(?:(?<!:)//|# ).*|/\*.*?\*/")
_RUN_OF_WORDS = re.compile(r"(?:\b[A-Za-z][a-z’']+,? ){5}")
_EQUATION = re.compile(r"[^=]{1,30}[=≈≤≥].*[\w)\]]")
_INLINE = re.compile(
    r"""
      (?<![`\w])`[^`\s](?:[^`]{0,120}[^`\s])?`(?![`\w])              # `in backticks`
    | (?<![\w.])[a-z_][\w.:]{0,60}!?\((?:["'][^()]{0,80}["'])?\)       # close(), print("yes")
    | (?<![\w-])[a-z][\w-]{0,40}=(?:"[^"]{0,80}"|'[^']{0,80}')         # class="wide"
    | (?<![\w.])[a-z_][\w.]{0,60}\[(?:"[^"]{1,40}"|'[^']{1,40}')\]     # row["name"]
    """,
    re.VERBOSE,
)


def listing_part(text: str) -> Part | None:
    """Code or maths, if a whole block is one or the other."""
    sample = text[:1000]
    if not _ANY_SIGN.search(sample, 0, 200):
        return None
    is_sentence = ends_sentence(text)
    if _OPENING.match(sample) and not (is_sentence and sample[0] not in "$>"):
        return "code"
    if is_sentence or _RUN_OF_WORDS.search(_STRING_OR_COMMENT.sub(" ", sample)):
        return None
    if _SIGN.search(sample):
        return "code"
    is_equation = _EQUATION.fullmatch(sample) and len(re.findall(r"[A-Za-z]{4,}", sample)) < 2
    return "maths" if is_equation else None


def may_be_in_listing(text: str) -> bool:
    """Whether a line between two lines of code can be taken for a third."""
    return (
        len(text) < 100
        and not text[0].isupper()
        and not ends_sentence(text)
        and (text.startswith(("#", "//")) or not _RUN_OF_WORDS.search(text))
        and (not text.replace(" ", "").rstrip(":,").isalpha() or text in _KEYWORDS)
    )


_KEYWORDS = frozenset(("else", "else:", "try:", "finally:", "end", "pass", "break", "done", "fi"))


def inline_code(text: str) -> Iterator[Span]:
    if any(sign in text for sign in ("`", "()", '("', "('", '="', "='", '["', "['")):
        yield from (Span(*match.span()) for match in _INLINE.finditer(text))
