"""Train the model, resuming from WORK/checkpoint.pt, and write WORK/weights.npz as it goes.

python -m tools.model.train DATA WORK --steps 15400 [--start WEIGHTS]
"""

from __future__ import annotations

import argparse
import itertools
import pickle
import random
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import numpy as np
import torch
from torch.nn.functional import cross_entropy

from editors_assistant.model import pairs
from editors_assistant.model.features import Features, vocabulary_form
from editors_assistant.text.tokens import fold

from .corpus import Packed, pack, treebank, unpack
from .faults import CONFUSED
from .network import Muon, Network
from .plant import Planted, plant
from .weights import export, restore, stored_vocabulary

VOCABULARY = 22_000
#: A step takes two batches, each of sentences of one length.
BATCH_TOKENS = 1400
#: How many times each treebank sentence is seen for one sight of each labelled sentence.
GOLD_WEIGHT = 5
#: Scales the chances in faults.py, so that about one word in ten has a fault.
FAULT_RATE = 1.6
#: The weights of the losses on arcs, tags, relations, edits and gaps.
LOSSES = (1.0, 0.6, 0.6, 3.0, 2.0)
#: The share of the usual learning rates at which trained weights go on.
LATER_PACE = 0.6

Batch = tuple[torch.Tensor, torch.Tensor]


@cache
def word_hash(word: str) -> int:
    return pairs.word_hash(fold(word))


def own_keys(sentences: list[list[str]]) -> pairs.Keys:
    """The keys that these sentences themselves added to the pair counts."""
    words = [word for sentence in sentences for word in sentence]
    hashes = np.array([word_hash(word) for word in words], dtype=np.uint32)
    joined = [
        (word_hash(left), word_hash(right))
        for word in words
        if "-" in word
        for left, right in itertools.pairwise(word.split("-"))
    ]
    parts = np.array(joined, dtype=np.uint32).reshape(-1, 2)
    return np.concatenate(
        [
            pairs.pair_keys(hashes[:-1], hashes[1:]),
            pairs.pair_keys(hashes, np.full_like(hashes, pairs.ALONE)),
            pairs.pair_keys(parts[:, 0], parts[:, 1], pairs.HYPHEN),
        ]
    )


def batches(corpus: list[Packed], features: Features, chance: random.Random) -> Iterator[Batch]:
    waiting: dict[int, list[tuple[Planted, list[str]]]] = defaultdict(list)
    while True:
        for packed in chance.sample(corpus, len(corpus)):
            sentence = unpack(packed)
            planted = plant(sentence, chance, FAULT_RATE)
            length = len(planted.words)
            group = waiting[length]
            group.append((planted, sentence.words))
            if len(group) * length >= BATCH_TOKENS:
                faulty, meant = zip(*waiting.pop(length), strict=True)
                ids = features.encode([s.words for s in faulty], own_keys(list(meant)))
                labels = np.array([(s.heads, s.tags, s.relations, s.edits, s.gaps) for s in faulty])
                yield torch.from_numpy(ids).view(len(faulty), length, -1), torch.from_numpy(labels)


def choose_vocabulary(corpus: list[Packed]) -> list[str]:
    written = Counter(word for text, _ in corpus[::3] for word in text.split("\t"))
    counts: Counter[str] = Counter({word: 10**6 for group in CONFUSED for word in group})
    for word, count in written.items():
        # Names are mostly alike to a grammar, so ordinary words come first.
        counts[vocabulary_form(word)] += count if word[0].isupper() else 3 * count
    return [word for word, _ in counts.most_common(VOCABULARY)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("work", type=Path)
    parser.add_argument("--steps", type=int, default=15_400)
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--start", type=Path, help="weights to go on from")
    args = parser.parse_args()
    torch.set_num_threads(args.threads)
    torch.set_flush_denormal(True)
    torch.manual_seed(1)
    corpus = [
        s for path in sorted(args.work.glob("*.pickle")) for s in pickle.loads(path.read_bytes())
    ]
    checkpoint = args.work / "checkpoint.pt"
    saved = torch.load(checkpoint) if checkpoint.exists() else {"step": 0}
    known = stored_vocabulary(args.start) if args.start else []
    vocabulary = saved.get("vocabulary") or list(dict.fromkeys(known + choose_vocabulary(corpus)))
    corpus += [pack(sentence) for _, sentence in treebank(args.data, held_out=False)] * GOLD_WEIGHT
    features = Features(vocabulary)
    network = Network(features.rows)
    if args.start:
        restore(network, args.start)
    matrices, others = [], []
    for name, value in network.named_parameters():
        if name != "embedding.weight":
            (matrices if value.ndim == 2 and name != "output.weight" else others).append(value)
    groups = [{"params": others}, {"params": [network.embedding.weight], "lr": 8e-3}]
    optimisers = [
        Muon(matrices, lr=4e-3),
        torch.optim.AdamW(groups, lr=3e-3, betas=(0.9, 0.99), weight_decay=0.015, fused=True),
    ]
    pace = LATER_PACE if args.start else 1.0
    peaks = [pace * group["lr"] for optimiser in optimisers for group in optimiser.param_groups]
    parts = [network, *optimisers]
    for part, state in zip(parts, saved.get("states", ()), strict=False):
        part.load_state_dict(state)
    groups = [group for optimiser in optimisers for group in optimiser.param_groups]
    stream = batches(corpus, features, random.Random(saved["step"]))
    totals, started = torch.zeros(len(LOSSES)), time.monotonic()
    for step in range(saved["step"] + 1, args.steps + 1):
        for group, peak in zip(groups, peaks, strict=True):
            group["lr"] = peak * min(step / 60, 1, (args.steps - step + 1) / (0.7 * args.steps))
        for ids, labels in itertools.islice(stream, 2):
            losses = (
                torch.stack(
                    [
                        cross_entropy(
                            scores.flatten(0, 1), labels[:, task].flatten(), reduction="sum"
                        )
                        for task, scores in enumerate(network(ids))
                    ]
                )
                / BATCH_TOKENS
            )
            (losses @ torch.tensor(LOSSES)).backward()
            totals += losses.detach()
        torch.nn.utils.clip_grad_norm_(network.parameters(), 4.0)
        for optimiser in optimisers:
            optimiser.step()
            optimiser.zero_grad()
        if step % 200 == 0 or step == args.steps:
            shown = " ".join(f"{loss / 400:.4f}" for loss in totals.tolist())
            print(f"step {step}, {time.monotonic() - started:.0f} s, losses {shown}", flush=True)
            totals.zero_()
            states = [part.state_dict() for part in parts]
            torch.save({"step": step, "vocabulary": vocabulary, "states": states}, checkpoint)
            export(network, vocabulary, args.work / "weights.npz")


if __name__ == "__main__":
    main()
