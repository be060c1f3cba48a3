"""Fit the round that hears the second reader. Run tools.judge.fit first, and `ea model install`.

python -m tools.judge.fit_reader WORK
"""

from __future__ import annotations

import argparse
import random
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
import torch

from editors_assistant.contract.registry import Registry
from editors_assistant.judging.judge import SECOND_READING
from editors_assistant.judging.second_reading import Question, answer
from editors_assistant.judging.weigher import DATA

from .cases import KIND_WEIGHTS, Cases, kind_of, load
from .fit import Size, fitted, held_out_odds
from .gather import Row
from .texts import Text

#: The reader is slow, so it is asked about only a share of the planted faults, and of the places
#: in sound prose whose log-odds are under these.
PLANTED, UNLIKELY, LOW_ODDS = 0.04, 0.08, -2.5
#: What it is told besides the reader's own evidence. There are too few cases to weigh more.
KEPT = {"quoted", "clash", "doubled", "strange words", "elisions", "old frequency", "commoner"}
KEPT |= {"unnamed"}
KEPT |= {f"edit {name}" for name in "+ = delete lookalike agree case number verb noun".split()}
SIZE = Size(networks=4, hidden=12, epochs=120, decay=0.3)


def sample(
    texts: Sequence[Text], rows: Sequence[Row], odds: np.ndarray
) -> Iterator[tuple[list[tuple[Row, float]], float]]:
    """The rivals for some places, with their log-odds, and how many places each stands for."""
    places = defaultdict(list)
    for row, value in zip(rows, odds.tolist(), strict=True):
        if value >= SECOND_READING:
            places[row.sentence, row.question[0].context].append((row, value))
    for (sentence, _), rivals in places.items():
        origin, share = texts[sentence[0]].origin, 1.0
        if origin == "planted":
            share = PLANTED * KIND_WEIGHTS.get(kind_of(texts[sentence[0]]), 1.0)
        elif origin == "clean" and max(value for _, value in rivals) < LOW_ODDS:
            share = UNLIKELY
        if random.Random(sentence[0]).random() < share:
            yield rivals, 1 / share


def read(texts: Sequence[Text], rows: Sequence[Row], odds: np.ndarray) -> Cases:
    places = list(sample(texts, rows, odds))
    questions = []
    for rivals, _ in places:
        context, endings = rivals[0][0].question[0]
        chosen = [endings[row.question[1]] for row, _ in rivals]
        questions.append(Question(context, [endings[0], *chosen]))
    heard, stands_for = [], []
    for (rivals, count), scores in zip(
        places, Registry().language_model().score(questions), strict=True
    ):
        answers = answer(scores, [value for _, value in rivals])
        for (row, _), evidence in zip(rivals, answers, strict=True):
            kept = {name: value for name, value in row.evidence.items() if name in KEPT}
            heard.append(row._replace(evidence=kept | evidence))
            stands_for.append(count)
    return Cases(texts, heard, stands_for=np.array(stands_for))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    work = parser.parse_args().work
    torch.set_num_threads(1)
    texts, rows = load(work)
    cases = read(texts, [row for row in rows if row.is_reread], np.load(work / "odds.npy"))
    np.savez(DATA / "second-reading.npz", **fitted(cases, SIZE))
    print("Without the reader:")
    cases.report(cases.table[:, cases.names.index("odds so far")])
    print("With it:")
    cases.report(held_out_odds(cases, SIZE))


if __name__ == "__main__":
    main()
