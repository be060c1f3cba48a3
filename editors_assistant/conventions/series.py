"""The serial comma. Only the tree can tell a list from two clauses or a phrase in apposition.

A parse can be wrong, and "A, B and C" has many readings. So a list in the tree counts only if its
items are also parallel, and one that could be anything else is passed over.
"""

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
from .context import likeliest
from .numerals import is_year

if TYPE_CHECKING:
    from ..parsing.tree import Node
    from ..passage import Passage, Sentence

_CONJUNCTIONS = ("and", "or")
_COMMA = r"(?:,[”’\"']?|[”’\"'],) [“‘\"']?"
_LAST_JOINT = r",?(?P<closer>[”’\"']?)(?P<late>,?) (?P<word>and|or) [“‘\"']?"
#: After a comma, these begin a clause or a remark on what went before, and no further item.
_NO_ITEM = (
    "and|or|but|not|then|also|often|usually|frequently|especially|particularly|mainly|mostly|either"
    "|both|including|such|namely|like|perhaps|even|which|who|where|when|while|though|although"
    "|because|if|as|so|yet|however|I|he|she|it|we|they|you|there|said"
)
#: Trees are dear to build, so only sentences with a short phrase between comma and "and" get one.
_MAY_HOLD_A_LIST = (
    rf",[\"'”’]? (?!(?:{_NO_ITEM})\b)(?:[^ ,;:?!]+ ){{0,6}}[^ ,;:?!]+(?:,[\"'”’]?)? (?:and|or) "
)
_LONGEST_SENTENCE = 120


@dataclass(frozen=True)
class SeriesStyle:
    use: Literal["always", "never"] = setting(
        "The serial comma: “pens, ink, and paper” or “pens, ink and paper”.", "always"
    )


def _find(passage: Passage) -> Iterator[Usage[SeriesStyle]]:
    for sentence in passage.sentences:
        if len(sentence.tokens) <= _LONGEST_SENTENCE and re.search(_MAY_HOLD_A_LIST, sentence.text):
            for first in _heads_of_lists(sentence.tree):
                if len(items := _items(first)) > 2:
                    yield from _usage(sentence, items)


def _heads_of_lists(tree: Node) -> Iterator[Node]:
    """The phrases that have conjuncts and are not conjuncts themselves."""
    heads = {
        node.index for node in tree.walk() for child in node.children if child.relation == "conj"
    }
    return (node for node in tree.phrases() if node.index in heads and node.relation != "conj")


def _items(first: Node) -> list[Node]:
    """The conjuncts. Each node spans the later ones too, but has its own start and head."""
    items = [first]
    for conjunct in first.dependents("conj"):
        items += _items(conjunct)
    return items


def _usage(sentence: Sentence, items: Sequence[Node]) -> Iterator[Usage[SeriesStyle]]:
    tokens = sentence.tokens
    ends = [_last_word(tokens[item.index : after.first]) for item, after in pairwise(items)]
    *gaps, last = [
        sentence.slice(Span(end.end, after.span.start))
        for end, after in zip(ends, items[1:], strict=True)
    ]
    joint = re.fullmatch(_LAST_JOINT, last)
    if joint is None or not all(re.fullmatch(_COMMA, gap) for gap in gaps):
        return
    if not _are_parallel(sentence, items[-3:]):
        return
    words = [token.norm for token in tokens[items[0].index : items[-1].stop]]
    is_complex = sum(word in _CONJUNCTIONS for word in words) > 1
    if "," not in last and (is_complex or _may_end_in_a_pair(sentence, items)):
        return
    # The comma goes on the same side of a closing quotation mark as the list's others.
    closer = joint["closer"]
    comma = f"{closer}," if joint["late"] or gaps[-1][0] != "," else f",{closer}"
    forms = {
        "always": f"{ends[-1].text}{comma} {joint['word']}",
        "never": f"{ends[-1].text}{comma if is_complex else closer} {joint['word']}",
    }
    yield Usage(Span(ends[-1].start, ends[-1].end + joint.end("word")), partial(_write, forms))


