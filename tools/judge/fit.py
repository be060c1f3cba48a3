"""Fit the judge's first three rounds to the gathered cases, and write them into the package.

python -m tools.judge.fit WORK

It also fits on two thirds of the texts at a time, reports on the rest, and keeps those odds in
WORK/odds.npy for the second reader's round.
"""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch
from torch import nn

from editors_assistant.judging.weigher import DATA, Weigher

from .cases import Cases, load

#: Right proposals weigh this much more while fitting, so that the network attends to them.
EMPHASIS = 6.0
BATCH = 512
#: What the cloze model tells.
CLOZE = {"old fit", "old chance", "new fit", "new chance", "left fit", "right fit"}
CLOZE |= {"cloze gain", "cloze gain behind"}
CLOZE_AFTERWARDS = {"neighbours' gain", "others' gain", "gain in all", "gain in all behind"}
#: What only the second look finds out.
SECOND_LOOK = {"price afterwards", "price round about afterwards", "suspicion cleared", "settled"}
SECOND_LOOK |= {"cost afterwards", "parse gain", "faults afterwards", "faults mended"}
SECOND_LOOK |= {"parse gain behind", "suspicion cleared behind"} | CLOZE_AFTERWARDS


class Size(NamedTuple):
    """Several networks are fitted, and their log-odds averaged."""

    networks: int
    hidden: int
    epochs: int
    decay: float = 0.1


FIRST, SECOND = Size(1, 32, 10), Size(4, 48, 15)


def fitted(cases: Cases, size: Size, chosen: np.ndarray | None = None) -> dict[str, np.ndarray]:
    """The weights of a Weigher, from the chosen rows."""
    rows = np.flatnonzero(cases.weights if chosen is None else chosen)
    is_flag = np.isin(cases.table, (-1, 0, 1, 2, 3)).all(axis=0)
    least, most = np.quantile(cases.table, (0.002, 0.998), axis=0)
    least = np.where(is_flag, cases.table.min(axis=0), least)
    most = np.where(is_flag, cases.table.max(axis=0), most)
    clipped = cases.table[rows].clip(least, most)
    mean, scale = clipped.mean(axis=0), np.where(is_flag, 1, clipped.std(axis=0) + 1e-3)
    weights = cases.weights * np.where(cases.right, EMPHASIS, 1.0)
    tensors = [
        torch.tensor(a).float()
        for a in ((clipped - mean) / scale, cases.right[rows], weights[rows])
    ]
    parts = zip(*(_network(*tensors, size, seed) for seed in range(size.networks)), strict=True)
    direct, bias, hidden, hidden_bias, output, output_bias = map(np.concatenate, parts)
    direct, hidden = direct.mean(axis=0) / scale, hidden / scale
    arrays = {
        "least": least,
        "most": most,
        "direct": direct,
        "hidden": hidden.T,
        "hidden_bias": hidden_bias - hidden @ mean,
        "output": output.ravel() / size.networks,
        "bias": (bias + output_bias).mean() - direct @ mean - np.log(EMPHASIS),
    }
    return {"names": np.array(cases.names)} | {n: np.float32(a) for n, a in arrays.items()}


def _network(
    inputs: torch.Tensor, right: torch.Tensor, weights: torch.Tensor, size: Size, seed: int
) -> list[np.ndarray]:
    torch.manual_seed(seed)
    direct = nn.Linear(inputs.shape[1], 1)
    nn.init.zeros_(direct.weight)
    layers = nn.Linear(inputs.shape[1], size.hidden), nn.ReLU(), nn.Dropout(0.1)
    deep = nn.Sequential(*layers, nn.Linear(size.hidden, 1))
    groups = [
        {"params": direct.parameters(), "weight_decay": size.decay / 5},
        {"params": deep.parameters(), "weight_decay": size.decay},
    ]
    optimiser, steps = torch.optim.AdamW(groups, lr=6e-3), size.epochs * len(right) // BATCH
    schedule = torch.optim.lr_scheduler.LinearLR(optimiser, 1, 0.01, steps)
    for _ in range(steps):
        batch = torch.randint(len(right), (BATCH,))
        odds = (direct(inputs[batch]) + deep(inputs[batch]))[:, 0]
        loss = nn.functional.binary_cross_entropy_with_logits(odds, right[batch], weights[batch])
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        schedule.step()
    return [value.detach().numpy() for part in (direct, deep) for value in part.parameters()]


def held_out_odds(cases: Cases, size: Size) -> np.ndarray:
    """Each row's log-odds, from a network that was not fitted on its text."""
    odds, folds = np.zeros(len(cases.rows)), cases.numbers // 7 % 3
    for fold in range(3):
        weigher = Weigher(fitted(cases, size._replace(networks=1), folds != fold))
        odds[folds == fold] = weigher.of_table(cases.table[folds == fold])
    return odds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    work = parser.parse_args().work
    torch.set_num_threads(1)
    texts, rows = load(work)
    cases = Cases(texts, rows, SECOND_LOOK)
    np.savez(DATA / "cloze.npz", **fitted(cases, FIRST))
    np.savez(DATA / "first-look.npz", **fitted(cases.without(CLOZE), FIRST))
    cases = Cases(texts, [row for row in rows if row.is_reread])
    np.savez(DATA / "second-look.npz", **fitted(cases, SECOND))
    np.save(work / "odds.npy", odds := held_out_odds(cases, SECOND))
    cases.report(odds)
    cases.calibration(odds)


if __name__ == "__main__":
    main()
