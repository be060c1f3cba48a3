"""Run the critics over the texts, and store each proposal's evidence and whether it is right.

python -m tools.judge.gather DATA WORK --part 0/2          writes WORK/cases-0.pickle
"""

from __future__ import annotations

import argparse
import gc
import pickle
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from editors_assistant.analysis.passage import Passage, Sentence
from editors_assistant.base.document import Block
from editors_assistant.base.options import Options
from editors_assistant.base.threads import hold_blas_to_one_thread
from editors_assistant.contract.registry import Registry
from editors_assistant.engine.analyser import Analyser
from editors_assistant.judging import second_reading
from editors_assistant.judging.cases import Case
from editors_assistant.judging.judge import THOROUGH_REREAD, Judge, shortlist
from editors_assistant.parsing.parse import Parse

from .texts import Text, kept_back, real, twice_planted, words_of

BATCH = 100
#: More is read again than a check would read, since the next fit will choose a little differently.
MARGIN = 1.0


class Row(NamedTuple):
    #: The number of its text, and where its sentence starts there.
    sentence: tuple[int, int]
    #: Its place, as `Edit` counts them, and what it would show an editor.
    place: int
    shown: str
    rule: str
    name: str
    is_right: bool
    #: Whether the sentence has a fault.
    is_faulty: bool
    is_reread: bool
    evidence: dict[str, float]
    #: What the second reader would be asked, and which of its endings is this edit's.
    question: tuple[second_reading.Question, int] | None


class Recorder(Judge):
    """Keeps every case, and decides none."""

    cases: list[list[Case]]

    def decide(self, sentences: Sequence[Sentence], parses: Sequence[Parse]) -> list[Parse]:
        self.cases = list(map(self.first_look, sentences, parses))
        self.cloze(self.cases)
        self.score("cloze", self.cases)
        self.second_look([shortlist(each, THOROUGH_REREAD - MARGIN) for each in self.cases])
        return list(parses)


def rows(texts: Sequence[Text], first: int, analyser: Analyser) -> Iterator[Row]:
    passages = [Passage(Block.plain(text.text), analyser) for text in texts]
    numbers = {passage: number for number, passage in enumerate(passages)}
    recorder = analyser.judge = Recorder(analyser)
    recorder.cases = []
    sentences = [
        sentence
        for text, passage in zip(texts, passages, strict=True)
        for sentence in passage.sentences
        if text.at is None or sentence.span.start <= text.at < sentence.span.end
    ]
    for sentence, prices in zip(sentences, analyser.price(sentences), strict=True):
        sentence.prices = prices
    analyser.parse(sentences)
    for cases in filter(None, recorder.cases):
        sentence = cases[0].sentence
        number = numbers[sentence.passage]
        text, words = texts[number], words_of(sentence.text)
        is_faulty = text.origin != "clean" and words not in text.meant
        reread = [case for case in cases if "price afterwards" in case.evidence]
        questions = {
            case: (second_reading.question(rivals), ending)
            for rivals in second_reading.by_place(reread)
            for ending, case in enumerate(rivals, 1)
        }
        for case in cases:
            edit, tokens = case.proposal.edit, sentence.tokens
            start, end, new = edit.change(tokens, text.text)
            before, after = text.text[max(start - 50, 0) : start], text.text[end : end + 40]
            yield Row(
                (first + number, sentence.span.start),
                edit.place,
                f"{before}[{text.text[start:end]}>{new}]{after}",
                case.proposal.rule,
                case.proposal.name,
                is_faulty and _mends(case, text),
                is_faulty,
                case in questions,
                case.evidence,
                questions.get(case),
            )


def _mends(case: Case, text: Text) -> bool:
    words, at = words_of(case.mended.text), case.proposal.edit.at
    if not case.proposal.stands_in:
        return words in text.meant
    is_of_kind = text.origin == "errata" or text.fault == case.proposal.name
    gapped = (meant[:at] + meant[at + 1 :] for meant in text.meant)
    return is_of_kind and words[:at] + words[at + 1 :] in gapped


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("work", type=Path)
    parser.add_argument("--part", default="0/1")
    parser.add_argument("--clean", type=float, default=1.0, help="the share of the prose to read")
    parser.add_argument("--planted", type=float, default=0.35, help="the share to plant faults in")
    args = parser.parse_args()
    hold_blas_to_one_thread()
    part, parts = map(int, args.part.split("/"))
    stored = args.work / "texts.pickle"
    if not stored.exists():
        every = chain(real(args.data), kept_back(args.data, args.clean, args.planted))
        twice = twice_planted(args.data, args.planted / 4)
        stored.write_bytes(pickle.dumps([*every, *twice]))
    texts = pickle.loads(stored.read_bytes())
    analyser = Analyser(Options(thorough=True), Registry().stages)
    gc.disable()
    found: list[tuple[object, ...]] = []
    for first in islice(range(0, len(texts), BATCH), part, None, parts):
        found += map(tuple, rows(texts[first : first + BATCH], first, analyser))
        gc.collect(1)
    (args.work / f"cases-{part}.pickle").write_bytes(pickle.dumps(found))
    print(len(found), "proposals, in", Counter(text.origin for text in texts))


if __name__ == "__main__":
    main()
