"""The serial comma. Only syntax can tell a list from two clauses or a phrase in apposition.

Lists are read off the model's attachments, which cost nothing more where a tree is dear. They can
be wrong, and "A, B and C" has many readings. So a list counts only if its items are also parallel,
and one that could be anything else is passed over.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import TYPE_CHECKING, Literal, NamedTuple

from ..document import Span
from ..text.tokens import OPAQUE, Token
from .base import Convention, Form, Usage, having, setting
from .context import is_name, likeliest
from .numerals import is_year

if TYPE_CHECKING:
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
#: The last item but one is a short phrase between a comma and "and".
_MAY_HOLD_A_LIST = (
    rf",[\"'”’]? (?!(?:{_NO_ITEM})\b)(?:[^ ,;:?!]++ ){{0,6}}[^ ,;:?!]++(?:,[\"'”’]?)? (?:and|or) "
)
_LONGEST_SENTENCE = 120
#: With no comma to mark the last item, how much dearer, in nats, any other reading of the one
#: before must be: to hold the list to a house style, and to count it against the author's habit.
_LIKELY, _CERTAIN = 1.0, 2.5
_FIRMS = frozenset("company co. sons associates partners".split())


@dataclass(frozen=True)
class SeriesStyle:
    use: Literal["always", "never"] = setting(
        "The serial comma: “pens, ink, and paper” or “pens, ink and paper”.", "always"
    )


class _Item(NamedTuple):
    """A conjunct. Its places count in the sentence's tokens."""

    head: int
    first: int
    #: The place after its last token, or after the last of any later conjunct.
    stop: int
    tag: str
    #: What depends on its head: "det", "subj" and so on.
    dependents: frozenset[str]

    @property
    def kind(self) -> str:
        if self.tag.startswith(("NN", "PRP", "CD", "DT", "FW")) or self.is_determined:
            return "noun"
        return {"VBN": "VBD", "VBP": "VB", "JJR": "JJ", "JJS": "JJ"}.get(self.tag, self.tag)

    @property
    def is_determined(self) -> bool:
        return not self.dependents.isdisjoint(("det", "poss"))


def _find(passage: Passage) -> Iterator[Usage[SeriesStyle]]:
    for sentence in passage.sentences:
        text = sentence.text
        is_likely = (" and " in text or " or " in text) and re.search(_MAY_HOLD_A_LIST, text)
        if is_likely and len(sentence.tokens) <= _LONGEST_SENTENCE:
            for items in _lists(sentence):
                yield from _usage(sentence, items)


def _lists(sentence: Sentence) -> Iterator[list[_Item]]:
    """Each run of three or more conjuncts."""
    relations = sentence.prices.best_relations
    if relations.count("conj") < 2:
        return
    heads = sentence.prices.arcs.argmin(axis=1).tolist()
    children: list[list[int]] = [[] for _ in heads]
    runs: dict[int, list[int]] = {}
    for word, (head, relation) in enumerate(zip(heads, relations, strict=True)):
        if relation == "conj" and head < word:
            runs[word] = runs.setdefault(head, [head])
            runs[word].append(word)
        if relation not in ("cc", "punct"):
            children[head].append(word)

    def item(head: int) -> _Item:
        first = last = head
        while children[first] and children[first][0] < first:
            first = children[first][0]
        while children[last] and children[last][-1] > last:
            last = children[last][-1]
        dependents = frozenset(relations[child] for child in children[head])
        return _Item(head, first, last + 1, sentence.tags[head], dependents)

    for head, run in runs.items():
        if head == run[0] and len(run) > 2:
            items = list(map(item, run))
            if all(one.head < other.first for one, other in pairwise(items)):
                yield items


def _usage(sentence: Sentence, items: Sequence[_Item]) -> Iterator[Usage[SeriesStyle]]:
    tokens = sentence.tokens
    ends = [_last_word(tokens[item.head : after.first]) for item, after in pairwise(items)]
    *gaps, last = [
        sentence.slice(Span(end.end, tokens[after.first].start))
        for end, after in zip(ends, items[1:], strict=True)
    ]
    joint = re.fullmatch(_LAST_JOINT, last)
    if joint is None or not all(re.fullmatch(_COMMA, gap) for gap in gaps):
        return
    if not _are_parallel(sentence, items[-3:]) or _is_a_name(sentence, items):
        return
    words = [token.norm for token in tokens[items[0].head : items[-1].stop]]
    is_complex = sum(word in _CONJUNCTIONS for word in words) > 1
    is_certain = "," in last
    if not is_certain:
        prices, second = sentence.prices, items[-2].head
        margin = _margin(prices.relations[second].tolist())
        if margin < _LIKELY or is_complex or _may_end_in_a_pair(sentence, items):
            return
        is_certain = margin >= _CERTAIN and _margin(prices.arcs[second].tolist()) >= _LIKELY
    # The comma goes on the same side of a closing quotation mark as the list's others.
    closer = joint["closer"]
    comma = f"{closer}," if joint["late"] or gaps[-1][0] != "," else f",{closer}"
    forms = {
        "always": f"{ends[-1].text}{comma} {joint['word']}",
        "never": f"{ends[-1].text}{comma if is_complex else closer} {joint['word']}",
    }
    span = Span(ends[-1].start, ends[-1].end + joint.end("word"))
    yield Usage(span, partial(_write, forms), None if is_certain else ())


def _margin(prices: Sequence[float]) -> float:
    """The price of the second choice. The first costs nothing."""
    return sorted(prices)[1]


