"""The pretrained language model behind --thorough. Nothing is loaded until it is asked for."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from editors_assistant.plugin import EditorsAssistantError, LanguageModel, Scores, hookimpl

if TYPE_CHECKING:
    from .scoring import Scorer

_EXTRA = ("gguf", "onnx", "onnxruntime", "platformdirs")


class SecondReader(LanguageModel):
    name = "second_reader"
    _scorer: Scorer | None = None

    def install(self, file: Path | None, progress: Callable[[str, int, int], None]) -> str:
        _require_extra()
        from .installing import install

        self._scorer = None
        return install(file, progress)

    def prepare(self) -> None:
        self._prepared()

    def score(self, texts: Sequence[tuple[str, Sequence[str]]]) -> list[list[Scores]]:
        return self._prepared().score(texts) if texts else []

    def _prepared(self) -> Scorer:
        if self._scorer is None:
            _require_extra()
            from .scoring import Scorer
            from .store import installed

            self._scorer = Scorer(installed())
        return self._scorer


def _require_extra() -> None:
    if not all(map(find_spec, _EXTRA)):
        raise EditorsAssistantError(
            "The second reader needs the “thorough” extra. Run “pip install '.[thorough]'” "
            "in ea's source folder, and then “ea model install”."
        )


@hookimpl
def ea_language_models() -> list[LanguageModel]:
    return [SecondReader()]
