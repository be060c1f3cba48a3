"""The editor's corrections to a manuscript's parts, which every command honours."""

from __future__ import annotations

from dataclasses import replace

from ..base.errors import EditorsAssistantError
from ..base.options import Options, PartOptions
from .store import Decisions


def with_corrected_parts(options: Options, manuscript: str) -> Options:
    """The options to read a manuscript with. Her corrections come after the rule base's."""
    try:
        corrections = Decisions.load(manuscript).parts.items()
    except EditorsAssistantError:
        return options  # Whoever goes on to use the decisions says what is wrong with them.
    styles = [(name, part) for (sign, name), part in corrections if sign == "styles"]
    headings = [(name, part) for (sign, name), part in corrections if sign == "headings"]
    parts = PartOptions((*options.parts.styles, *styles), (*options.parts.headings, *headings))
    return replace(options, parts=parts)
