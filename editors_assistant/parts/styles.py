"""What the name of a style, class or environment says about the text that is set in it."""

from __future__ import annotations

import re
from functools import lru_cache

from ..base.document import Block, Part
from ..text.case import words_of_name
from . import shapes

#: The words that publishers' templates use. "Code Caption" is a caption, so the first part wins.
_WORDS: dict[Part, str] = {
    "caption": "caption figcaption figurecaption tablecaption legend",
    "code": "code literal verbatim preformatted programlisting programcode sourcecode codeblock "
    "listing lstlisting console terminal typewriter monospace monospaced keyboard",
    "maths": "equation formula math maths displaymath",
    "references": "bibliography references reference referenceitem biblio bibentry bibliomixed "
    "bibitem thebibliography reflist refs bib cited",
    "verse": "verse poem poetry stanza lyrics lyric linegroup",
    "quotation": "quote quotation blockquote pullquote extract excerpt epigraph",
    "contents": "toc contents",
    "abbreviations": "abbreviations abbreviation acronyms nomenclature",
    "abstract": "abstract",
    "title-page": "titlepage halftitle author authors affiliation affiliations byline copyright "
    "imprint",
}
#: A name with one of these is a part's heading, or a remark on it, or has nothing to do with it.
_OTHERWISE = frozenset(
    "head heading header hd title annotation query comment has no not with after before "
    "tag category zip postal post country area dress conduct cross footnote bio note".split()
)
_SET_IN = frozenset(
    "bullet bulleted list num number numbered step note tip warning box sidebar query question "
    "answer exercise definition directive dialogue".split()
)
#: The parts in which a slip would go unreported.
_UNREAD = ("code", "maths", "references")
#: Names of more than one word, once their spaces and capitals are gone.
_COMPOUNDS: dict[str, Part] = {
    "blocktext": "quotation",
    "titlepage": "title-page",
    "halftitle": "title-page",
    "tableoffigures": "contents",
    "tabletitle": "caption",
    "figuretitle": "caption",
    "cslentry": "references",
    "lineblock": "verse",
    "htmlsample": "code",
    "macrotext": "code",
}


def plain_name(style: str) -> str:
    """The form in which names are compared, since Word calls one style "Code B" and "CodeB"."""
    return re.sub(r"[\s_-]+", "", style).casefold()


@lru_cache(maxsize=1024)
def _part_named(style: str) -> Part | None:
    if compound := _COMPOUNDS.get(plain_name(style)):
        return compound
    # EndNote is a program, and no note.
    words = words_of_name(style.replace("EndNote", ""))
    if words & _OTHERWISE:
        return None
    return next((part for part, names in _WORDS.items() if words & set(names.split())), None)


def part_of_block(block: Block) -> tuple[Part, str] | None:
    """The part that the nearest telling style gives a block, and the style's name."""
    for depth, style in enumerate(block.look.styles):
        part = _part_named(style)
        if part is None or (block.kind == "heading" and part != "contents"):
            continue
        if part == "code" and shapes.is_caption(block):
            return "caption", style  # Some templates' "Listing" is the line under the code.
        # A web page's wrapper may be called "contents" or "reference", and hold a whole chapter.
        is_doubtful = part in ("contents", "title-page") or (depth and part in _UNREAD)
        if not (is_doubtful and shapes.is_prose(block.text)) and (
            block.kind != "heading" or not depth
        ):
            return part, style
    return None


def explains_indent(block: Block) -> bool:
    """Whether a style that is no quotation's is reason enough for a block to be set in."""
    words = {word for style in block.look.styles[:1] for word in words_of_name(style)}
    return not words.isdisjoint(_SET_IN)


def part_of_characters(style: str) -> Part | None:
    """Only code and maths: a character style called "Quote" or "Reference" is just a look."""
    part = _part_named(style)
    return part if part in ("code", "maths") else None