def _last_word(tokens: Sequence[Token]) -> Token:
    words = [t for t in tokens if t.is_word or t.text in (")", "]", OPAQUE)]
    return next((word for word in reversed(words) if word.norm not in _CONJUNCTIONS), tokens[0])


def _kind(sentence: Sentence, item: Node) -> str:
    tag = sentence.tags[item.index]
    if item.label in ("NP", "Nom") or tag.startswith("NN"):
        return "noun"
    return {"VBN": "VBD", "VBP": "VB", "JJR": "JJ", "JJS": "JJ"}.get(tag, tag)


def _are_parallel(sentence: Sentence, items: Sequence[Node]) -> bool:
    """Whether the items are phrases of one kind. Clauses take commas for reasons of their own."""
    later = items[1:]
    if any(item.label == "S" or item.dependents("subj") for item in later):
        return False
    if re.fullmatch(_NO_ITEM, sentence.tokens[later[0].first].text):
        return False
    return len({_kind(sentence, item) for item in items}) == 1


def _may_end_in_a_pair(sentence: Sentence, items: Sequence[Node]) -> bool:
    """Whether "B and C" in "A, B and C" could be one phrase, which the parser has missed."""
    first, second, third = items[-3:]
    before = [token.norm for token in sentence.tokens[: second.first]]
    after = " ".join(token.norm for token in sentence.tokens[third.stop : third.stop + 12])
    if re.match(r"(?:, [^,]+)*?, (?:and|or) ", after):
        return True  # The list goes on, and this "and" is inside one of its items.
    is_short = len(items) == 3
    if is_short and before.count(",") == 1 and _has_opening_phrase(sentence, first):
        return True  # "In Peru, men and women work."
    is_noun = first.label != "VP" and likeliest(first.token.text) in ("NN", "NNS")
    if is_noun and _describes(sentence, second) and _describes(sentence, third):
        return True  # "There stood her father, mute and grim."
    if "(" in before and is_year(before[-2]) and second.token.text[0].isupper():
        return True  # "(Hale 2015, Bell and Ross 1969)"
    if _kind(sentence, first) != "noun":
        return False
    determined = [bool(item.dependents("det", "poss")) for item in (first, second, third)]
    is_final = re.fullmatch(r"(?:[.;?!] ?\W*|; .*)?", after) is not None
    if determined == [True, False, False] and not is_final:
        return True  # "Dust lay on the stairs, paper and straw on the floor."
    if not is_short:
        return False
    if determined[1] != determined[2] or determined[:2] == [False, True]:
        return True  # "Ann Hale, a poet and critic"
    tags = [sentence.tags[item.index] for item in (first, second, third)]
    is_name = [tag.startswith(("NNP", "CD")) for tag in tags]
    if is_name[0] != is_name[1] == is_name[2] or not {"two", "both", "twin"}.isdisjoint(
        before[-6:]
    ):
        return True  # "Her sisters, Ann and Joy", "two kinds of tea, black and green"
    return after.startswith(",") and tags[0] != tags[1]


def _describes(sentence: Sentence, item: Node) -> bool:
    """Whether the model or the lexicon takes an item for an adjective, and no verb of its own."""
    tag = sentence.tags[item.index]
    if item.label == "VP" and tag != "VBN":
        return False
    return tag in ("JJ", "JJR", "VBN") or likeliest(item.token.text) in ("JJ", "VBN")


def _has_opening_phrase(sentence: Sentence, first: Node) -> bool:
    tags = [tag for tag in sentence.tags[: first.index + 1] if tag != "PUNCT"]
    if tags[:1] and tags[0] in ("IN", "TO", "WRB", "VBG", "VBN"):
        return True
    return first.first > 0 and not any("VB" in tag or "MD" in tag for tag in tags)


def _write(forms: Mapping[str, str], style: SeriesStyle) -> Form:
    text, a_comma = forms[style.use], "a comma" if style.use == "always" else "no comma"
    return Form(text, why=f"The house puts {a_comma} before the last item of a list: “{text}”.")


SERIAL_COMMA = Convention(
    "serial-comma", "lists", SeriesStyle, _find, hint=_MAY_HOLD_A_LIST, needs="tree"
)
