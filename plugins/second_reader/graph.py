"""Writes a model as an ONNX graph that multiplies in 8-bit integers and reads trees of tokens.

A few of a transformer's channels are hundreds of times larger than the rest, and rounding to their
scale would wipe the rest out. So each input is first rotated, which spreads them over all the
channels, and the weights are rotated back (Ashkboos et al., "QuaRot", 2024). All but one of the
rotations are folded into the weights, and cost nothing. batches.py describes the graph's inputs.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import count
from math import gcd
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import NDArray
from onnx import NodeProto, TensorProto, helper, numpy_helper

from .gguf_file import Floats, GgufModel
from .store import GRAPH, MAX_TOKENS, WEIGHTS

#: Seven bits, since AVX2 adds pairs of products in 16 bits, and eight would overflow.
_LARGEST_WEIGHT = 63
_LARGEST_INPUT = 127
#: A rotated and normalised channel is close to a standard normal, so it stays within this.
_NORMAL_RANGE = 4.2
#: The rotation that cannot be folded mixes this many channels at a time.
_MIXED_CHANNELS = 32
#: The runtime maps a tensor from the file, without copying it, if it starts on a page.
_PAGE = 4096
_RUNTIME = "com.microsoft"
_INDEX_INPUTS = ("tokens", "positions", "queries", "keys", "unpadded", "asked", "answers")


def write_graph(model: GgufModel, folder: Path, advance: Callable[[int, int], None]) -> None:
    layers = model.shape.layers
    with (folder / WEIGHTS).open("wb") as weights:
        graph = _Graph(weights)
        network = _Network(model, graph)
        state = network.embed()
        for layer in range(layers):
            advance(layer, layers + 1)
            state = graph.add("Add", state, network.attend(state, f"blk.{layer}"))
            if layer == layers - 1:
                # From here on, tokens that are only context have nothing to pass on.
                state = graph.add("Gather", state, "asked")
            state = graph.add("Add", state, network.feed_forward(state, f"blk.{layer}"))
        (folder / GRAPH).write_bytes(graph.serialise(network.predict(state)))
        advance(layers + 1, layers + 1)


class _Graph:
    """Nodes and constants. Large constants go straight to a file, so that memory stays low."""

    def __init__(self, weights: BinaryIO) -> None:
        self._weights = weights
        self._nodes: list[NodeProto] = []
        self._constants: list[TensorProto] = []
        self._names = (f"v{number}" for number in count())

    def add(self, operator: str, *inputs: Any, **attributes: Any) -> str:
        """The name of a new node's output. An input is a name or a constant."""
        return self.add_many(1, operator, *inputs, **attributes)[0]

    def add_many(self, outputs: int, operator: str, *inputs: Any, **attributes: Any) -> list[str]:
        given = [each if isinstance(each, str) else self.constant(each) for each in inputs]
        names = [next(self._names) for _ in range(outputs)]
        self._nodes.append(helper.make_node(operator, given, names, **attributes))
        return names

    def constant(self, value: Any) -> str:
        array: NDArray[Any] = np.asarray(value, np.int64 if isinstance(value, list) else None)
        name = next(self._names)
        if array.nbytes < _PAGE:
            self._constants.append(numpy_helper.from_array(array, name))
            return name
        self._weights.write(bytes(-self._weights.tell() % _PAGE))
        kind = helper.np_dtype_to_tensor_dtype(array.dtype)
        tensor = TensorProto(name=name, dims=array.shape, data_type=kind)
        tensor.data_location = TensorProto.EXTERNAL
        place = {"location": WEIGHTS, "offset": self._weights.tell(), "length": array.nbytes}
        for key, setting in place.items():
            tensor.external_data.add(key=key, value=str(setting))
        self._weights.write(array.tobytes())
        self._constants.append(tensor)
        return name

    def serialise(self, output: str) -> bytes:
        declare = helper.make_tensor_value_info
        inputs = [declare(name, TensorProto.INT64, None) for name in _INDEX_INPUTS]
        inputs.append(declare("mask", TensorProto.FLOAT, None))
        outputs = [declare(output, TensorProto.FLOAT, None)]
        graph = helper.make_graph(self._nodes, "reader", inputs, outputs, self._constants)
        versions = [helper.make_opsetid("", 17), helper.make_opsetid(_RUNTIME, 1)]
        model = helper.make_model(graph, ir_version=8, opset_imports=versions)
        return bytes(model.SerializeToString())


