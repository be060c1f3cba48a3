"""Reads a Llama-shaped model, and its vocabulary, from a GGUF file."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import gguf
import numpy as np
from numpy.typing import NDArray

from .tokenizer import WORD_PATTERNS

Floats = NDArray[np.float32]

_LAYER_TENSORS = "attn_norm attn_q attn_k attn_v attn_output ffn_norm ffn_gate ffn_up ffn_down"


class Unsupported(Exception):
    """What a sound file has that cannot be run, to follow "it has"."""


@dataclass(frozen=True)
class Shape:
    layers: int
    width: int
    heads: int
    key_heads: int
    rope_base: float
    epsilon: float

    @property
    def head_width(self) -> int:
        return self.width // self.heads


class GgufModel:
    """A damaged file raises whatever the `gguf` library makes of it."""

    def __init__(self, path: Path) -> None:
        reader = gguf.GGUFReader(path)
        self._fields = reader.fields
        self._tensors = {tensor.name: tensor for tensor in reader.tensors}
        if (architecture := self._field("general.architecture")) != "llama":
            raise Unsupported(f"the architecture “{architecture}”")
        heads = self._field("llama.attention.head_count")
        self.shape = Shape(
            layers=self._field("llama.block_count"),
            width=self._field("llama.embedding_length"),
            heads=heads,
            key_heads=self._field("llama.attention.head_count_kv", heads),
            rope_base=self._field("llama.rope.freq_base", 10_000.0),
            epsilon=self._field("llama.attention.layer_norm_rms_epsilon"),
        )
        self._refuse_extras()

    def _refuse_extras(self) -> None:
        """To pass over a part of the model would give wrong scores, and no error."""
        known = {"token_embd.weight", "output_norm.weight", "output.weight"}
        for name in _LAYER_TENSORS.split():
            known.update(f"blk.{layer}.{name}.weight" for layer in range(self.shape.layers))
        if unknown := sorted(set(self._tensors) - known):
            raise Unsupported(f"the tensor “{unknown[0]}”")
        rotated = self._field("llama.rope.dimension_count", self.shape.head_width)
        scaling = self._field("llama.rope.scaling.type", "none")
        if rotated != self.shape.head_width or scaling != "none":
            raise Unsupported("scaled or partial rotary positions")

    def tensor(self, name: str) -> Floats:
        """A matrix has a row for each output."""
        if name == "output" and "output.weight" not in self._tensors:
            name = "token_embd"
        tensor = self._tensors[f"{name}.weight"]
        values: Floats = gguf.dequantize(tensor.data, tensor.tensor_type).astype(np.float32)
        if not np.isfinite(values).all():
            raise ValueError(f"{name} holds something that is not a number")
        return values

    def start_token(self) -> int:
        """What stood before each document in training. A chat model's own start is for chats."""
        tokens: list[str] = self._field("tokenizer.ggml.tokens")
        if "<|endoftext|>" in tokens:
            return tokens.index("<|endoftext|>")
        return int(self._field("tokenizer.ggml.bos_token_id"))

    def tokenizer(self) -> dict[str, Any]:
        """The arguments of a Tokenizer."""
        kind, family = self._field("tokenizer.ggml.model"), self._field("tokenizer.ggml.pre", "")
        if kind != "gpt2" or family not in WORD_PATTERNS:
            raise Unsupported(f"the tokenizer “{family if kind == 'gpt2' else kind}”")
        lists = {name: self._field(f"tokenizer.ggml.{name}") for name in ("tokens", "merges")}
        return {"family": family, **lists}

    def _field(self, name: str, default: object = None) -> Any:
        if name not in self._fields and default is not None:
            return default
        return self._fields[name].contents()
