"""One direction of one layer of an LSTM."""

from __future__ import annotations

import numpy as np

from ._kernels import advance, recur
from .features import Ids
from .linear import InIntegers, linear
from .prices import Floats


class Lstm:
    """`name` is that of its weights in PyTorch, with {} for the part."""

    def __init__(self, weights: dict[str, Floats], name: str) -> None:
        parts = ("weight_ih", "weight_hh", "bias_ih", "bias_hh")
        of_input, of_state, *biases = (weights[name.format(part)] for part in parts)
        self.width = of_state.shape[1]
        # A sigmoid is a scaled tanh, so halving the gates' weights lets one tanh serve all four.
        scale = np.repeat(np.array([0.5, 0.5, 1, 0.5], dtype=np.float32), self.width)
        both, bias = np.hstack([of_input, of_state]), biases[0] + biases[1]
        self._gates = linear(both * scale[:, None], bias * scale)

    def run(self, inputs: Floats, lengths: Ids, backwards: bool, outputs: Floats) -> None:
        """Take one step of every sentence at a time. The sentences come longest first."""
        gates = self._gates
        state, cells = np.zeros((2, len(lengths), self.width), dtype=np.float32)
        if isinstance(gates, InIntegers):
            recur(
                inputs, lengths, backwards, gates.panels, gates.scales, gates.bias, cells, outputs
            )
            return
        ends = np.cumsum(lengths)
        firsts, way = (ends - 1, -1) if backwards else (ends - lengths, 1)
        alive = (np.arange(lengths[0])[:, None] < lengths).sum(axis=1).tolist()
        for step, count in enumerate(alive):
            places, state = firsts[:count] + way * step, state[:count]
            advance(gates(np.concatenate([inputs[places], state], axis=1)), cells, state)
            outputs[places] = state
