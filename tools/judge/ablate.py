"""Measure what each kind of evidence adds, and how well the judge is calibrated.

python -m tools.judge.ablate WORK ../shared/eval [--thorough]

For the first rows the judge is fitted again to the gathered cases, without the evidence left out.
Each row's threshold is set so that its findings on `clean` are as few as the shipped judge's.
"""

from __future__ import annotations

import argparse
import json
import random
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from functools import cache
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Any
from unittest.mock import patch

import torch

from editors_assistant import Checker
from editors_assistant.analysis.passage import Passage
from editors_assistant.base.document import Block
from editors_assistant.base.options import Options
from editors_assistant.engine.analyser import Analyser
from editors_assistant.judging.weigher import Weigher
from editors_assistant.lexicon.classes import FUNCTION_WORDS

from .cases import BANDS, Cases, load
from .fit import CLOZE, CLOZE_AFTERWARDS, FIRST, SECOND, SECOND_LOOK, fitted

SEARCH = {"needed", "supposed"}
GRAMMAR = {"faults", "cost", "clash", "lead", "fitted", "apart", "other faults", "later edit"}
GRAMMAR |= {
    "cost afterwards",
    "parse gain",
    "faults afterwards",
    "faults mended",
    "parse gain behind",
}
#: How many paragraphs give a sentence to take a noun or verb out of.
GAPPED = 600


def is_the_models(name: str) -> bool:
    return name.startswith("edit ") or name in ("price", "price among rivals", "margin")


@cache
def gapped(folder: Path) -> list[tuple[str, int]]:
    """Sentences of `clean` that have each lost a noun or a main verb, and where it stood."""
    chance, analyser, made = random.Random(1), Analyser(Options()), []
    lines = (folder / "sets/clean.jsonl").read_text("utf-8").split("\n")[:-1]
    for line in chance.sample(lines, GAPPED):
        passage = Passage(Block.plain(json.loads(line)["text"]), analyser)
        sentence = chance.choice(passage.sentences)
        words = zip(sentence.tokens, sentence.tags, sentence.prices.best_relations, strict=True)
        kinds = chance.choice([("NN", "NNS"), ("VB", "VBZ", "VBP", "VBD")])
        if chosen := [
            token
            for token, tag, relation in list(words)[1:]
            if tag in kinds and relation != "compound" and token.norm not in FUNCTION_WORDS
        ]:
            token, (start, end) = chance.choice(chosen), sentence.span
            before = passage.text[start : token.start]
            made.append((before.rstrip() + passage.text[token.end : end], len(before)))
    return made


