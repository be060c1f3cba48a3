"""Writes the weights in the form that ships, and reads them back to train further."""

from __future__ import annotations

from pathlib import Path

import numpy as np
import torch

from editors_assistant.model.labels import RELATIONS, TAGS

from .faults import EDITS, GAPS
from .network import Network

#: What a new output starts at, so that it is rare until it has been learnt.
NEW_BIAS = -4.0


def export(network: Network, vocabulary: list[str], path: Path) -> None:
    """Write the weights small: embeddings in eight bits with a scale to each row."""
    weights = {name: value.numpy() for name, value in network.state_dict().items()}
    table = weights.pop("embedding.weight")
    scales = np.abs(table).max(axis=1, keepdims=True) / 127
    lists = {"vocabulary": vocabulary, "edits": EDITS, "gaps": GAPS}
    np.savez(
        path.with_suffix(".new.npz"),
        embedding=np.round(table / scales).astype(np.int8),
        scales=scales,
        **{name: np.frombuffer("\n".join(items).encode(), "u1") for name, items in lists.items()},
        **{name: value.astype(np.float16) for name, value in weights.items()},
    )
    path.with_suffix(".new.npz").replace(path)


def stored_vocabulary(path: Path) -> list[str]:
    return _names(np.load(path)["vocabulary"])


def restore(network: Network, path: Path) -> None:
    """The network may have more words, after the old ones, and more edits, in any order."""
    stored = dict(np.load(path))
    words, edits, gaps = (_names(stored.pop(name)) for name in ("vocabulary", "edits", "gaps"))
    table = stored.pop("embedding") * stored.pop("scales")
    unknown = table[-len(words) - 1]
    new_words = np.tile(unknown, (network.embedding.num_embeddings - len(table), 1))
    stored["embedding.weight"] = np.concatenate([table, new_words])
    old = {output: row for row, output in enumerate(_outputs(edits, gaps))}
    rows = np.array([old.get(output, -1) for output in _outputs(EDITS, GAPS)])
    stored["output.weight"] = stored["output.weight"][rows] * (rows >= 0)[:, None]
    stored["output.bias"] = np.where(rows >= 0, stored["output.bias"][rows], NEW_BIAS)
    network.load_state_dict({name: torch.tensor(value).float() for name, value in stored.items()})


def _outputs(edits: list[str] | tuple[str, ...], gaps: list[str] | tuple[str, ...]) -> list[object]:
    heads = TAGS, RELATIONS, edits, gaps
    return [(head, name) for head, names in enumerate(heads) for name in names]


def _names(stored: np.ndarray) -> list[str]:
    return stored.tobytes().decode().split("\n")
