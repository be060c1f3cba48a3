"""A layer's weights and bias, multiplied in the quickest way that the processor has."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from . import _kernels
from .prices import Floats

Linear = Callable[[Floats], Floats]


def linear(weights: Floats, bias: Floats) -> Linear:
    """`weights` has a row for each output, as in PyTorch."""
    return (InIntegers if _kernels.HAS_PRODUCTS else in_floats)(weights, bias)


def in_floats(weights: Floats, bias: Floats) -> Linear:
    columns = np.ascontiguousarray(weights.T)

    def apply(inputs: Floats) -> Floats:
        outputs: Floats = inputs @ columns
        outputs += bias
        return outputs

    return apply


class InIntegers:
    """See products.h. Its rounding is about as fine as that of the stored weights."""

    def __init__(self, weights: Floats, bias: Floats) -> None:
        self._width, size = weights.shape
        if spare := -self._width % _kernels.PANEL_WIDTH:
            weights, bias = np.pad(weights, ((0, spare), (0, 0))), np.pad(bias, (0, spare))
        self.scales = np.linalg.norm(weights, axis=1) / _kernels.LENGTH + np.float32(1e-20)
        self.bias = bias
        integers = np.rint(weights / self.scales[:, None]).astype(np.int16)
        # Panel by panel, then by pair of inputs, then by column.
        pairs = integers.view(np.int32).reshape(-1, _kernels.PANEL_WIDTH, size // 2)
        self.panels = pairs.swapaxes(1, 2).ravel().view(np.int16)

    def __call__(self, inputs: Floats) -> Floats:
        outputs = np.empty((len(inputs), len(self.bias)), dtype=np.float32)
        inputs = np.ascontiguousarray(inputs)
        _kernels.multiply(inputs, self.panels, self.scales, self.bias, outputs)
        return outputs[:, : self._width]
