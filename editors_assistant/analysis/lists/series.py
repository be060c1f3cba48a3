"""Lists of the form "A, B and C".

The model joins like to like, so it hangs an odd last item on something else. The punctuation says
otherwise: items that only commas join are still waiting for their "and".
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from ...model.labels import RELATION_IDS
from .items import Attachments, ListItem

_CONJUNCTIONS = ("and", "or", "nor")
_PARTICIPLES = ("VBG", "VBN")
_STOPS = frozenset(",;:.?!—–()[]")
#: The most tokens in an item that only the punctuation shows.
_LONGEST_ITEM = 14
#: In nats, how much the model may prefer another reading to that of an item.
_CONCEIVABLE = 2.0


def series(sentence: Attachments) -> Iterator[list[ListItem]]:
    runs: dict[int, list[int]] = {}
    for word, head in _links(sentence):
        runs[word] = runs.setdefault(head, [head])
        runs[word].append(word)
    lists = []
    for head, run in runs.items():
        starts = _starts(sentence, run) if head == run[0] else []
        if starts and all(word < start for word, start in zip(run, starts[1:], strict=False)):
            lists.append(_items(sentence, run, starts))
    closed = {items[-1].head: last for items in lists if (last := _last_item(sentence, items))}
    adopted = {last.head for last in closed.values()}
    for items in lists:
        if last := closed.get(items[-1].head):
            before = items[-1]._replace(stop=_end_before(sentence, last.first))
            yield [*items[:-1], before, last]
        elif len(kept := [item for item in items if item.head not in adopted]) > 1:
            yield kept


def _starts(sentence: Attachments, run: list[int]) -> list[int]:
    starts = [sentence.start_of(word) for word in run]
    for at, (before, word) in enumerate(pairwise(run), 1):
        if sentence.heads[before] == word == before + 2:
            starts[at] = word  # "Long" was taken to describe "dull" in "long, dull".
    return starts


def _links(sentence: Attachments) -> Iterator[tuple[int, int]]:
    """Each later item's head, with an earlier one's."""
    echoes = dict(_echoes(sentence))
    for word, head in enumerate(sentence.heads):
        is_joined = sentence.relations[word] == "conj" and head < word
        if word in echoes and (not is_joined or sentence.tags[word] in _PARTICIPLES):
            yield word, echoes[word]
        elif is_joined:
            yield word, head


def _echoes(sentence: Attachments) -> Iterator[tuple[int, int]]:
    """Items that the model takes for modifiers, though they repeat the shape of the one before."""
    words, tags = sentence.words, sentence.tags
    commas = [at for at, word in enumerate(words[:-3]) if word == ","]
    for start, comma in pairwise([0, *commas]):
        if tags[comma - 1] == tags[comma + 1] in ("JJ", "RB"):
            is_alone = words[comma + 2] in (",", *_CONJUNCTIONS)
            is_manner = words[comma - 1].endswith("ly") and words[comma + 1].endswith("ly")
            if is_alone and (is_manner or tags[comma + 1] == "JJ"):
                yield comma + 1, comma - 1
        elif (tags[comma - 1], words[comma + 2]) == ("JJ", ",") and tags[comma + 1] in _PARTICIPLES:
            yield comma + 1, comma - 1
        elif words[comma + 1] == "to" and tags[comma + 2] == "VB":
            earlier = [
                at for at in range(start + 1, comma) if (words[at - 1], tags[at]) == ("to", "VB")
            ]
            if earlier:
                yield comma + 2, earlier[-1]
        elif tags[comma + 1] == "VBG":
            earlier = [at for at in range(start, comma) if tags[at] == "VBG"]
            if earlier and sentence.relations[earlier[-1]] in ("xcomp", "pobj", "obj"):
                yield comma + 1, earlier[-1]
        elif tags[comma + 1] in ("IN", "TO") and words[comma + 1] not in ("of", "if", "that"):
            earlier = [at for at in range(start + 1, comma) if words[at] == words[comma + 1]]
            if earlier:
                yield comma + 1, earlier[-1]
        else:
            yield from _second_noun(sentence, comma)


def _second_noun(sentence: Attachments, comma: int) -> Iterator[tuple[int, int]]:
    """As in "its inn, its mill, and". The model prefers to take the two for one thing."""
    words, tags = sentence.words, sentence.tags
    stop = next((at for at in range(comma + 1, len(words) - 1) if words[at] in _STOPS), 0)
    if not stop or words[stop] != "," or words[stop + 1] not in _CONJUNCTIONS:
        return
    head = sentence.head_of(comma + 1, stop)
    if head is None or not {tags[head], tags[comma - 1]} <= {"NN", "NNS"}:
        return
    is_echo = tags[comma + 1] == "PRP$" and words[comma + 1] in words[max(comma - 3, 0) : comma]
    # "Two inns, a mill" cannot be one thing.
    is_fewer = tags[comma - 1] == "NNS" and words[comma + 1] in ("a", "an") and head == stop - 1
    if is_echo or is_fewer or sentence.prices.relations[head, RELATION_IDS["conj"]] < _CONCEIVABLE:
        yield head, comma - 1


def _items(sentence: Attachments, run: list[int], starts: list[int]) -> list[ListItem]:
    stops = [*(_end_before(sentence, start) for start in starts[1:]), sentence.stop_of(run[-1])]
    markers = [
        "",
        *(
            " ".join(w for w in sentence.words[stop:start] if w.isalpha())
            for stop, start in zip(stops, starts[1:], strict=False)
        ),
    ]
    items = list(map(sentence.item, run, starts, stops, markers))
    first, second = items[:2]
    # The first item has whatever they all share: the subject of "she came, saw and won".
    if first.kind in ("clause", "infinitive", "other") and second.kind == "verb":
        items[0] = sentence.item(first.head, first.head, first.stop)
    return items


def _end_before(sentence: Attachments, start: int) -> int:
    while start > 1 and (
        sentence.tags[start - 1] == "CC" or sentence.words[start - 1] in (",", ";", '"', "'")
    ):
        start -= 1
    return start


def _last_item(sentence: Attachments, items: list[ListItem]) -> ListItem | None:
    """What follows the "and" of a list that the model left open."""
    words, latest = sentence.words, items[-1]
    if any(words[one.stop : other.first] != [","] for one, other in pairwise(items)):
        return None
    mark = next((at for at in range(latest.head, len(words)) if words[at] in _STOPS), len(words))
    if (
        words[mark : mark + 1] == [","]
        and mark + 1 < len(words)
        and words[mark + 1] in _CONJUNCTIONS
    ):
        conjunction = mark + 1
    else:
        inner = [at for at in range(latest.head, mark) if words[at] in _CONJUNCTIONS]
        if len(inner) != 1:
            return None
        conjunction = inner[0]
    first = conjunction + 1
    head = sentence.head_of(first, len(words))
    if head is None or max(first - latest.first, head - conjunction) > _LONGEST_ITEM:
        return None
    if latest.kind in ("adjective", "adverb") and sentence.tags[first] == latest.tag:
        return sentence.item(first, first, first + 1, words[conjunction])
    if sentence.start_of(head) > first + 1 or words[first] in _STOPS:
        return None
    last = sentence.item(head, first, sentence.stop_of(head), words[conjunction])
    return None if conjunction < mark and _is_inner(sentence, latest, last) else last


def _is_inner(sentence: Attachments, latest: ListItem, last: ListItem) -> bool:
    """Whether "and" joins two things inside an item: "baking, selling bread and cakes"."""
    partner = sentence.heads[last.head]
    if last.kind == "verb" and {last.tag, "VB"} & set(sentence.tags[latest.head + 1 : last.first]):
        return True
    if not latest.head < partner < last.first:
        return sentence.tags[last.first - 2] == sentence.tags[last.first] != latest.tag
    other = sentence.item(partner, sentence.start_of(partner), last.first)
    return not (last.kind == other.kind == "noun" and last.is_determined > other.is_determined)
