"""The Editor's Assistant: an offline grammar, style and house-style checker.

Plugins import `editors_assistant.plugin`, and their tests `editors_assistant.testing`.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from .base.errors import EditorsAssistantError

if TYPE_CHECKING:
    from .api import Checker, check_file, check_text
    from .contract.results import FileResult, ReportedFinding, Result

__all__ = [
    "Checker",
    "EditorsAssistantError",
    "FileResult",
    "ReportedFinding",
    "Result",
    "check_file",
    "check_text",
]


def __getattr__(name: str) -> object:
    """Import the engine on first use, so that `ea --help` does not wait for it."""
    if name in __all__:
        is_result = name in ("FileResult", "ReportedFinding", "Result")
        module = ".contract.results" if is_result else ".api"
        return getattr(import_module(module, __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
