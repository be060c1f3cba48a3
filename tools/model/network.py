"""The network in PyTorch, and its optimiser. editors_assistant/model/network.py mirrors it."""

from __future__ import annotations

from collections.abc import Iterable

import torch
from torch import Tensor, nn

from editors_assistant.model.labels import RELATIONS, TAGS

from .faults import EDITS, GAPS

WIDTH, ARC, MESSAGE, HIDDEN, REACH = 128, 80, 40, 160, 16
OUTPUTS = (len(TAGS), len(RELATIONS), len(EDITS), len(GAPS))


class Network(nn.Module):
    """A BiLSTM that attaches each word to a head, then passes a message each way along the arcs.

    The messages let a verb hear from its subject however far off it is.
    """

    def __init__(self, rows: int) -> None:
        super().__init__()
        self.embedding = nn.EmbeddingBag(rows, WIDTH, mode="sum")
        nn.init.normal_(self.embedding.weight, std=0.1)
        self.lstm = nn.LSTM(WIDTH, WIDTH, num_layers=2, bidirectional=True, batch_first=True)
        self.views = nn.Linear(2 * WIDTH, 2 * ARC + 2 * MESSAGE)
        self.query = nn.Linear(ARC, ARC)
        self.distance = nn.Parameter(torch.zeros(2 * REACH + 1))
        self.hidden = nn.Linear(3 * WIDTH + 2 * MESSAGE, HIDDEN)
        self.output = nn.Linear(HIDDEN, sum(OUTPUTS))

    def forward(self, ids: Tensor) -> tuple[Tensor, ...]:
        """Scores for arcs, tags, relations, edits and gaps, for sentences of one length."""
        batch, length, _ = ids.shape
        words = self.embedding(ids.flatten(0, 1)).view(batch, length, WIDTH)
        states, _ = self.lstm(words)
        dependent, head, up, down = (
            self.views(states).relu().split([ARC, ARC, MESSAGE, MESSAGE], -1)
        )
        places = torch.arange(length)
        apart = (places[None] - places[:, None]).clamp(-REACH, REACH) + REACH
        arcs = self.query(dependent) @ head.mT + self.distance[apart]
        attached = arcs.softmax(-1)
        heard = torch.cat([words, states, attached.mT @ up, attached @ down], -1)
        return arcs, *self.output(self.hidden(heard).relu()).split(OUTPUTS, -1)


class Muon(torch.optim.Optimizer):
    """Momentum made orthogonal by Newton-Schulz steps (Jordan et al., 2024).

    PyTorch's own works in bfloat16, which is many times slower on most processors.
    """

    def __init__(self, matrices: Iterable[Tensor], lr: float) -> None:
        super().__init__(matrices, {"lr": lr})

    @torch.no_grad()
    def step(self) -> None:
        rate = self.param_groups[0]["lr"]
        for matrix in self.param_groups[0]["params"]:
            momentum = self.state[matrix].setdefault("momentum", torch.zeros_like(matrix))
            update = matrix.grad.lerp(momentum.lerp_(matrix.grad, 0.07), 0.93)
            tall = update.shape[0] > update.shape[1]
            x = update.T if tall else update
            x = x / (x.norm() + 1e-9)
            for _ in range(4):
                gram = x @ x.T
                x = torch.addmm(
                    x, torch.addmm(gram, gram, gram, beta=-4.775, alpha=2.0315), x, beta=3.4445
                )
            scale = 0.2 * max(matrix.shape) ** 0.5
            matrix.mul_(1 - 0.04 * rate).add_(x.T if tall else x, alpha=-rate * scale)
