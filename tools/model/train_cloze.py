"""Train the cloze model, resuming from WORK/cloze.pt, and write WORK/cloze.npz as it goes.

python -m tools.model.train_cloze DATA WORK --steps 8000
"""

from __future__ import annotations

import argparse
import itertools
import random
import time
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor, nn

from editors_assistant.model.features import Features
from editors_assistant.model.pairs import DATA
from editors_assistant.text.sentences import split_sentences
from editors_assistant.text.tokens import fold, tokenise

from .network import Muon
from .prose import runs
from .weights import stored_vocabulary

WIDTH, STATE, SUM, PRODUCT, HIDDEN = 128, 256, 256, 128, 256
#: How many times each source is seen. Under 1, it is the share that is sampled.
SIGHTS = {
    "technical": 3.0,
    "textbooks": 2.5,
    "fiction": 1.8,
    "oanc": 1.7,
    "speeches": 1.0,
    "novels": 0.45,
    "wikipedia": 0.3,
}
LONGEST = 60
#: A step takes this many batches, each of sentences of one length.
BATCHES, BATCH_TOKENS = 3, 1500
#: The weight of the loss that keeps each place's chances summing to one.
NORMALISING = 0.05
#: An embedding is stored in this many levels either side of nought, so that it compresses well.
LEVELS = 12


class Batch(NamedTuple):
    #: The features of each different word in it, as written and as folded.
    written: Tensor
    folded: Tensor
    #: Which of those each token is.
    inputs: Tensor
    targets: Tensor


class Cloze(nn.Module):
    """editors_assistant/model/cloze.py mirrors it."""

    def __init__(self, rows: int) -> None:
        super().__init__()
        self.embedding = nn.EmbeddingBag(rows, WIDTH, mode="sum")
        self.forwards, self.backwards = nn.LSTM(WIDTH, STATE), nn.LSTM(WIDTH, STATE)
        self.left, self.right = (nn.Linear(STATE, SUM + PRODUCT) for _ in range(2))
        self.hidden, self.output = nn.Linear(SUM + PRODUCT, HIDDEN), nn.Linear(HIDDEN, WIDTH)
        self.nothing = nn.Parameter(torch.zeros(1, WIDTH))

    def forward(self, batch: Batch, first_gap: int) -> tuple[Tensor, Tensor]:
        """The losses in telling each word, and every other gap, from the batch's other words."""
        words = nn.functional.embedding(batch.inputs.T, self.embedding(batch.written))
        edge = words.new_zeros(1, words.shape[1], STATE)
        left = self.left(torch.cat([edge, self.forwards(words)[0]]))
        right = self.right(torch.cat([self.backwards(words.flip(0))[0].flip(0), edge]))
        gaps = slice(first_gap, None, 2)
        left, right = (
            torch.cat(sides).flatten(0, 1).split([SUM, PRODUCT], -1)
            for sides in ((left[:-1], left[gaps]), (right[1:], right[gaps]))
        )
        joined = torch.cat([(left[0] + right[0]).relu(), left[1] * right[1]], -1)
        places = self.output(self.hidden(joined).relu())
        choices = torch.cat([self.embedding(batch.folded), self.nothing])
        targets = torch.full((len(places),), len(choices) - 1)
        targets[: batch.targets.numel()] = batch.targets.T.flatten()
        # With the words' shares added here, the network learns what the context adds to them.
        shares = (targets.bincount() / len(targets)).log()
        scores = torch.addmm(shares, places, choices.T)
        chosen = scores.log_softmax(-1).gather(1, targets[:, None])[:, 0]
        own = (places * choices[targets]).sum(-1) + shares[targets]
        return -chosen.sum(), (own - chosen).square().sum()


def batches(paragraphs: list[str], features: Features, chance: random.Random) -> Iterator[Batch]:
    waiting: dict[int, list[str]] = defaultdict(list)
    while True:
        for paragraph in chance.sample(paragraphs, len(paragraphs)):
            for tokens in split_sentences(tokenise(paragraph)):
                if 3 <= (length := len(tokens)) <= LONGEST:
                    waiting[length] += [token.text for token in tokens]
                    if len(waiting[length]) >= BATCH_TOKENS:
                        yield _batch(waiting.pop(length), length, features)


