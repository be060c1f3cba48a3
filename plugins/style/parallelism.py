"""Items of a list, or of "either … or", that are not built alike.

Good writers mix some kinds freely ("tired, cold and in debt"), so only the mixtures that an editor
would mend are faults.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

from editors_assistant.internal import is_finite, tags_of
from editors_assistant.plugin import (
    Example,
    Finding,
    ListItem,
    NoSettings,
    Sentence,
    find_lists,
    rule,
)

from .sentences import span_of, text_of, words

_NAMES = {
    "noun": "a noun",
    "adjective": "an adjective",
    "adverb": "an adverb",
    "preposition": "a phrase with a preposition",
    "infinitive": "a verb with “to”",
    "gerund": "an “-ing” form",
    "verb": "a verb",
    "clause": "a clause with its own subject",
}
#: After two items of one kind, the kinds that cannot end the list.
_CANNOT_FOLLOW = {
    "noun": ("infinitive", "verb", "clause"),
    "adjective": ("infinitive", "verb", "clause"),
    "adverb": ("verb", "clause"),
    "preposition": ("verb",),
    "gerund": ("infinitive", "verb", "clause"),
    "infinitive": ("gerund", "noun", "verb", "clause"),
    "verb": ("gerund", "infinitive", "clause"),
}
#: After "either" and one kind, the kinds that cannot follow "or".
_CANNOT_ANSWER = {
    "noun": ("verb", "clause", "infinitive"),
    "adjective": ("verb", "clause", "infinitive"),
    "preposition": ("noun", "verb", "clause"),
    "gerund": ("infinitive", "clause"),
    "infinitive": ("noun", "gerund", "verb"),
    "verb": ("noun", "preposition", "infinitive", "gerund", "clause"),
    "clause": ("verb",),
}
_AUXILIARIES = frozenset("is are was were has have had does do did".split())
_JOINING = frozenset(("and", "or", "nor", "but"))
_OPENING = frozenset(("either", "neither", "both"))
_QUOTED_WORDS = 5
#: In nats, the price above which a tag is out of the question.
_INCONCEIVABLE = 4.0


@rule(
    "style.parallelism",
    severity="suggestion",
    needs="tags",
    examples=[
        Example("We spent the week rowing, sketching, and to climb the fells."),
        Example("The room was small, cold, and had no window."),
        Example("She either sent it by post or by courier."),
        Example(right="We spent the week rowing, sketching, and climbing the fells."),
        Example(right="The room was small and cold, and had no window."),
        Example(right="She sent it either by post or by courier."),
    ],
)
def parallelism(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """The items of a list should be built alike, so that each follows from the words before it.

    So should the two halves of “either … or”, “neither … nor”, “both … and” and “not only … but
    also”. Mixtures that read well, such as “tired, cold and in debt”, are left alone.
    """
    if not _may_be_faulty(sentence):
        return
    for items in find_lists(sentence, 2):
        if items[0].marker:
            yield from _correlative(sentence, *items)
        elif items[-1].marker in ("and", "or"):
            yield from _list(sentence, items)


def _may_be_faulty(sentence: Sentence) -> bool:
    """Lists are dear to find. A plain pair is at fault only in mixing "to ride" and "riding"."""
    text = words(sentence)
    if _JOINING.isdisjoint(text):
        return False
    if not _OPENING.isdisjoint(text) or ("not" in text and "but" in text):
        return True
    # A longer list has a comma, and then another item before its "and".
    if "," in text and not _JOINING.isdisjoint(text[text.index(",") + 2 :]):
        return True
    tags = sentence.tags
    is_infinitive = "to" in text and "VB" in tags
    return is_infinitive and ("VBG" in tags or any(word.endswith("ing") for word in text))


def _list(sentence: Sentence, items: Sequence[ListItem]) -> Iterator[Finding]:
    if any(words(sentence)[a.stop : b.first] != [","] for a, b in pairwise(items[:-1])):
        return
    odd = _odd_form(sentence, items)
    if odd is None and len(items) > 2 and _ends_badly(sentence, items):
        odd = items[-1]
    if odd is None:
        return
    others = (item for item in items if item is not odd and item.kind in _NAMES)
    other = min(others, key=lambda item: (item.kind == odd.kind, abs(item.head - odd.head)))
    advice = "Give the items the same form"
    if odd is items[-1] and len(items) > 2 and odd.kind in ("verb", "clause", "preposition"):
        advice += f", or end the list sooner with “{odd.marker}” before {_quoted(sentence, other)}"
    yield Finding(
        span_of(sentence, odd.first, _stop(sentence, odd)),
        f"{_contrast(sentence, odd, other)} {advice}.",
        related=[span_of(sentence, other.first, _stop(sentence, other))],
    )


def _odd_form(sentence: Sentence, items: Sequence[ListItem]) -> ListItem | None:
    """The odd one out among "to ride" and "riding", wherever it stands."""
    infinitives = [item for item in items if item.kind == "infinitive"]
    gerunds = [item for item in items if item.kind == "gerund"]
    nouns = [item for item in items if item.kind == "noun"]
    if not infinitives or not gerunds or len(infinitives + gerunds + nouns) < len(items):
        return None
    if len(items) == 2 and not _is_plain_pair(sentence, *items):
        return None
    return gerunds[-1] if len(infinitives) >= len(gerunds + nouns) else infinitives[-1]


def _is_plain_pair(sentence: Sentence, first: ListItem, second: ListItem) -> bool:
    """Whether two items follow one verb, with nothing else that the second could belong to."""
    tags = sentence.tags
    if not first.first or tags[first.first - 1] not in ("VBD", "VBP", "VBZ"):
        return False
    others = [*tags[: first.first - 1], *tags[first.head + 1 : second.first]]
    return not any(tag in ("VB", "VBG", "TO", "PUNCT") for tag in others)


def _ends_badly(sentence: Sentence, items: Sequence[ListItem]) -> bool:
    *alike, last = items
    kind = _shared_kind(alike)
    if kind not in _CANNOT_FOLLOW or _is_an_aside(sentence, kind, alike):
        return False
    text = words(sentence)
    if "," in text[last.first : last.head]:
        return False
    has_objects = all("obj" in item.dependents for item in alike)
    if last.kind == "verb" and kind == "verb":
        # "It will be washed, dried, and is then sold": the last has no use for "will be".
        is_shared = sentence.prices.best_relations[alike[0].head] in ("vcomp", "xcomp")
        is_shared &= not any(is_finite(item.tag) and item.tag != "VBD" for item in alike)
        return is_shared and _is_surely_finite(sentence, last)
    if last.kind == "verb":
        if last.tag in ("VB", "VBP") and all(_may_be_verb(sentence, item) for item in alike):
            return False  # "Firms design, build, and sell it" has three verbs.
        return _has_tense(sentence, last) or kind == "infinitive"
    if last.kind == "preposition" and kind == "adverb":
        return text[last.head] in ("in", "with")
    if last.kind == "preposition" and kind in ("noun", "gerund"):
        return alike[0].first > 0 and text[alike[0].first - 1] == text[last.head]
    if last.kind == "noun" and kind == "preposition":
        return len({text[item.head] for item in alike}) == 1 and text[last.first - 2] == ","
    if last.kind == "adverb" and kind == "preposition":
        return text[last.head].endswith("ly") and text[alike[0].head] == "with"
    if last.kind == "noun" and kind in ("adjective", "verb"):
        is_phrase = text[last.first] in ("a", "an", "the") or (has_objects and last.tag == "NNS")
        return is_phrase and text[last.first - 2] == ","
    if last.kind == "adjective" and kind == "verb":
        return text[alike[0].head] in _AUXILIARIES and _is_surely_finite(sentence, alike[-1])
    if last.kind == "noun" and kind == "gerund":
        is_action = text[last.head].endswith(("ion", "ment")) and "prep" in last.dependents
        return text[last.first] == "the" and (is_action or has_objects)
    if last.kind == "gerund" and kind == "verb":
        return alike[0].tag != "VBN" and last.tag == "VBG"  # Not "was fed, clothed and thriving".
    return last.kind in _CANNOT_FOLLOW[kind]


def _may_be_verb(sentence: Sentence, item: ListItem) -> bool:
    is_bare = item.kind == "noun" and not item.is_determined
    return is_bare and "VB" in tags_of(words(sentence)[item.head])


def _shared_kind(items: Sequence[ListItem]) -> str:
    """A gerund counts as a noun among nouns, and a participle as an adjective among those."""
    kinds = {item.kind for item in items}
    if kinds == {"noun", "gerund"}:
        return "noun"
    if "adjective" in kinds and all(
        item.kind == "adjective" or (item.tag in ("VBN", "VBG") and "obj" not in item.dependents)
        for item in items
    ):
        return "adjective"
    return kinds.pop() if len(kinds) == 1 else ""


def _is_an_aside(sentence: Sentence, kind: str, alike: Sequence[ListItem]) -> bool:
    """Whether "B" in "A, B, and …" may only say more about "A"."""
    if len(alike) > 2:
        return False
    first, second = alike
    text = words(sentence)
    if kind == "preposition":
        return text[first.head] != text[second.head]
    if text[first.head] == text[second.head] or sentence.tags[second.first] == "RB" != second.tag:
        return True  # "slowly, very slowly", "in towns, mostly ports"
    if kind == "noun":
        is_name = any(item.tag.startswith(("NNP", "CD", "PRP", "DT")) for item in alike)
        is_gloss = second.is_determined and not first.is_determined and first.tag == second.tag
        return is_name or is_gloss
    return kind == "gerund" and sentence.prices.best_relations[first.head] in ("advcl", "acl")


def _correlative(sentence: Sentence, first: ListItem, second: ListItem) -> Iterator[Finding]:
    if _answers_badly(sentence, first, second):
        opener = first.first - len(first.marker.split())
        yield Finding(
            span_of(sentence, opener, _stop(sentence, second)),
            f"{_contrast(sentence, second, first)} Move “{first.marker}”, or reword, so that "
            f"the same form follows “{first.marker}” and “{second.marker}”.",
        )


def _answers_badly(sentence: Sentence, first: ListItem, second: ListItem) -> bool:
    text, tags = words(sentence), sentence.tags
    opener = first.first - len(first.marker.split())
    if second.marker == "but" and first.marker != "not only":
        return False  # "It is not just a toy, but few know that."
    if "," in text[first.first : first.stop] or "," in text[second.first : second.head]:
        return False
    if first.kind == "noun" and second.kind == "preposition":
        return opener > 0 and text[opener - 1] == text[second.head]  # "in both May and in June"
    if {first.kind, second.kind} == {"noun", "adjective"}:
        noun, adjective = (first, second) if first.kind == "noun" else (second, first)
        return text[noun.first] in ("a", "an") and adjective.stop == adjective.head + 1
    if text[first.head] in ("as", "because") and second.kind == "noun":
        return False  # "Either as cooks or waiters" is idiom.
    if is_finite(first.tag) and (opener == 0 or tags[opener - 1] in ("IN", "CC", "PUNCT")):
        # "Not only is it cheap but also quick" has an inverted clause.
        return first.kind == "clause" and first.marker != "both" and second.kind == "verb"
    if first.kind == second.kind == "verb":
        return first.tag == "MD" and second.tag == "VB"  # "You either must go or pay."
    if first.kind == "clause" and first.marker == "both":
        return False  # "Both her sons came and stayed."
    if second.kind not in _CANNOT_ANSWER.get(first.kind, ()):
        return False
    if first.kind == "verb" and first.tag == "VBN" and second.kind in ("gerund", "preposition"):
        # "Either broken or in use" is sound, and "either sent by post or by hand" is not.
        return second.kind == "preposition" and text[second.head] in text[first.head : first.stop]
    if first.kind in ("noun", "adjective", "preposition", "gerund"):
        if second.kind == "verb":
            return _has_tense(sentence, second)
        if second.kind == "clause":
            # In "neither Ann nor Joy came", the verb belongs to both.
            return opener > 0 and tags[opener - 1].startswith("VB")
    return True


def _has_tense(sentence: Sentence, item: ListItem) -> bool:
    """Whether a verb is no participle, which could stand beside an adjective."""
    if item.tag == "VBD":
        return (
            "VBN" not in tags_of(words(sentence)[item.head])
            or _is_surely_finite(sentence, item)
            or sentence.prices.tag_price(item.head, "VBN") > _INCONCEIVABLE
            or not {"DT", "PRP", "PRP$", "NNS"}.isdisjoint(sentence.tags[item.head : item.head + 2])
        )
    return item.tag != "VBN" and (item.stop > item.head + 1 or item.tag == "MD")


def _is_surely_finite(sentence: Sentence, item: ListItem) -> bool:
    word = words(sentence)[item.head].removesuffix("n't")
    return item.tag in ("VBZ", "MD") or (word in _AUXILIARIES and is_finite(item.tag))


def _contrast(sentence: Sentence, odd: ListItem, other: ListItem) -> str:
    one, two = _quoted(sentence, odd), _quoted(sentence, other)
    if odd.kind == other.kind:
        return f"{one} does not follow from the words that lead to {two}."
    return f"{one} is {_NAMES[odd.kind]}, but {two} is {_NAMES[other.kind]}."


def _stop(sentence: Sentence, item: ListItem) -> int:
    """An item's end, or its first mark of punctuation after its head."""
    marks = (at for at in range(item.head + 1, item.stop) if sentence.tags[at] == "PUNCT")
    return next(marks, max(item.stop, item.head + 1))


def _quoted(sentence: Sentence, item: ListItem) -> str:
    stop = _stop(sentence, item)
    shown = min(stop, item.first + _QUOTED_WORDS)
    return f"“{text_of(sentence, item.first, shown)}{' …' if shown < stop else ''}”"
