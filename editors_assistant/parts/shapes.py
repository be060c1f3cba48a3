"""What a block's own words and lines say about it, where no markup or heading says anything."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

from ..base.document import Block

_STOP = re.compile(r"[.?!…][\"'”’)\]\ufffc]*\Z")
#: Words that few titles, names or entries of a list have, and that few paragraphs are without.
_CLAUSAL = re.compile(
    r"\b(?:is|are|was|were|has|have|had|can|could|will|would|should|may|must|did|does|"
    r"I|[Ww]e|[Yy]ou|[Hh]e|[Ss]he|[Ii]t|[Tt]hey|[Tt]his|[Tt]hese|that|which)\b(?!\.)"
)
_CAPTION = re.compile(
    r"(?i:(?:supplementa(?:ry|l)|suppl?\.|extended data|appendix|online|web) )?"
    r"(?i:e?figure|fig\.?|e?table|listing|box|plate|map|chart|exhibit|scheme|algorithm|illustration)"
    r" ?(?:[A-Z][.-]?)?(?:\d+(?:[.–-]\d+)*[A-Za-z]?|[IVX]+)"
    r"(?:[.:](?: |$)|\s*[—–|]| - | +[A-Z“‘\"]|$)"
)
_ATTRIBUTION = re.compile(r"(?:^|(?<=[.?!”’\"] ))(?:[—–―]|--+) ?([A-Z][^?!—]{2,90})\Z")
_SIGN = re.compile(r"[={}<>|@]|\(\)")
#: The longest line of verse, in characters. Prose that is broken by hand has longer ones.
LONGEST_LINE = 68


def ends_sentence(text: str) -> bool:
    return _STOP.search(text[-8:]) is not None


def is_prose(text: str) -> bool:
    """Whether a text is plainly made of sentences."""
    words = text[:400].split()
    if len(words) < 4 or not (ends_sentence(text) or text[-1] == ":" or len(words) > 30):
        return False
    lower = sum(word[0].islower() for word in words) / len(words)
    return lower > 0.7 or (lower > 0.4 and _CLAUSAL.search(text, 0, 400) is not None)


def may_be_heading(block: Block) -> bool:
    """Many authors type a heading as an ordinary paragraph, and make it bold."""
    if block.kind == "heading":
        return True
    text = block.text
    is_short = block.kind in ("paragraph", "item") and len(text) < 70 and text.count(" ") < 8
    return is_short and not text[:1].islower() and text[-1:] not in ",;" and not is_prose(text)


def is_caption(block: Block) -> bool:
    return block.kind != "note" and _CAPTION.match(block.text) is not None


def attribution_in(text: str) -> int | None:
    """Where a closing "—Mary Shelley, Frankenstein" starts. Speech after a dash is none."""
    found = _ATTRIBUTION.search(text, max(len(text) - 100, 0))
    if found is None:
        return None
    words = found[1].split()
    is_name = not any(word[0].islower() and len(word) > 3 for word in words[:3])
    is_speech = ends_sentence(text) and (len(words) < 2 or _CLAUSAL.search(found[1]))
    return found.start() if is_name and not is_speech else None


def lines_of(block: Block) -> list[str]:
    edges = (-1, *block.look.line_breaks, len(block.text))
    lines = (block.text[start + 1 : end].strip() for start, end in pairwise(edges))
    return [line for line in lines if line]


def is_verse(lines: Sequence[str]) -> bool:
    """Whether lines that were ended on purpose are verse, and not a list, an address or speech."""
    if len(lines) < 2 or any(len(line) > LONGEST_LINE or _SIGN.search(line) for line in lines):
        return False
    words = [word for line in lines for word in line.split()[1:]]
    if len(words) < 2 * len(lines) or sum(word[0].islower() for word in words) < 0.6 * len(words):
        return False
    inner = lines[:-1]
    is_list = all(line.endswith((";", "; and", "; or")) for line in inner) or any(
        line[0].isdigit() or line[0] in "-*•(" for line in lines
    )
    runs_on = sum(not ends_sentence(line) and line[-1] != ":" for line in inner)
    is_punctuated = ends_sentence(lines[-1]) or any(line[-1] in ",;—" for line in lines)
    return not is_list and 2 * runs_on >= len(inner) and (is_punctuated or lines[1][0].islower())