class Run:
    """One configuration's findings on the sets, down to a low confidence."""

    def __init__(self, folder: Path, recovery: str = "kato", *, thorough: bool = False) -> None:
        import score

        self._score, self._folder, self._found = score, folder, {}
        with tempfile.TemporaryDirectory() as scratch:
            rulebase = Path(scratch, "low.yaml")
            grammar = {"recovery": recovery, "min-confidence": 0.04}
            rulebase.write_text(json.dumps({"extends": "general", "grammar": grammar}))
            self._checker = Checker(rulebase, thorough=thorough)

    def _findings(self, text: str) -> list[Any]:
        if text not in self._found:
            self._found[text] = self._checker.check_text(text).findings
        return self._found[text]

    def figures(self, name: str, least: float) -> dict[str, float]:
        def check(path: Path) -> list[Any]:
            return [
                self._score.Finding(f.rule, f.category, f.start, f.end, f.replacements)
                for f in self._findings(path.read_text(encoding="utf-8"))
                if f.confidence is None or f.confidence >= least
            ]

        return self._score.score(self._folder / f"sets/{name}.jsonl", check, [])

    def gaps_flagged(self, least: float) -> float:
        """The per cent of the nouns and verbs that were taken out whose place a finding touches."""
        sentences, places = zip(*gapped(self._folder), strict=True)
        starts = accumulate((len(sentence) + 2 for sentence in sentences), initial=0)
        found = self._findings("\n\n".join(sentences))
        spans = [(f.start, f.end) for f in found if (f.confidence or 0.0) >= least]
        gaps = [start + place for start, place in zip(starts, places, strict=False)]
        return 100 * sum(any(a <= gap <= b + 1 for a, b in spans) for gap in gaps) / len(gaps)

    def row(self, alarms: float) -> str:
        steps = (step / 100 for step in range(4, 101))
        least = next(s for s in steps if self.figures("clean", s)["grammar_per_1000"] <= alarms)
        planted, errata = self.figures("planted", least), self.figures("errata", least)
        shown = [planted[name] for name in ("mean_fixed", "subject-verb-far", "missing-word")]
        figures = errata["slips_fixed"], errata["slips_flagged"], *shown, self.gaps_flagged(least)
        return " | ".join(f"{figure:.1f}" for figure in figures)

    def calibration(self) -> Iterator[str]:
        """A finding is right only if it makes the very correction that a person made."""
        verdicts = []
        for name in ("errata", "clean"):
            for line in (self._folder / f"sets/{name}.jsonl").read_text("utf-8").split("\n")[:-1]:
                row = json.loads(line)
                text, right = row["text"], self._score.tokens(row.get("right", ""))
                for f in self._findings(text):
                    if f.confidence is not None and f.replacements:
                        mended = text[: f.start] + f.replacements[0] + text[f.end :]
                        verdicts.append((f.confidence, self._score.tokens(mended) == right))
        for low, high in pairwise(BANDS):
            band = [verdict for verdict in verdicts if low <= verdict[0] < high]
            said, were = (sum(column) / len(band) for column in zip(*band, strict=True))
            yield f"| {low}–{min(high, 1)} | {len(band)} | {said:.2f} | {were:.2f} |"


def refitted(work: Path) -> Callable[[Callable[[str], bool]], Callable[[str], Weigher]]:
    texts, rows = load(work)
    rows = [row for row in rows if "supposed" not in row.evidence]
    names = {name for row in rows for name in row.evidence}

    def weighers(is_kept: Callable[[str], bool]) -> Callable[[str], Weigher]:
        without = {name for name in names if not is_kept(name)} | CLOZE | CLOZE_AFTERWARDS
        first = fitted(Cases(texts, rows, without | SECOND_LOOK), FIRST._replace(epochs=3))
        reread = Cases(texts, [row for row in rows if row.is_reread], without)
        second = fitted(reread, SECOND._replace(networks=2))
        return lambda name: Weigher(second if name == "second-look" else first)

    return weighers


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    parser.add_argument("eval", type=Path)
    parser.add_argument("--thorough", action="store_true", help="add the second reader's row")
    args = parser.parse_args()
    sys.path.insert(0, str(args.eval))
    torch.set_num_threads(1)
    shipped, weighers = Run(args.eval), refitted(args.work)
    alarms = shipped.figures("clean", Options().min_confidence)["grammar_per_1000"]
    for name, is_kept, has_grammar in (
        ("The model alone", is_the_models, False),
        (
            "With the counts",
            lambda name: (
                name not in GRAMMAR | SEARCH and "package" not in name and "subject" not in name
            ),
            False,
        ),
        ("With the grammar", lambda name: name not in SEARCH, True),
    ):
        with ExitStack() as stack:
            stack.enter_context(patch("editors_assistant.judging.judge.weigher", weighers(is_kept)))
            stack.enter_context(patch("ea_plugins.recovery.stage.with_needs", lambda *a: a[-1]))
            if not has_grammar:
                stack.enter_context(patch("ea_plugins.relaxation.stage.hypotheses", lambda *_: []))
            print(f"| {name} | {Run(args.eval).row(alarms)} |", flush=True)
    with patch("ea_plugins.recovery.stage.with_needs", lambda *a: a[-1]):
        print(f"| With the cloze model | {Run(args.eval).row(alarms)} |", flush=True)
    print(f"| With Kato's search | {shipped.row(alarms)} |", flush=True)
    print(f"| With Mellish's search | {Run(args.eval, 'mellish').row(alarms)} |", flush=True)
    print(*shipped.calibration(), sep="\n", flush=True)
    if args.thorough:
        print(f"| With the second reader | {Run(args.eval, thorough=True).row(alarms)} |")


if __name__ == "__main__":
    main()