def _batch(words: list[str], length: int, features: Features) -> Batch:
    written: dict[str, int] = {}
    inputs = torch.tensor([written.setdefault(word, len(written)) for word in words])
    folded: dict[str, int] = {}
    targets = torch.tensor([folded.setdefault(fold(word), len(folded)) for word in written])
    ids = (torch.from_numpy(features.alone(each)) for each in (written, folded))
    return Batch(*ids, inputs.view(-1, length), targets[inputs].view(-1, length))


def sighted(data: Path) -> list[str]:
    """Each paragraph as often as it should be seen."""
    chance, seen, paragraphs = random.Random(1), set(), []
    for source, run in runs(data, kept_back=False):
        for paragraph in run:
            if paragraph not in seen:
                paragraphs += [paragraph] * int(SIGHTS[source] + chance.random())
                seen.add(paragraph)
    return paragraphs


def export(network: Cloze, path: Path) -> None:
    """Write each table of weights as small whole numbers, with a scale to each row."""
    arrays = {}
    for name, value in network.state_dict().items():
        arrays[name] = weights = value.numpy()
        if weights.ndim == 2:
            levels = LEVELS if name == "embedding.weight" else 127
            arrays[f"{name}.scales"] = scales = np.abs(weights).max(axis=1, keepdims=True) / levels
            arrays[name] = np.round(weights / scales).astype(np.int8)
    np.savez_compressed(path.with_suffix(".new.npz"), **arrays)
    path.with_suffix(".new.npz").replace(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("work", type=Path)
    parser.add_argument("--steps", type=int, default=8_000)
    parser.add_argument("--threads", type=int, default=1)
    args = parser.parse_args()
    torch.set_num_threads(args.threads)
    torch.set_flush_denormal(True)
    torch.manual_seed(1)
    # It starts from what the other model has learnt of each word.
    features = Features(stored_vocabulary(DATA / "weights.npz"))
    network = Cloze(features.rows)
    with np.load(DATA / "weights.npz") as stored:
        known = torch.tensor(stored["embedding"] * stored["scales"])
    network.embedding.weight.data = 0.12 * known / known.std()
    table = network.embedding.weight
    weights = [value for value in network.parameters() if value is not table]
    groups = [{"params": [w for w in weights if len(w) == w.numel() or len(w) == 1]}]
    groups += [{"params": [table], "lr": 1e-2}]
    optimisers = [
        Muon([w for w in weights if w.numel() > len(w) > 1], lr=6e-3),
        torch.optim.AdamW(groups, lr=3e-3, betas=(0.9, 0.99), weight_decay=0.02, fused=True),
    ]
    peaks = [group["lr"] for optimiser in optimisers for group in optimiser.param_groups]
    checkpoint, parts = args.work / "cloze.pt", [network, *optimisers]
    saved = torch.load(checkpoint) if checkpoint.exists() else {"step": 0}
    for part, state in zip(parts, saved.get("states", ()), strict=False):
        part.load_state_dict(state)
    groups = [group for optimiser in optimisers for group in optimiser.param_groups]
    stream = batches(sighted(args.data), features, random.Random(saved["step"]))
    total, started = 0.0, time.monotonic()
    for step in range(saved["step"] + 1, args.steps + 1):
        for group, peak in zip(groups, peaks, strict=True):
            group["lr"] = peak * min(step / 60, 1, (args.steps - step + 1) / (0.7 * args.steps))
        for batch in itertools.islice(stream, BATCHES):
            loss, unnormalised = network(batch, step % 2)
            ((loss + NORMALISING * unnormalised) / BATCH_TOKENS).backward()
            total += loss.item() / batch.inputs.numel() / BATCHES
        torch.nn.utils.clip_grad_norm_(network.parameters(), 4.0)
        for optimiser in optimisers:
            optimiser.step()
            optimiser.zero_grad()
        if step % 100 == 0 or step == args.steps:
            print(f"step {step}, {time.monotonic() - started:.0f} s, {total / 100:.3f}", flush=True)
            total = 0.0
            torch.save({"step": step, "states": [part.state_dict() for part in parts]}, checkpoint)
            export(network, args.work / "cloze.npz")


if __name__ == "__main__":
    main()
