"""Fit the rules' weights to the treebanks, and write grammars/weights.patr.

    python -m tools.fit_weights DATA

Each sentence is parsed with its gold tags and arcs as the prices, and a rule's weight grows with
its rarity in those parses. The weights change the parses, so this is done in a few rounds. Rules
that are never used are listed: they may be dead.
"""

from __future__ import annotations

import argparse
import math
from collections import Counter
from pathlib import Path

import numpy as np

from editors_assistant.model.labels import RELATIONS, TAGS
from editors_assistant.model.prices import Floats, Prices
from editors_assistant.parsing.grammar import Grammar
from editors_assistant.parsing.notation import read_grammar
from editors_assistant.parsing.parser import Parser
from editors_assistant.text.tokens import tokenise

from .model.corpus import treebank
from .model.scheme import Labelled

GRAMMARS = Path(__file__).parent.parent / "grammars"
ROUNDS = 2
#: The price of a tag, arc or relation that is not the gold one, in nats.
WRONG = 5.0
#: A rule used in more than this share of sentences is nearly free, and SCALE sets the rest.
COMMON, SCALE = 0.05, 0.5


def gold_prices(gold: Labelled) -> Prices:
    def prices(labels: list[int], columns: int) -> Floats:
        chosen = np.array(labels)[:, None]
        return (WRONG * ((np.arange(columns) != chosen) & (chosen >= 0))).astype(np.float32)

    size = len(gold.words)
    no_edits = np.zeros((size, 1), dtype=np.float32)
    tags, relations = prices(gold.tags, len(TAGS)), prices(gold.relations, len(RELATIONS))
    return Prices(tags, relations, prices(gold.heads, size), no_edits, no_edits, {}, {})


def uses(grammar: Grammar, sentences: list[tuple[str, Labelled]]) -> Counter[str]:
    parser = Parser(grammar, level=0)
    counts: Counter[str] = Counter()
    for text, gold in sentences:
        chart = parser.parse(tokenise(text), gold_prices(gold), strict=True)
        if chart.best:
            counts.update(node.rule for node in chart.tree(chart.best).walk())
    return counts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    sentences = [
        s for s in treebank(parser.parse_args().data, held_out=False) if len(s[1].words) < 32
    ][::2]
    target = GRAMMARS / "weights.patr"
    lines = ["# Fitted to the treebanks by tools/fit_weights.py. In nats: a rarer rule is dearer."]
    target.write_text(lines[0] + "\n", encoding="utf-8")
    grammar = read_grammar([GRAMMARS / "english.patr"])
    for _ in range(ROUNDS):
        counts = uses(grammar, sentences)
        for name, rule in grammar.rules.items():
            rule.weight = SCALE * math.log1p(COMMON * len(sentences) / (counts[name] + 2))
    lines += (f"weight {name}: {rule.weight:.2f}" for name, rule in grammar.rules.items())
    target.write_text("\n".join(lines) + "\n", encoding="utf-8")
    print("Never used:", *(name for name in grammar.rules if not counts[name]))


if __name__ == "__main__":
    main()
