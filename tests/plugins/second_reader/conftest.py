from dataclasses import dataclass
from pathlib import Path

import gguf
import numpy as np
import pytest
from ea_plugins.second_reader import SecondReader, store

WIDTH, HIDDEN, HEADS, KEY_HEADS, LAYERS = 96, 128, 6, 2, 2
MERGES = ["Ġ t", "h e", "Ġt he", "Ġ c", "a t", "Ġc at", "Ġcat s"]
TOKENS = [*map(chr, range(33, 324)), *(merge.replace(" ", "") for merge in MERGES), "<|endoftext|>"]


@pytest.fixture(autouse=True)
def folders(tmp_path, monkeypatch):
    """No test touches the user's own model or cache."""
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "data"))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    if not store.data_folder().is_relative_to(tmp_path):
        pytest.skip("This system does not let the folders be moved.")


@dataclass
class Tiny:
    path: Path
    tensors: dict

    def log_probabilities(self, tokens):
        """A plain Llama in floats, to hold the converted one against."""
        size, weights = len(tokens), self.tensors
        rates = 10_000.0 ** -np.linspace(0, 1, WIDTH // HEADS // 2, endpoint=False)
        turns = np.exp(1j * np.outer(range(size), rates))

        def norm(x, name):
            return x / np.sqrt((x * x).mean(-1, keepdims=True) + 1e-5) * weights[name]

        def heads(x, name):
            split = (x @ weights[name].T).reshape(size, -1, WIDTH // HEADS).transpose(1, 0, 2)
            return split.repeat(HEADS // len(split), axis=0)

        def softmax(x):
            return np.exp(x) / np.exp(x).sum(-1, keepdims=True)

        x = weights["token_embd"][[len(TOKENS) - 1, *tokens[:-1]]].astype(float)
        for at in (f"blk.{layer}." for layer in range(LAYERS)):
            q, k, v = (heads(norm(x, at + "attn_norm"), f"{at}attn_{part}") for part in "qkv")
            q, k = ((each.view(complex) * turns).view(float) for each in (q, k))
            match = q @ k.mT / np.sqrt(WIDTH // HEADS) + np.triu(np.full((size, size), -np.inf), 1)
            x += np.hstack(softmax(match) @ v) @ weights[at + "attn_output"].T
            gate, up = (
                norm(x, at + "ffn_norm") @ weights[f"{at}ffn_{p}"].T for p in ("gate", "up")
            )
            x += (gate / (1 + np.exp(-gate)) * up) @ weights[at + "ffn_down"].T
        logits = norm(x, "output_norm") @ weights.get("output", weights["token_embd"]).T
        return np.log(softmax(logits))[range(size), tokens]


@pytest.fixture
def tiny(tmp_path):
    """Writes a GGUF file of a small model with random weights."""

    def write(name="tiny.gguf", seed=0, architecture="llama", family="smollm", more=None):
        shapes = {"token_embd": (len(TOKENS), WIDTH), "output_norm": (WIDTH,)}
        key = WIDTH // HEADS * KEY_HEADS, WIDTH
        layer = {"attn_norm": (WIDTH,), "ffn_norm": (WIDTH,), "attn_k": key, "attn_v": key}
        layer |= dict.fromkeys(["attn_q", "attn_output"], (WIDTH, WIDTH))
        layer |= dict.fromkeys(["ffn_gate", "ffn_up"], (HIDDEN, WIDTH))
        layer["ffn_down"] = WIDTH, HIDDEN
        shapes |= {f"blk.{n}.{part}": shape for n in range(LAYERS) for part, shape in layer.items()}
        random = np.random.default_rng(seed)
        tensors = {
            part: random.normal(len(shape) == 1, 0.1, shape).astype(np.float32)
            for part, shape in (shapes | (more or {})).items()
        }
        writer = gguf.GGUFWriter(tmp_path / name, architecture)
        writer.add_block_count(LAYERS)
        writer.add_embedding_length(WIDTH)
        writer.add_head_count(HEADS)
        writer.add_head_count_kv(KEY_HEADS)
        writer.add_layer_norm_rms_eps(1e-5)
        writer.add_tokenizer_model("gpt2")
        writer.add_tokenizer_pre(family)
        writer.add_token_list(TOKENS)
        writer.add_token_merges(MERGES)
        for part, values in tensors.items():
            writer.add_tensor(f"{part}.weight", values)
        writer.write_header_to_file()
        writer.write_kv_data_to_file()
        writer.write_tensors_to_file()
        writer.close()
        return Tiny(tmp_path / name, tensors)

    return write


@pytest.fixture
def reader(tiny):
    model = SecondReader()
    model.install(tiny().path, lambda *step: None)
    return model
