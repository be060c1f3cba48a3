"""Dashes, ellipses, spaces, and the possessives of names that end in -s."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Literal

from ..critic import NoSettings
from ..document import Span
from .base import ANY, Convention, Form, Usage, choose, having, matching, setting
from .context import (
    DISPLAY_PARTS,
    FUNCTION_WORDS,
    followed,
    name_follows,
    preceded,
    tags_of,
    word_after,
)

if TYPE_CHECKING:
    from ..passage import Passage


@dataclass(frozen=True)
class DashStyle:
    form: Literal["closed-em", "spaced-em", "spaced-en"] = setting(
        "A dash in a sentence: “so—then”, “so — then” or “so – then”.", "closed-em"
    )


_DASHES = {"closed-em": "—", "spaced-em": " — ", "spaced-en": " – "}
_DASH = r"(?<![ —–-])(?: ?— ?|---?| ---? | [–-] )(?![ —–-])"
#: What stands on each side of a minus sign, and of a range such as "9 June – 3 July".
_NO_DASHES = (
    (r"\d\w{0,2}|(?<![\w'’])\w|\ufffc", r"\d|[b-zA-HJ-Z]\b|\ufffc|[A-Z]\w+ \d"),
    (r"\d [\w.]+|[A-Z]\w+day", r"\d|[A-Z]\w+day"),
)


_LABEL = r"^\W*[A-Z]\w*(?: \w+)?|[A-Z]\w+\.? [A-Z]?[\d.-]+"


def _dashes(passage: Passage) -> Iterator[Usage[DashStyle]]:
    text = passage.text
    if passage.block.part in DISPLAY_PARTS:
        return
    # Looking for the dash itself first is far quicker than looking for it with its spaces.
    for mark in re.finditer("[—–-]+", text):
        start = mark.start() - (text[mark.start() - 1 : mark.start()] == " ")
        match = followed(text, start, _DASH)
        if match and _breaks_a_sentence(match):
            # A label's dash, as in "Step 1 – Planning", may be part of a design.
            is_label = preceded(text, start, _LABEL) and text[match.end()].isupper()
            write = partial(_write_dash, match[0] != " - " and not is_label)
            yield Usage(Span(*match.span()), write, () if is_label else None)


def _breaks_a_sentence(dash: re.Match[str]) -> bool:
    text, (start, end) = dash.string, dash.span()
    before, after = text[max(start - 2, 0) : start], text[end : end + 2]
    # Speech that breaks off, and the dash before an epigraph's author, have words on one side.
    if not re.search(r"(?:[\w)\]%\ufffc?!]|[\w?!,][\"'”’]|\w\.)$", before):
        return False
    if not re.match(r"[\w(\[$£€\ufffc]|[\"'“‘][\w\ufffc]", after):
        return False
    is_lopsided = dash[0].startswith(" ") != dash[0].endswith(" ")
    if is_lopsided and (after[0].isupper() or before.strip().isupper()):
        return False
    if before[-1].isdigit() and re.match(r"[$£€]?\d", after):
        return False
    if "—" in dash[0] or "--" in dash[0]:
        return True
    return not any(
        preceded(text, start, left) and followed(text, end, right) for left, right in _NO_DASHES
    )


def _write_dash(safe: bool, style: DashStyle) -> Form:
    return Form(_DASHES[style.form], safe)


@dataclass(frozen=True)
class EllipsisStyle:
    form: Literal["any", "spaced-points", "points", "character"] = setting(
        "An ellipsis: “. . .”, “...” or the single character “…”."
    )
    space: Literal["any", "around", "after", "none"] = setting(
        "Spaces between an ellipsis and the words on each side."
    )


_ELLIPSES = {"spaced-points": ". . .", "points": "...", "character": "…"}
_ELLIPSIS = (
    r"(?<![.…])(?<![.…] )(?P<stop>\.(?= ?(?:…|\. ?\. ?\.)))?(?P<left> ?)(?P<points>…|\. ?\. ?\.)"
    r"(?! ?[.…])(?P<right> ?)"
)


def _ellipses(passage: Passage) -> Iterator[Usage[EllipsisStyle]]:
    text = passage.text
    for match in re.finditer(_ELLIPSIS, text):
        start, end = match.span()
        # Mathematics and paths have dots of their own: "1, 2, ..., n", "a/.../b".
        if not (followed(text, end, r"[/\\]|, ?\w\b") or preceded(text, start, r"[/\\]|\d,")):
            yield Usage(Span(start, end), partial(_write_ellipsis, match))


def _write_ellipsis(match: re.Match[str], style: EllipsisStyle) -> Form:
    text, (start, end) = match.string, match.span()
    points = _ELLIPSES.get(style.form, match["points"])
    left, right = match["left"], match["right"]
    word_follows = text[end : end + 1].isalnum()
    if match["stop"]:
        left = " " if style.space == "around" or points == ". . ." else left
    elif style.space != ANY and text[start - 1 : start].isalnum():
        left = " " if style.space == "around" else ""
        if word_follows:
            right = "" if style.space == "none" else " "
    return Form(f"{match['stop'] or ''}{left}{points}{right}", True)


_SPACES = (
    r"(?<=\S)(?P<double>  )(?=\S)|(?<=[^\W\d]{2}) (?=[,;?!](?: |$)|: [^\W\d]|\.(?: [A-Z]|$))"
    r"|(?<=\() (?=\w)|(?<=\w) (?=\))"
)


def _spaces(passage: Passage) -> Iterator[Usage[NoSettings]]:
    text = passage.text
    if "   " in text or passage.block.part in DISPLAY_PARTS:
        return  # Wider gaps line up columns.
    for match in re.finditer(_SPACES, text):
        # A mark that is being named stands alone: "end it with a ?".
        if match["double"] or not preceded(text, match.start(), r"\b(?:the|or|and|as)"):
            yield Usage(Span(*match.span()), partial(_write_space, match))


def _write_space(match: re.Match[str], style: NoSettings) -> Form:
    if match["double"]:
        return Form(" ", True, "The house uses one space, not two.")
    return Form("")


@dataclass(frozen=True)
class PossessiveStyle:
    names: Literal["any", "apostrophe-s", "apostrophe"] = setting(
        "A name that ends in -s: “James’s” or “James’”."
    )
    ancient_names: Literal["any", "apostrophe-s", "apostrophe"] = setting(
        "Classical and biblical names: “Socrates’s” or “Socrates’”."
    )


_POSSESSIVE = r"(?<![\w'’-])(?P<name>[A-Z][a-zà-ÿ]+s)(?P<mark>['’])(?P<s>s?)(?![\w'’])"
_ANCIENT = (
    r"Jesus|Moses|Achilles|Xerxes|Ulysses|Hermes|Thales|Ceres|Pythagoras"
    r"|\w+(?:[^aeiou]us|(?<!a)eus|ius|[ci]les|[ie]des|[cr]rates|[ae]nes)"
)
#: Surnames that could pass for plurals.
_SURNAMES = frozenset(
    "Adams Andrews Boas Brooks Burns Collins Davies Dickens Edwards Evans Hobbes Holmes Hopkins "
    "Hughes James Jones Keats Marks Matthews Mills Myers Peters Phillips Richards Roberts Rogers "
    "Simmons Stevens Thomas Watts Wells Williams Yeats Charles Douglas Nicholas Agnes".split()
)


def _possessives(passage: Passage) -> Iterator[Usage[PossessiveStyle]]:
    text = passage.text
    for match in re.finditer(_POSSESSIVE, text):
        start, end = match.span()
        name, following = match["name"], word_after(text, end)
        # "St James's Park" is a name, and "James's not here" no possessive.
        if name_follows(text, end) or preceded(text, start, r"\bSt\.? "):
            continue
        if match["s"]:
            is_verb = following in FUNCTION_WORDS - {"other"} or following in (
                "got",
                "gone",
                "going",
                "coming",
            )
            if is_verb or name.lower() in FUNCTION_WORDS or not following:
                continue
        elif not following or not _is_singular(text, start, name) or _closes(passage, end - 1):
            continue
        is_ancient = bool(re.fullmatch(_ANCIENT, name)) and name not in _SURNAMES
        is_ancient = is_ancient and not preceded(text, start, r"[a-z,] [A-Z]\w+\.? ")
        yield Usage(Span(start, end), partial(_write_possessive, match, is_ancient))


def _closes(passage: Passage, at: int) -> bool:
    """Whether the mark after a name may be the end of a quotation."""
    opened = re.search(r"(?<!\w)['‘](?:[^'’]|['’]\w)*$", passage.text[max(at - 400, 0) : at])
    return opened is not None and passage.is_quoted(Span(at - 1, at))


def _is_singular(text: str, start: int, name: str) -> bool:
    if preceded(text, start, r"\b[Tt]he (?:[A-Z][\w.]* ){0,3}"):
        return False
    if name in _SURNAMES or preceded(text, start, r"\b(?:Mrs?|Ms|Miss|Dr|Sir|Lord|Lady)\.? "):
        return True
    if re.fullmatch(rf"{_ANCIENT}|\w+ss", name):
        return "NNS" not in tags_of(name) or name in ("Jesus", "Moses")
    is_people = name.endswith(("ans", "ers", "ists", "ites", "ics", "als"))
    return not is_people and not tags_of(name) & {"NNS", "NNPS"} and not tags_of(name[:-1])


def _write_possessive(match: re.Match[str], is_ancient: bool, style: PossessiveStyle) -> Form:
    written = "apostrophe-s" if match["s"] else "apostrophe"
    form = choose(style.ancient_names if is_ancient else style.names, written)
    return Form(f"{match['name']}{match['mark']}{'s' if form == 'apostrophe-s' else ''}")


DASHES = Convention("dashes", "dashes", DashStyle, _dashes, hint=having("—", "--", " – ", " - "))
ELLIPSES = Convention(
    "ellipses", "ellipses", EllipsisStyle, _ellipses, hint=having("…", "..", ". .")
)
SPACING = Convention("spacing", "spacing", NoSettings, _spaces, hint=matching(r" [ ,;:?!.)]|\( "))
POSSESSIVES = Convention(
    "possessives", "possessives of names", PossessiveStyle, _possessives, hint=having("s'", "s’")
)
