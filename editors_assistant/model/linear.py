"""A layer's weights and bias, multiplied in the quickest way that the processor has."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from . import _kernels
from .prices import Floats

Linear = Callable[[Floats], Floats]


def linear(weights: Floats, bias: Floats) -> Linear:
    """`weights` has a row for each output, as in PyTorch."""
    return (in_integers if _kernels.HAS_PRODUCTS else in_floats)(weights, bias)


def in_floats(weights: Floats, bias: Floats) -> Linear:
    columns = np.ascontiguousarray(weights.T)

    def apply(inputs: Floats) -> Floats:
        outputs: Floats = inputs @ columns
        outputs += bias
        return outputs

    return apply


def in_integers(weights: Floats, bias: Floats) -> Linear:
    """See products.h. Its rounding is about as fine as that of the stored weights."""
    width, size = weights.shape
    spare = -width % _kernels.PANEL_WIDTH
    weights, bias = np.pad(weights, ((0, spare), (0, 0))), np.pad(bias, (0, spare))
    scales = np.linalg.norm(weights, axis=1) / _kernels.LENGTH + np.float32(1e-20)
    integers = np.rint(weights / scales[:, None]).astype(np.int16)
    # Panel by panel, then by pair of inputs, then by column.
    panels = integers.reshape(-1, _kernels.PANEL_WIDTH, size // 2, 2).swapaxes(1, 2).ravel()

    def apply(inputs: Floats) -> Floats:
        outputs = np.empty((len(inputs), width + spare), dtype=np.float32)
        _kernels.multiply(np.ascontiguousarray(inputs), panels, scales, bias, outputs)
        return outputs[:, :width]

    return apply
