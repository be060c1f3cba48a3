"""Findings as the protocol shows them: diagnostics, hovers and code actions."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

from lsprotocol import types

from ..contract.configured import ConfiguredRule
from ..reports.wording import printable
from .checking import Note
from .positions import Positions

SOURCE = "ea"
ADD_WORD, IGNORE = "ea.addWord", "ea.ignore"

_SEVERITIES = {
    "error": types.DiagnosticSeverity.Error,
    "warning": types.DiagnosticSeverity.Warning,
    "suggestion": types.DiagnosticSeverity.Information,
}
_MARKDOWN = re.compile(r"[\\`*_\[\]<>&#|~$]")


def diagnostic(note: Note, positions: Positions) -> types.Diagnostic:
    return types.Diagnostic(
        range=positions.range(note.span),
        message=printable(note.message),
        severity=_SEVERITIES[note.severity],
        code=note.rule,
        source=SOURCE,
    )


def hover(
    notes: Sequence[Note], rules: Mapping[str, ConfiguredRule], positions: Positions, markdown: bool
) -> types.Hover:
    """Each finding's message and rule, and why the rule matters."""
    parts = []
    for note in notes:
        explanation = rules[note.rule].explanation if note.rule in rules else ""
        paragraphs = [f"{note.message} ({note.rule})", *explanation.split("\n\n")]
        paragraphs = [printable(" ".join(text.split())) for text in paragraphs if text]
        if markdown:
            paragraphs = [_MARKDOWN.sub(r"\\\g<0>", text) for text in paragraphs]
            paragraphs[0] = f"**{paragraphs[0]}**"
        parts += paragraphs
    kind = types.MarkupKind.Markdown if markdown else types.MarkupKind.PlainText
    content = types.MarkupContent(kind, "\n\n".join(parts))
    return types.Hover(content, positions.range(notes[0].span))


def code_actions(
    note: Note, uri: str, positions: Positions, is_saved: bool
) -> Iterator[types.CodeAction]:
    """The corrections, best first, and then the ways to dismiss the finding."""
    shown, kind = diagnostic(note, positions), types.CodeActionKind.QuickFix
    for rank, text in enumerate(note.replacements):
        title = f"Change to “{printable(text)}”" if text else f"Delete “{printable(note.key.text)}”"
        edit = types.WorkspaceEdit(changes={uri: [types.TextEdit(shown.range, text)]})
        yield types.CodeAction(
            title, kind=kind, diagnostics=[shown], is_preferred=not rank, edit=edit
        )
    # Decisions are kept beside the file, so text that is in no file has nowhere for them.
    if not is_saved:
        return
    commands = [
        types.Command(f"Ignore here ({note.rule})", command=IGNORE, arguments=[uri, *note.key])
    ]
    if note.word:
        title = f"Add “{printable(note.word)}” to word list"
        commands.insert(0, types.Command(title, command=ADD_WORD, arguments=[uri, note.word]))
    for command in commands:
        yield types.CodeAction(command.title, kind=kind, diagnostics=[shown], command=command)
