"""The serial comma. Only the tree can tell a list from two clauses or a phrase in apposition."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import TYPE_CHECKING, Literal

from ..document import Span
from ..text.tokens import OPAQUE, Token
from .base import Convention, Form, Usage, setting

if TYPE_CHECKING:
    from ..parsing.tree import Node
    from ..passage import Passage, Sentence

_CONJUNCTIONS = ("and", "or")
_CLOSER = "[”’\"']?"
_OPENER = "[“‘\"']?"
_MAY_HOLD_A_LIST = r",[\"'”’]? [^;:.?!]*?\w[^;:?!]*? (?:and|or) "
_LONGEST_SENTENCE = 120


@dataclass(frozen=True)
class SeriesStyle:
    use: Literal["always", "never"] = setting(
        "The serial comma: “pens, ink, and paper” or “pens, ink and paper”.", "always"
    )


def _find(passage: Passage) -> Iterator[Usage[SeriesStyle]]:
    for sentence in passage.sentences:
        if len(sentence.tokens) <= _LONGEST_SENTENCE and re.search(_MAY_HOLD_A_LIST, sentence.text):
            for first in sentence.tree.phrases():
                if first.relation != "conj" and len(items := _items(first)) > 2:
                    yield from _usage(sentence, items)


def _items(first: Node) -> list[Node]:
    items = [first]
    for conjunct in first.dependents("conj"):
        items += _items(conjunct)
    return items


def _usage(sentence: Sentence, items: Sequence[Node]) -> Iterator[Usage[SeriesStyle]]:
    tokens, text = sentence.tokens, sentence.passage.text
    # What stands between each item and the next, from the end of one's last word.
    ends = [_last_word(sentence, item.index, after.first) for item, after in pairwise(items)]
    *commas, last = [
        text[end.end : tokens[after.first].start]
        for end, after in zip(ends, items[1:], strict=True)
    ]
    joint = re.fullmatch(
        rf"(?P<comma>,?)(?P<closer>{_CLOSER})(?P<late>,?) (and|or) {_OPENER}", last
    )
    if joint is None or not all(
        re.fullmatch(rf",?{_CLOSER},? {_OPENER}", gap) and "," in gap for gap in commas
    ):
        return
    has_comma = "," in last
    if not _are_alike(sentence, items) or _may_be_no_list(sentence, items, has_comma):
        return
    start, end = ends[-1].start, ends[-1].end + joint.end(4)
    words = [token.norm for token in tokens[items[0].index : items[-1].stop]]
    is_complex = sum(word in _CONJUNCTIONS for word in words) > 1 or items[-1].label == "S"
    if is_complex and not has_comma and words.count(",") >= len(items) - 1:
        return
    # The comma goes on the same side of a closing quotation mark as the list's others.
    closer = joint["closer"]
    comma = f"{closer}," if joint["late"] or commas[-1][0] != "," else f",{closer}"
    forms = {
        "always": f"{ends[-1].text}{comma} {joint[4]}",
        "never": f"{ends[-1].text}{closer} {joint[4]}",
    }
    if has_comma and is_complex:
        forms["never"] = forms["always"]
    yield Usage(Span(start, end), partial(_write, forms))


def _last_word(sentence: Sentence, head: int, stop: int) -> Token:
    """An item's last word or bracket, given the place of its head and of the next item."""
    tokens = sentence.tokens[head:stop]
    return next(
        (
            t
            for t in reversed(tokens)
            if (t.is_word and t.norm not in _CONJUNCTIONS) or t.text in (")", "]", OPAQUE)
        ),
        tokens[0],
    )


def _kind(sentence: Sentence, item: Node) -> str:
    tag = sentence.tags[item.index]
    if item.label in ("NP", "Nom") or tag.startswith("NN"):
        return "noun"
    return (
        tag[:2] if tag.startswith(("JJ", "RB")) else tag.replace("VBN", "VBD").replace("VBP", "VB")
    )


def _are_alike(sentence: Sentence, items: Sequence[Node]) -> bool:
    return len({_kind(sentence, item) for item in items[-3:]}) == 1


def _may_be_no_list(sentence: Sentence, items: Sequence[Node], has_comma: bool) -> bool:
    """Whether the words have another reading, which the parser may have missed."""
    tokens, tags = sentence.tokens, sentence.tags
    first, second, third = items[-3:]
    after = " ".join(token.norm for token in tokens[third.stop : third.stop + 12])
    if not has_comma and re.match(r"(?:, [^,]+)*?, (?:and|or) ", after):
        return True  # The list goes on, and this "and" is inside one of its items.
    if len(items) > 3:
        return False
    if third.label == "S":
        return True
    if has_comma:
        return False
    before = [token.norm for token in tokens[: second.first] if token.text not in "“‘\"'"]
    opening = tags[next(n for n, token in enumerate(tokens) if token.is_word)]
    is_opened = opening in ("IN", "TO", "WRB", "VBG", "VBN") or (
        not any(tag.startswith(("VB", "MD")) for tag in tags[: second.first]) and first.first > 0
    )
    if is_opened and before.count(",") == 1:
        return True  # "In Peru, men and women work."
    if _kind(sentence, first) != "noun":
        return False
    is_name = [tags[item.index].startswith(("NNP", "CD")) for item in items]
    has_determiner = [item.dependents("det", "poss") != [] for item in items]
    if (is_name[0] != is_name[1] and is_name[1] == is_name[2]) or (
        first.dependents("nummod") and not second.dependents("nummod")
    ):
        return True  # "Her two sisters, Ann and Joy"
    if has_determiner[1] != has_determiner[2] or (has_determiner[1] and not has_determiner[0]):
        return True  # "Ann Hale, a poet and critic"
    return after.startswith(",") and tags[first.index] != tags[second.index]


def _write(forms: Mapping[str, str], style: SeriesStyle) -> Form:
    verb = "puts a" if style.use == "always" else "puts no"
    return Form(
        forms[style.use],
        why=f"The house {verb} comma before the last item of a list: “{forms[style.use]}”.",
    )


SERIAL_COMMA = Convention("serial-comma", "lists", SeriesStyle, _find, hint=",", needs="tree")
