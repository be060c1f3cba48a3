"""Runs the converted model."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path

from .batches import Tree, batches, graph_inputs
from .store import GRAPH, Manifest


class Runtime:
    def __init__(self, manifest: Manifest, folder: Path) -> None:
        # ONNX Runtime reports on its use over the network, unless this is set before it loads.
        os.environ["ORT_DISABLE_TELEMETRY"] = "1"
        import onnxruntime

        onnxruntime.disable_telemetry_events()
        options = onnxruntime.SessionOptions()
        # The engine has a worker to each core already, and a process with threads cannot fork.
        options.intra_op_num_threads = 1
        # No two runs have the same shapes, so a plan of their memory would only pile up.
        options.enable_mem_pattern = False
        options.log_severity_level = 4
        self._session = onnxruntime.InferenceSession(
            str(folder / GRAPH), options, providers=["CPUExecutionProvider"]
        )
        self._manifest = manifest

    def answer(self, trees: Sequence[Tree]) -> None:
        """Fill in each tree's answers."""
        for batch in batches(trees):
            inputs = graph_inputs(batch, self._manifest.heads, self._manifest.key_heads)
            answers = iter(self._session.run(None, inputs)[0].tolist())
            for tree in batch:
                tree.answers = [next(answers) for _ in tree.questions]
