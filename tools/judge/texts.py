"""What the judge is fitted on: prose that was kept back, faults planted in it, and errata."""

from __future__ import annotations

import random
from collections.abc import Iterator
from os.path import commonprefix
from pathlib import Path
from typing import NamedTuple

from editors_assistant.analysis.passage import Passage, Sentence
from editors_assistant.base.document import Block
from editors_assistant.base.options import Options
from editors_assistant.engine.analyser import Analyser
from editors_assistant.text.tokens import fold, tokenise
from tools.model.faults import EDITS, GAPS
from tools.model.plant import spoil
from tools.model.prose import errata, runs
from tools.model.relabel import LONGEST, labelled
from tools.model.scheme import Labelled
from tools.model.variety import simplified, varied

#: The errata that are wrong, missing or extra words.
SLIPS = ("wrong-word", "missing-word", "extra-word")
#: Faults that are other rules' to find.
NOT_JUDGED = {"+,", "-", "join", "split", "unhyphen", "=a", "=an"}
#: Two faults of one sentence are at least this many characters apart.
APART = 15

Words = tuple[str, ...]


class Text(NamedTuple):
    """A paragraph, and the words of the sentences that were meant."""

    #: "clean", "planted" or "errata".
    origin: str
    source: str
    text: str
    meant: frozenset[Words]
    #: The edit that undoes the planted fault.
    fault: str = ""
    #: Where in the paragraph that fault is. Its other sentences are only context.
    at: int | None = None


def words_of(text: str) -> Words:
    return tuple(token.norm for token in tokenise(text))


def _sentences(text: str) -> list[Sentence]:
    return list(Passage(Block.plain(text), Analyser(Options())).sentences)


def real(data: Path) -> Iterator[Text]:
    for row in errata(data):
        if row["kind"] in SLIPS:
            meant = frozenset(words_of(sentence.text) for sentence in _sentences(row["right"]))
            yield Text("errata", row["document"], row["text"], meant)


def kept_back(data: Path, clean: float, planted: float) -> Iterator[Text]:
    """A share of the paragraphs as they are, and a share of their sentences with one fault."""
    chance, analyser = random.Random(1), Analyser(Options())
    for source, paragraphs in runs(data, kept_back=True):
        sound = [p for p in dict.fromkeys(paragraphs) if chance.random() < clean]
        yield from (Text("clean", source, paragraph, frozenset()) for paragraph in sound)
        chosen = [
            sentence
            for paragraph in dict.fromkeys(paragraphs)
            if chance.random() < planted
            for sentence in _sentences(paragraph)
            if 2 < len(sentence.tokens) <= LONGEST
        ]
        for sentence, prices in zip(chosen, analyser.price(chosen), strict=True):
            whole = labelled([token.text for token in sentence.tokens], prices)
            span, around = sentence.span, sentence.passage.text
            if spoilt := _with_one_fault(sentence.text, whole, chance):
                text = around[: span.start] + spoilt[0] + around[span.end :]
                meant = frozenset([words_of(sentence.text)])
                yield Text("planted", source, text, meant, spoilt[1], span.start)
            for tree in (varied(whole, chance), simplified(whole, chance)):
                if tree is not whole and len(tree.words) < 14:
                    text = _joined(tree.words)
                    yield Text("clean", "made", text, frozenset())
                    if spoilt := _with_one_fault(text, tree, chance):
                        meant = frozenset([words_of(text)])
                        yield Text("planted", "made", spoilt[0], meant, spoilt[1])


def twice_planted(data: Path, share: float) -> Iterator[Text]:
    """Sentences with two faults, so that the judge does not take one to explain the other."""
    chance, analyser = random.Random(2), Analyser(Options())
    for source, paragraphs in runs(data, kept_back=True):
        chosen = [s for p in paragraphs if chance.random() < share for s in _sentences(p)]
        chosen = [sentence for sentence in chosen if 10 < len(sentence.tokens) <= LONGEST]
        for sentence, prices in zip(chosen, analyser.price(chosen), strict=True):
            text, whole = sentence.text, labelled([t.text for t in sentence.tokens], prices)
            one, other = (_with_one_fault(text, whole, chance) for _ in range(2))
            if one and other and (both := _merged(text, one[0], other[0])):
                meant = frozenset(words_of(half[0]) for half in (one, other))
                yield Text("planted", source, both, meant, one[1])


def _merged(text: str, *changed: str) -> str | None:
    """The text with the changes of two copies, if they are some words apart."""
    first, second = sorted(changed, key=lambda copy: len(commonprefix([text, copy])))
    cut = len(commonprefix([text, second])) - APART
    return (
        first[: cut - len(text)] + second[cut:] if cut > 0 and first.endswith(text[cut:]) else None
    )


def _with_one_fault(text: str, tree: Labelled, chance: random.Random) -> tuple[str, str] | None:
    tokens = tokenise(text)
    for _ in range(10 * (len(tokens) == len(tree.words))):
        spoilt = spoil(tree, chance, 12 / len(tokens))
        names = [EDITS[e] for e in spoilt.edits if e] + [GAPS[gap] for gap in spoilt.gaps if gap]
        old, new, first = list(tree.words), spoilt.words, 0
        while old and new and old[-1] == new[-1]:
            old, new = old[:-1], new[:-1]
        while first < min(len(old), len(new)) and old[first] == new[first]:
            first += 1
        changed = new[first:]
        if len(names) != 1 or names[0] in NOT_JUDGED or max(len(old), len(new)) != first + 1:
            continue
        if changed == [","] or first == len(tokens):
            continue
        start, end = tokens[first].start, tokens[first].end
        if not changed:
            return f"{text[:start].rstrip()}{text[end:]}", names[0]
        if len(old) > first:
            return f"{text[:start]}{changed[0]}{text[end:]}", names[0]
        doubled = fold(changed[0]) in (tokens[first].norm, tokens[first - 1].norm)
        return f"{text[:start]}{changed[0]} {text[start:]}", "doubled" if doubled else names[0]
    return None


def _joined(words: list[str]) -> str:
    text = ""
    for word in words:
        is_closed = not text or word in ",.;:?!)”’" or text[-1] in "(“‘"
        text += word if is_closed else f" {word}"
    return text
