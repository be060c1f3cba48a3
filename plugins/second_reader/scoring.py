"""From texts to their tokens' log-probabilities, by way of the cache."""

from __future__ import annotations

import json
from collections.abc import Sequence
from functools import cached_property
from itertools import islice

from editors_assistant.plugin import Scores, Span

from .batches import Tree
from .cache import Cache, key_of
from .runtime import Runtime
from .store import MAX_TOKENS, TOKENIZER, Manifest, cache_file
from .tokenizer import Tokenizer

#: A text too long for the graph is read in windows, each with this much of what came before.
_CONTEXT_TOKENS = MAX_TOKENS // 2


class Group:
    """A context and its endings, as tokens."""

    def __init__(self, tokenizer: Tokenizer, context: str, endings: Sequence[str]) -> None:
        texts = [tokenizer.encode(context + ending) for ending in endings]
        cut = len(context)
        # A token may straddle the cut in one text alone. Totals compare only from a shared start.
        self.first = 0
        for column in zip(*texts, strict=False):
            if len(set(column)) > 1 or column[0][1].end > cut:
                break
            self.first += 1
        self.tokens = [[token for token, _ in text] for text in texts]
        self._spans = [
            [Span(max(start - cut, 0), max(end - cut, 0)) for _, (start, end) in scored]
            for scored in (text[self.first :] for text in texts)
        ]

    def ask(self, start_token: int) -> list[tuple[Tree, int]]:
        """Where the answer for each scored token of each ending will be."""
        places, tree = [], Tree()
        for tokens in self.tokens:
            first = self.first
            while first < len(tokens):
                if len(tree.tokens) >= MAX_TOKENS:
                    tree = Tree()
                begin = max(first - _CONTEXT_TOKENS, 0)
                window = [start_token, *tokens[begin : begin + MAX_TOKENS]]
                places += [(tree, place) for place in tree.add(window, first - begin + 1)]
                first = begin + MAX_TOKENS
        return places

    def scores(self, answers: Sequence[float]) -> list[Scores]:
        rest = iter(answers)
        return [Scores(spans, list(islice(rest, len(spans)))) for spans in self._spans]


class Scorer:
    def __init__(self, manifest: Manifest) -> None:
        self._manifest = manifest
        self._tokenizer = Tokenizer(**json.loads((manifest.folder / TOKENIZER).read_bytes()))
        self._cache = Cache(cache_file())

    @cached_property
    def _runtime(self) -> Runtime:
        """Never loaded by a run that finds all its scores in the cache."""
        return Runtime(self._manifest, self._manifest.folder)

    def score(self, texts: Sequence[tuple[str, Sequence[str]]]) -> list[list[Scores]]:
        groups = [Group(self._tokenizer, context, endings) for context, endings in texts]
        identity = self._manifest.identity
        keys = [key_of(identity, group.first, group.tokens) for group in groups]
        known = self._cache.read(keys)
        asked = {
            key: group.ask(self._manifest.start_token)
            for key, group in zip(keys, groups, strict=True)
            if key not in known
        }
        if asked:
            trees = dict.fromkeys(tree for places in asked.values() for tree, _ in places)
            self._runtime.answer(list(trees))
            new = {key: [tree.answers[at] for tree, at in places] for key, places in asked.items()}
            self._cache.write(new)
            known |= new
        return [group.scores(known[key]) for key, group in zip(keys, groups, strict=True)]
