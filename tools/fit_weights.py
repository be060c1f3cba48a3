"""Fit the rules' weights to data, and write grammars/weights.patr.

    python -m tools.fit_weights DATA

Treebank sentences are parsed with their gold tags and arcs as the prices, and a sample of the prose
with the model's. A rule's weight grows with its rarity in those parses. The weights change the
parses, so this is done in rounds. A weight stated beside its rule is the least that it gets.
Rules that are never used are listed: they may be dead.
"""

from __future__ import annotations

import argparse
import math
import random
from collections import Counter
from pathlib import Path

import numpy as np

from editors_assistant.base.options import Options
from editors_assistant.engine.analyser import Analyser
from editors_assistant.model.labels import RELATIONS, TAGS
from editors_assistant.model.prices import Floats, Prices
from editors_assistant.parsing.grammar import Grammar
from editors_assistant.parsing.notation import read_grammar
from editors_assistant.parsing.parser import Parser
from editors_assistant.text.tokens import Token, tokenise

from .coverage import analysed, paragraphs
from .model.corpus import treebank
from .model.scheme import Labelled

GRAMMARS = Path(__file__).parent.parent / "grammars"
PROSE = ("textbooks", "oanc", "novels")
ROUNDS = 2
#: The price of a tag, arc or relation that is not the gold one, in nats.
WRONG = 5.0
#: A rule used in more than this share of sentences is free, and SCALE sets the rest.
COMMON, SCALE = 0.03, 0.55


def gold_prices(gold: Labelled) -> Prices:
    def prices(labels: list[int], columns: int) -> Floats:
        chosen = np.array(labels)[:, None]
        return (WRONG * ((np.arange(columns) != chosen) & (chosen >= 0))).astype(np.float32)

    size = len(gold.words)
    tags, relations = prices(gold.tags, len(TAGS)), prices(gold.relations, len(RELATIONS))
    return Prices(tags, relations, prices(gold.heads, size))


def uses(grammar: Grammar, sentences: list[tuple[list[Token], Prices]]) -> Counter[str]:
    parser = Parser(grammar, level=0)
    counts: Counter[str] = Counter()
    for tokens, prices in sentences:
        chart = parser.parse(tokens, prices, strict=True)
        if chart.best:
            counts.update(node.rule for node in chart.tree(chart.best).walk())
    return counts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    gold = [pair for pair in treebank(data, held_out=False) if len(pair[1].words) < 32][::4]
    sentences = [(tokenise(text), gold_prices(labelled)) for text, labelled in gold]
    for name in PROSE:
        texts = random.Random(1).sample(paragraphs(data / "prose" / f"{name}.txt.xz"), 500)
        sentences += ((list(s.tokens), s.prices) for s in analysed(texts, Analyser(Options())))
    target = GRAMMARS / "weights.patr"
    target.write_text("", encoding="utf-8")
    grammar = read_grammar([GRAMMARS / "english.patr"])
    stated = {name: rule.weight for name, rule in grammar.rules.items()}
    # A rule that takes many categories would win its ties with a more telling one.
    for rule in grammar.rules.values():
        rule.weight += 0.1 * sum(len(daughter.categories) - 1 for daughter in rule.daughters)
    for _ in range(ROUNDS):
        counts = uses(grammar, sentences)
        for name, rule in grammar.rules.items():
            rarity = math.log(COMMON * len(sentences) / (counts[name] + 2))
            rule.weight = max(stated[name], SCALE * rarity)
    lines = ["# Fitted by tools/fit_weights.py. In nats: a rarer rule is dearer."]
    lines += (f"weight {name}: {r.weight:.2f}" for name, r in grammar.rules.items() if r.weight)
    target.write_text("\n".join(lines) + "\n", encoding="utf-8")
    print("Never used:", *(name for name in grammar.rules if not counts[name]))


if __name__ == "__main__":
    main()
