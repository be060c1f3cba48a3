"""The serial comma. Only syntax can tell a list from two clauses or a phrase in apposition.

"A, B and C" has many readings. So a list counts only if its items are also parallel, and one that
could be anything else is passed over.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import Literal

from editors_assistant.internal import common_tag, is_proper
from editors_assistant.plugin import (
    OPAQUE,
    Convention,
    Form,
    ListItem,
    Passage,
    Sentence,
    Span,
    Token,
    Usage,
    find_lists,
    setting,
)

from .declaring import Section, cases, having
from .numerals import is_year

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
        "The serial comma: “pens, ink, and paper” or “pens, ink and paper”.",
        "always",
        decisions={
            "always": "The serial comma: pens, ink, and paper",
            "never": "No serial comma: pens, ink and paper",
        },
    )


def _find(passage: Passage) -> Iterator[Usage[SeriesStyle]]:
    for sentence in passage.sentences:
        text = sentence.text
        is_likely = (" and " in text or " or " in text) and re.search(_MAY_HOLD_A_LIST, text)
        if is_likely and len(sentence.tokens) <= _LONGEST_SENTENCE:
            for items in find_lists(sentence):
                yield from _usage(sentence, items)


def _usage(sentence: Sentence, items: Sequence[ListItem]) -> Iterator[Usage[SeriesStyle]]:
    if not _is_attached(sentence, items):
        return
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


def _is_attached(sentence: Sentence, items: Sequence[ListItem]) -> bool:
    """Whether the model joins every item itself. The rest are known only by their commas."""
    prices, heads = sentence.prices, [item.head for item in items]
    return all(
        prices.best_relations[head] == "conj" and prices.arcs[head].argmin() in heads
        for head in heads[1:]
    )


def _class_of(item: ListItem) -> str:
    """Finer than its kind, since verbs in different tenses are seldom one list."""
    if item.tag.startswith(("NN", "PRP", "CD", "DT", "FW")) or item.is_determined:
        return "noun"
    return {"VBN": "VBD", "VBP": "VB", "JJR": "JJ", "JJS": "JJ"}.get(item.tag, item.tag)


def _margin(prices: Sequence[float]) -> float:
    """The price of the second choice. The first costs nothing."""
    return sorted(prices)[1]


def _last_word(tokens: Sequence[Token]) -> Token:
    for token in reversed(tokens):
        if token.norm not in _CONJUNCTIONS and (token.is_word or token.text in (")", "]", OPAQUE)):
            return token
    return tokens[0]


def _are_parallel(sentence: Sentence, items: Sequence[ListItem]) -> bool:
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
    return len(set(map(_class_of, items))) == 1


def _is_a_name(sentence: Sentence, items: Sequence[ListItem]) -> bool:
    """Whether the list is a title or a firm's name, whose commas are not the author's."""
    words = [sentence.tokens[item.head].text for item in items]
    if not all(word[0].isupper() for word in words):
        return False
    return words[-1].lower() in _FIRMS or not any(map(is_proper, words[-3:]))


def _may_end_in_a_pair(sentence: Sentence, items: Sequence[ListItem]) -> bool:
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
    is_noun = not first.tag.startswith("VB") and common_tag(sentence.tokens[first.head].text) in (
        "NN",
        "NNS",
    )
    if is_noun and _describes(sentence, second) and _describes(sentence, third):
        return True  # "There stood her father, mute and grim."
    if "(" in before and is_year(before[-2]) and sentence.tokens[second.head].text[0].isupper():
        return True  # "(Hale 2015, Bell and Ross 1969)"
    if _class_of(first) != "noun":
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


def _goes_on(sentence: Sentence, last: ListItem) -> bool:
    """Whether the next comma brings in what could be a further item."""
    words = [token.norm for token in sentence.tokens]
    if "," not in words[last.head : -2]:
        return False
    comma = words.index(",", last.head)
    is_close = comma <= max(last.stop, last.head + 3)
    if is_close and re.match(r"(?:, [^,]+)*?, (?:and|or) ", " ".join(words[comma : comma + 14])):
        return True
    word = comma + 1 + (words[comma + 1] in _CONJUNCTIONS)
    is_noun = _class_of(last) == "noun"
    begins_noun = is_noun and sentence.tags[word].startswith(("NN", "JJ"))
    is_conjunct = "conj" in sentence.prices.best_relations[word : word + 3]
    if is_noun and sentence.tags[word] == "DT":
        return is_conjunct
    return begins_noun and (is_close or is_conjunct)


def _describes(sentence: Sentence, item: ListItem) -> bool:
    """Whether the model or the lexicon takes an item for an adjective, and no verb of its own."""
    if item.tag.startswith("VB"):
        return item.tag == "VBN"
    return _class_of(item) == "JJ" or common_tag(sentence.tokens[item.head].text) in ("JJ", "VBN")


def _has_opening_phrase(sentence: Sentence, first: ListItem) -> bool:
    tags = [tag for tag in sentence.tags[: first.head + 1] if tag != "PUNCT"]
    if tags[:1] and tags[0] in ("IN", "TO", "WRB", "VBG", "VBN"):
        return True
    return first.first > 0 and not any("VB" in tag or "MD" in tag for tag in tags)


def _is_before_its_clause(sentence: Sentence, first: ListItem) -> bool:
    """Whether a list begins inside a phrase of place or time that opens the sentence."""
    relations = sentence.prices.best_relations[: first.head + 1]
    return sentence.tags[0] == "IN" and "subj" not in relations


def _write(forms: Mapping[str, str], style: SeriesStyle) -> Form:
    text, a_comma = forms[style.use], "a comma" if style.use == "always" else "no comma"
    return Form(text, why=f"The house puts {a_comma} before the last item of a list: “{text}”.")


SERIAL_COMMA = Convention(
    "house.serial-comma",
    "lists",
    SeriesStyle,
    _find,
    explanation="""The comma before “and” or “or” in a list of three or more.

    Two clauses, an opening phrase or a name is not taken for a list. A house that omits the comma
    still keeps it where an item has an “and” of its own.
    """,
    section=Section.PUNCTUATION,
    consistency="consistency.serial-comma",
    hint=having(","),
    needs="tags",
    examples=[
        *cases(
            {"use": "always"},
            ("She bought pens, ink and paper.", "She bought pens, ink, and paper."),
            ("The flag is red, white or blue.", "The flag is red, white, or blue."),
            ("We visited France, Spain and Italy.", "We visited France, Spain, and Italy."),
            "After dinner, Tom and Ann left.",
            "When it rained, we stayed in and read.",
            "However, cats and dogs often fight.",
        ),
        *cases(
            {"use": "never"},
            ("She bought pens, ink, and paper.", "She bought pens, ink and paper."),
            ("They sell apples, pears, or plums.", "They sell apples, pears or plums."),
            "In May, she left, and he stayed.",
            "We had juice, toast, and ham and eggs.",
        ),
    ],
)
