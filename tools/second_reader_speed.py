"""Measures the second reader's speed, and what its integers cost in accuracy against floats.

Each sampled sentence is scored with three faulty variants, to six words past the fault.
"""

import argparse
import random
import re
import time
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

import numpy as np
from ea_plugins.second_reader import graph
from ea_plugins.second_reader.gguf_file import GgufModel
from ea_plugins.second_reader.runtime import Runtime
from ea_plugins.second_reader.scoring import Group
from ea_plugins.second_reader.store import Manifest
from ea_plugins.second_reader.tokenizer import Tokenizer


class FloatNetwork(graph._Network):
    def _round(self, values, limit):
        return values

    def _product(self, values, weights, limit=None):
        return self._add("MatMul", values, weights.T)


def samples(text: str, count: int):
    chance = random.Random(0)
    sentences = [found.split() for found in re.findall(r"(?<=\. )[A-Z][^.\n]+\.", text)]
    for words in chance.sample([words for words in sentences if 10 < len(words) < 30], count):
        at = chance.randrange(2, len(words) - 4)
        word, *rest = words[at : at + 7]
        endings = [word], [], ["the", word], [f"{word}s"]
        yield " ".join(words[:at]), [" ".join(["", *ending, *rest]) for ending in endings]


def differences(name: str, model: GgufModel, groups: list[Group]) -> np.ndarray:
    """Each variant's log-probability less its original's."""
    manifest = Manifest("", model.start_token(), model.shape.heads, model.shape.key_heads, {})
    asked = [group.ask(manifest.start_token) for group in groups]
    trees = list(dict.fromkeys(tree for places in asked for tree, _ in places))
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        graph.write_graph(model, Path(folder), lambda done, total: None)
        runtime = Runtime(manifest, Path(folder))
        start = time.process_time()
        runtime.answer(trees)
        seconds = time.process_time() - start
    read = sum(len(tree.tokens) for tree in trees)
    whole = sum(len(tokens) for group in groups for tokens in group.tokens)
    print(f"{name}: {read / seconds:.0f} tokens a CPU-second, reading {read} for texts of {whole}")
    totals = np.array(
        [
            [scores.total for scores in group.scores([tree.answers[at] for tree, at in places])]
            for group, places in zip(groups, asked, strict=True)
        ]
    )
    return totals[:, 1:] - totals[:, :1]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("model", type=Path, help="a GGUF file")
    parser.add_argument("prose", type=Path, help="a text file, with a paragraph to a line")
    parser.add_argument("--sentences", type=int, default=50)
    args = parser.parse_args()
    model = GgufModel(args.model)
    tokenizer = Tokenizer(**model.tokenizer())
    texts = samples(args.prose.read_text(encoding="utf-8"), args.sentences)
    groups = [Group(tokenizer, context, endings) for context, endings in texts]
    rounded = differences("Integers", model, groups)
    with patch.object(graph, "_Network", FloatNetwork):
        exact = differences("Floats", model, groups)
    print(f"Differences: mean {exact.mean():.1f} nats, standard deviation {exact.std():.1f}")
    print(f"Error in them: standard deviation {(rounded - exact).std():.2f}")


if __name__ == "__main__":
    main()