class _Network:
    """The parts of a Llama, each as nodes of the graph. States have a row for each token."""

    def __init__(self, model: GgufModel, graph: _Graph) -> None:
        self._tensor, self._shape, self._graph = model.tensor, model.shape, graph
        self._add = graph.add
        width, head_width = self._shape.width, self._shape.head_width
        self._rotation = _rotation(width)
        self._head_rotation = _rotation(head_width)
        self._ones = graph.constant(np.ones(width, np.float32))
        rates = self._shape.rope_base ** -(np.arange(0, head_width, 2) / head_width)
        # The runtime wants a row for each token of a run, and a tree holds up to two windows.
        angles = np.outer(np.arange(2 * MAX_TOKENS), rates)
        self._waves = [graph.constant(wave(angles).astype(np.float32)) for wave in (np.cos, np.sin)]

    def embed(self) -> str:
        table = (self._tensor("token_embd") @ self._rotation).astype(np.float16)
        return self._add("Cast", self._add("Gather", table, "tokens"), to=TensorProto.FLOAT)

    def attend(self, state: str, layer: str) -> str:
        add, head_width = self._add, self._shape.head_width
        normal = self._normalise(state)
        to_query, to_key, to_value = (
            self._reading(f"{layer}.attn_{part}", f"{layer}.attn_norm") for part in "qkv"
        )
        to_value = _rotate_blocks(to_value.T, self._head_rotation).T
        query = self._turn(self._product(normal, to_query * head_width**-0.5))
        key = self._turn(self._product(normal, to_key))
        value = self._product(normal, to_value)

        def pick(heads: str, rows: str) -> str:
            return add("Gather", add("Reshape", heads, [-1, head_width]), rows)

        match = add(
            "FusedMatMul", pick(query, "queries"), pick(key, "keys"), transB=1, domain=_RUNTIME
        )
        mixed = add("MatMul", add("Softmax", add("Add", match, "mask")), pick(value, "keys"))
        joined = add("Reshape", pick(mixed, "unpadded"), [-1, self._shape.width])
        weights = _rotate_blocks(self._tensor(f"{layer}.attn_output"), self._head_rotation)
        return self._scaled_product(joined, self._rotation.T @ weights)

    def feed_forward(self, state: str, layer: str) -> str:
        add, normal = self._add, self._normalise(state)
        gate, up = (
            self._product(normal, self._reading(f"{layer}.ffn_{part}", f"{layer}.ffn_norm"))
            for part in ("gate", "up")
        )
        hidden = add("Mul", add("QuickGelu", gate, alpha=1.0, domain=_RUNTIME), up)
        weights = self._tensor(f"{layer}.ffn_down")
        size = weights.shape[1]
        mixer = _rotation(gcd(size, _MIXED_CHANNELS))
        mixed = add("MatMul", add("Reshape", hidden, [-1, len(mixer)]), mixer)
        weights = self._rotation.T @ _rotate_blocks(weights, mixer)
        return self._scaled_product(add("Reshape", mixed, [-1, size]), weights)

    def predict(self, state: str) -> str:
        weights = self._reading("output", "output_norm")
        # What all tokens share changes no probability, and would use up the integers' range.
        weights -= weights.mean(axis=0)
        logits = self._product(self._normalise(state), weights)
        return self._add("GatherND", self._add("LogSoftmax", logits), "answers")

    def _reading(self, name: str, norm: str) -> Floats:
        """Weights that read the rotated state, with the gains of the norm before them."""
        return (self._tensor(name) * self._tensor(norm)) @ self._rotation

    def _normalise(self, state: str) -> str:
        epsilon = self._shape.epsilon
        normal = self._add("SimplifiedLayerNormalization", state, self._ones, epsilon=epsilon)
        return self._round(normal, _NORMAL_RANGE)

    def _round(self, values: str, limit: float) -> str:
        step = np.float32(limit / _LARGEST_INPUT)
        return self._add("QuantizeLinear", values, step, np.uint8(_LARGEST_INPUT + 1))

    def _product(self, integers: str, weights: Floats, limit: float = _NORMAL_RANGE) -> str:
        steps = np.maximum(np.abs(weights).max(axis=1), 1e-20) / np.float32(_LARGEST_WEIGHT)
        rounded = np.rint(weights.T / steps).astype(np.int8)
        step, zero = np.float32(limit / _LARGEST_INPUT), np.uint8(_LARGEST_INPUT + 1)
        return self._add(
            "MatMulIntegerToFloat", integers, rounded, step, steps, zero, domain=_RUNTIME
        )

    def _scaled_product(self, values: str, weights: Floats) -> str:
        """Each token has a scale of its own, so that none affects the score of another."""
        add = self._add
        largest = add("Max", add("ReduceMax", add("Abs", values), axes=[-1]), np.float32(1e-20))
        integers = self._round(add("Div", values, largest), 1.0)
        return add("Mul", self._product(integers, weights, 1.0), largest)

    def _turn(self, heads: str) -> str:
        """Rotary positions. GGUF keeps the two channels of each pair side by side."""
        inputs = self._add("Unsqueeze", heads, [0]), "positions", *self._waves
        return self._add("RotaryEmbedding", *inputs, interleaved=1, domain=_RUNTIME)


def _rotation(size: int) -> Floats:
    """A Hadamard matrix spreads a channel most evenly. Other sizes get a seeded random one."""
    matrix = np.ones((1, 1))
    while size % (2 * len(matrix)) == 0:
        matrix = np.block([[matrix, matrix], [matrix, -matrix]]) / np.sqrt(2)
    random = np.random.default_rng(size)
    rest = size // len(matrix)
    matrix = np.kron(np.linalg.qr(random.normal(size=(rest, rest))).Q, matrix)
    rotation: Floats = (random.choice([-1, 1], (size, 1)) * matrix).astype(np.float32)
    return rotation


def _rotate_blocks(weights: Floats, rotation: Floats) -> Floats:
    """Each row, rotated in stretches as long as the rotation is wide."""
    return (weights.reshape(-1, len(rotation)) @ rotation).reshape(weights.shape)
