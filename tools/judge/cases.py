"""The gathered cases as arrays, each weighted by how often a manuscript would have its like."""

from __future__ import annotations

import pickle
import zlib
from collections import Counter
from collections.abc import Collection, Sequence
from copy import copy
from itertools import compress, pairwise
from pathlib import Path

import numpy as np

from editors_assistant.judging.weigher import table

from .gather import Row
from .texts import Text

#: The wrong, missing and extra words that a manuscript is taken to have, in 1,000 words.
FAULTS = 3.0
#: The share of those that the real errata stand for. Planted faults stand for the rest.
REAL = 0.25
#: Real errata have more of some faults than planting makes, and fewer of others.
KIND_WEIGHTS = {"agree": 2.5, "number": 1.5, "case": 8.0, "doubled": 3.0, "+": 2.0, "'s": 6.0}
#: A made sentence that the model wants to change at under this price is not taken to be sound.
SPOILT = -1.5
#: Evidence that is met less often than this is not fitted.
RAREST = 20
BANDS = (0.1, 0.3, 0.5, 0.7, 0.9, 1.01)


def load(work: Path) -> tuple[list[Text], list[Row]]:
    stored = (pickle.loads(path.read_bytes()) for path in sorted(work.glob("cases-*.pickle")))
    rows = [row for part in stored for row in map(Row._make, part)]
    texts = pickle.loads((work / "texts.pickle").read_bytes())
    # Cutting a sentence down sometimes spoils it.
    spoilt = {
        row.sentence
        for row in rows
        if texts[row.sentence[0]][:2] == ("clean", "made") and row.evidence["price"] < SPOILT
    }
    rows = [row for row in rows if row.sentence not in spoilt]
    return texts, _with_real_faults([row for row in rows if row.evidence.get("handicap", 0) <= 0])


def _with_real_faults(rows: list[Row]) -> list[Row]:
    """Published prose has faults too, and the judge must not learn to pass them."""
    lines = Path(__file__).with_name("real-faults.txt").read_text().splitlines()
    labels = dict(line.split() for line in lines if not line.startswith("#"))
    found = [labels.get(f"{zlib.crc32(row.shown.encode()):08x}") for row in rows]
    faulty = {row.sentence for row, label in zip(rows, found, strict=True) if label}
    return [
        row._replace(is_faulty=True, is_right=label == "right")
        if row.sentence in faulty and not row.is_faulty
        else row
        for row, label in zip(rows, found, strict=True)
    ]


def kind_of(text: Text) -> str:
    return text.fault[0] if text.fault[:1] in ("=", "+") else text.fault


def thousands(texts: Sequence[Text]) -> float:
    return sum(len(text.text.split()) for text in texts if text.origin == "clean") / 1000


class Cases:
    def __init__(
        self,
        texts: Sequence[Text],
        rows: Sequence[Row],
        without: Collection[str] = (),
        stands_for: np.ndarray | None = None,
    ) -> None:
        """`stands_for` says how many rows each stands for, if they are a sample."""
        counts = Counter(name for row in rows for name in row.evidence)
        self.names = sorted(
            n for n, count in counts.items() if count >= RAREST and n not in {*without, "handicap"}
        )
        self.texts, self.rows = texts, rows
        self.table = table([row.evidence for row in rows], {n: i for i, n in enumerate(self.names)})
        self.numbers = np.array([row.sentence[0] for row in rows])
        self.right = np.array([row.is_right for row in rows])
        self.faulty = np.array([row.is_faulty for row in rows])
        self.weights = np.where(self.faulty, self._text_weights()[self.numbers], 1.0)
        self.stands_for = np.ones(len(rows)) if stands_for is None else stands_for
        self.weights *= self.stands_for

    def without(self, names: Collection[str]) -> Cases:
        """The same cases with less evidence."""
        fewer, kept = copy(self), [name not in names for name in self.names]
        fewer.names, fewer.table = list(compress(self.names, kept)), self.table[:, kept]
        return fewer

    def _text_weights(self) -> np.ndarray:
        """What a faulty sentence of each text weighs, where a sound one weighs 1."""
        origins = np.array([text.origin for text in self.texts])
        weights = np.array([KIND_WEIGHTS.get(kind_of(text), 1.0) for text in self.texts])
        for origin, share in (("errata", REAL), ("planted", 1 - REAL)):
            faults = FAULTS * thousands(self.texts) * share
            weights[origins == origin] *= faults / weights[origins == origin].sum()
        return weights

    def calibration(self, odds: np.ndarray) -> None:
        """Print, for each band of chances, their mean and the share that are right."""
        chances = 1 / (1 + np.exp(-odds))
        for low, high in pairwise(BANDS):
            band = (low <= chances) & (chances < high)
            said, were = (
                np.average(a[band], weights=self.weights[band]) for a in (chances, self.right)
            )
            print(f"| {low}–{min(high, 1)} | {band.sum()} | {said:.2f} | {were:.2f} |")

    def report(self, odds: np.ndarray) -> None:
        """Print the per cent of each kind of fault that is mended, at three rates of alarms."""
        best: dict[object, int] = {}
        for at in np.argsort(-odds).tolist():
            best.setdefault(self.rows[at].sentence, at)
        winners = np.array(list(best.values()))
        is_clean = np.array([text.origin == "clean" for text in self.texts])[self.numbers]
        alarms = winners[(is_clean & ~self.faulty)[winners]]
        totals = Counter(kind_of(text) or text.origin for text in self.texts)
        for rate in (0.1, 0.2, 0.4):
            passed = np.cumsum(self.weights[alarms]).searchsorted(rate * thousands(self.texts))
            least = odds[alarms[passed]]
            won = winners[(odds[winners] > least) & (self.right & ~is_clean)[winners]]
            mended: Counter[str] = Counter()
            for at in won:
                text = self.texts[self.numbers[at]]
                mended[kind_of(text) or text.origin] += self.stands_for[at]
            shares = (f"{kind} {100 * n / totals[kind]:.0f}" for kind, n in sorted(mended.items()))
            print(f"{rate} per 1,000, at {1 / (1 + np.exp(-least)):.2f}:", ", ".join(shares))