def _last_word(tokens: Sequence[Token]) -> Token:
    for token in reversed(tokens):
        if token.norm not in _CONJUNCTIONS and (token.is_word or token.text in (")", "]", OPAQUE)):
            return token
    return tokens[0]


def _are_parallel(sentence: Sentence, items: Sequence[_Item]) -> bool:
    """Whether the items are phrases of one kind. Clauses take commas for reasons of their own."""
    later = items[1:]
    if any("subj" in item.dependents for item in later):
        return False
    if re.fullmatch(_NO_ITEM, sentence.tokens[later[0].first].text):
        return False
    between = sentence.tokens[items[0].head : items[-1].head]
    brackets = "".join(token.text for token in between if token.text in "()")
    if brackets.replace("()", ""):
        return False  # Only some of the items are in brackets.
    return len({item.kind for item in items}) == 1


def _is_a_name(sentence: Sentence, items: Sequence[_Item]) -> bool:
    """Whether the list is a title or a firm's name, whose commas are not the author's."""
    words = [sentence.tokens[item.head].text for item in items]
    if not all(word[0].isupper() for word in words):
        return False
    return words[-1].lower() in _FIRMS or not any(map(is_name, words[-3:]))


def _may_end_in_a_pair(sentence: Sentence, items: Sequence[_Item]) -> bool:
    """Whether "B and C" in "A, B and C" could be one phrase, which the model has missed."""
    first, second, third = items[-3:]
    if _goes_on(sentence, third):
        return True  # "Tea, bread and butter, cake, and fruit"
    before = [token.norm for token in sentence.tokens[: second.first]]
    after = " ".join(token.norm for token in sentence.tokens[third.stop : third.stop + 12])
    is_short = len(items) == 3
    if is_short and before.count(",") == 1 and _has_opening_phrase(sentence, first):
        return True  # "In Peru, men and women work."
    if _is_before_its_clause(sentence, items[0]) and not after.startswith(","):
        return True  # "At Bath, in Avon, England, Ann and Joy met."
    is_noun = not first.tag.startswith("VB") and likeliest(sentence.tokens[first.head].text) in (
        "NN",
        "NNS",
    )
    if is_noun and _describes(sentence, second) and _describes(sentence, third):
        return True  # "There stood her father, mute and grim."
    if "(" in before and is_year(before[-2]) and sentence.tokens[second.head].text[0].isupper():
        return True  # "(Hale 2015, Bell and Ross 1969)"
    if first.kind != "noun":
        return False
    determined = [item.is_determined for item in (first, second, third)]
    is_final = re.fullmatch(r"(?:[.;?!] ?\W*|; .*)?", after) is not None
    if determined == [True, False, False] and not is_final:
        return True  # "Dust lay on the stairs, paper and straw on the floor."
    if not is_short:
        return False
    if determined[1] != determined[2] or determined[:2] == [False, True]:
        return True  # "Ann Hale, a poet and critic"
    tags = [item.tag for item in (first, second, third)]
    is_name = [tag.startswith(("NNP", "CD")) for tag in tags]
    if is_name[0] != is_name[1] == is_name[2] or not {"two", "both", "twin"}.isdisjoint(
        before[-10:]
    ):
        return True  # "Her sisters, Ann and Joy", "two kinds of tea, black and green"
    return after.startswith(",") and tags[0] != tags[1]


def _goes_on(sentence: Sentence, last: _Item) -> bool:
    """Whether the next comma brings in what could be a further item."""
    words = [token.norm for token in sentence.tokens]
    if "," not in words[last.head : -2]:
        return False
    comma = words.index(",", last.head)
    is_close = comma <= max(last.stop, last.head + 3)
    if is_close and re.match(r"(?:, [^,]+)*?, (?:and|or) ", " ".join(words[comma : comma + 14])):
        return True
    word = comma + 1 + (words[comma + 1] in _CONJUNCTIONS)
    begins_noun = last.kind == "noun" and sentence.tags[word].startswith(("NN", "JJ"))
    return begins_noun and (is_close or "conj" in sentence.prices.best_relations[word : word + 3])


def _describes(sentence: Sentence, item: _Item) -> bool:
    """Whether the model or the lexicon takes an item for an adjective, and no verb of its own."""
    if item.tag.startswith("VB"):
        return item.tag == "VBN"
    return item.kind == "JJ" or likeliest(sentence.tokens[item.head].text) in ("JJ", "VBN")


def _has_opening_phrase(sentence: Sentence, first: _Item) -> bool:
    tags = [tag for tag in sentence.tags[: first.head + 1] if tag != "PUNCT"]
    if tags[:1] and tags[0] in ("IN", "TO", "WRB", "VBG", "VBN"):
        return True
    return first.first > 0 and not any("VB" in tag or "MD" in tag for tag in tags)


def _is_before_its_clause(sentence: Sentence, first: _Item) -> bool:
    """Whether a list begins inside a phrase of place or time that opens the sentence."""
    relations = sentence.prices.best_relations[: first.head + 1]
    return sentence.tags[0] == "IN" and "subj" not in relations


def _write(forms: Mapping[str, str], style: SeriesStyle) -> Form:
    text, a_comma = forms[style.use], "a comma" if style.use == "always" else "no comma"
    return Form(text, why=f"The house puts {a_comma} before the last item of a list: “{text}”.")


SERIAL_COMMA = Convention(
    "serial-comma", "lists", SeriesStyle, _find, hint=having(","), needs="tags"
)
