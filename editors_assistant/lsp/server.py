"""Speaks the Language Server Protocol, and hands the work to the open files."""

from __future__ import annotations

import asyncio
import os
import re
import sys
from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path
from typing import Any, BinaryIO

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.protocol import LanguageServerProtocol, lsp_method
from pygls.uris import from_fs_path, to_fs_path

from ..base.document import Span
from ..base.errors import EditorsAssistantError
from ..base.options import Variety
from ..contract.registry import Registry
from ..decisions.store import Decision, Decisions, Key
from ..decisions.words import WordList
from ..formats.reading import reader_for
from ..reports.wording import printable
from ..text.tokens import fold
from . import advice
from .buffer import Buffer
from .files import OpenFile, OpenFiles
from .positions import Positions

#: Seconds between looks at the rule base's files. Not every editor can watch them for us.
_POLL = 1.0
#: Editors' names for languages, where they are not those of our readers.
_LANGUAGES = {"tex": "latex", "plaintex": "latex", "quarto": "markdown", "rmd": "markdown"}
_PLACED_ERROR = re.compile(r"(?P<file>.+?):(?P<line>\d+): (?P<cause>.+)", re.DOTALL)


class _Protocol(LanguageServerProtocol):
    """Leaves edits to the server, since pygls would take a form feed for a line end."""

    @lsp_method(types.TEXT_DOCUMENT_DID_CHANGE)
    def lsp_text_document__did_change(self, params: types.DidChangeTextDocumentParams) -> None:
        self.fm.features[types.TEXT_DOCUMENT_DID_CHANGE](params)


class Server:
    """With no `rulebase`, each file gets the nearest ea.yaml above it."""

    def __init__(
        self, registry: Registry, rulebase: str | None, variety: Variety | None = None
    ) -> None:
        self.lsp = LanguageServer("ea", version("editors-assistant"), protocol_cls=_Protocol)
        self.files = OpenFiles(registry, rulebase, self._publish, variety)
        self.was_shut_down = False
        #: What was last said of each file, so that a message is not repeated at every keystroke.
        self._told: dict[str, set[str]] = {}
        #: The rule bases that have an error marked in them.
        self._marked: dict[str, types.Diagnostic] = {}

        quick_fixes = types.CodeActionOptions(code_action_kinds=[types.CodeActionKind.QuickFix])
        self._on(types.INITIALIZED, self._poll)
        self._on(types.SHUTDOWN, self._shut_down)
        self._on(types.TEXT_DOCUMENT_DID_OPEN, self._open)
        self._on(types.TEXT_DOCUMENT_DID_CHANGE, self._change)
        self._on(types.TEXT_DOCUMENT_DID_CLOSE, self._close)
        self._on(types.TEXT_DOCUMENT_DID_SAVE, self._refresh)
        self._on(types.WORKSPACE_DID_CHANGE_WATCHED_FILES, self._refresh)
        self._on(types.WORKSPACE_DID_CHANGE_CONFIGURATION, self._refresh)
        self._on(types.TEXT_DOCUMENT_HOVER, self._hover)
        self._on(types.TEXT_DOCUMENT_CODE_ACTION, self._code_actions, quick_fixes)
        self._command(advice.ADD_WORD, _add_word)
        self._command(advice.IGNORE, _ignore)

    def _on(self, method: str, handler: Callable[[Any], Any], options: object = None) -> None:
        # pygls sets attributes on a handler, which a bound method does not allow.
        self.lsp.feature(method, options)(lambda params: handler(params))

    def _command(self, name: str, action: Callable[..., None]) -> None:
        def run(*arguments: Any) -> None:
            try:
                file = self.files.by_uri.get(arguments[0])
                if file is None or not file.path:
                    raise EditorsAssistantError("The file is no longer open.")
                action(file, *arguments[1:])
                # The finding goes now, however long the check that follows may take.
                self._publish(file)
            except EditorsAssistantError as error:
                self._show(str(error), types.MessageType.Error)
            self.files.refresh()

        self.lsp.command(name)(run)

    def _poll(self, _: object = None) -> None:
        if not self.was_shut_down:
            asyncio.get_running_loop().call_later(_POLL, self._poll)
            self.files.refresh()

    def _refresh(self, _: object) -> None:
        self.files.refresh()

    def _shut_down(self, _: object) -> None:
        self.was_shut_down = True
        for uri in list(self.files.by_uri):
            self.files.close(uri)

    def _open(self, params: types.DidOpenTextDocumentParams) -> None:
        item, registry = params.text_document, self.files.registry
        path = (to_fs_path(item.uri) or "") if item.uri.startswith("file:") else ""
        format = reader_for(path, registry).name
        language = _LANGUAGES.get(item.language_id, item.language_id)
        if format == "text" and language in registry.readers and Path(path).suffix != ".txt":
            format = language
        self.files.open(OpenFile(item.uri, path, format, item.version, Buffer(item.text)))

    def _change(self, params: types.DidChangeTextDocumentParams) -> None:
        if file := self.files.by_uri.get(params.text_document.uri):
            for change in params.content_changes:
                span = Span(0, len(file.buffer.text))
                if isinstance(change, types.TextDocumentContentChangePartial):
                    span = self._positions(file).span(change.range)
                file.buffer.edit(span, change.text)
            file.version = params.text_document.version
            self.files.edited(file)

    def _close(self, params: types.DidCloseTextDocumentParams) -> None:
        uri = params.text_document.uri
        self.files.close(uri)
        self._told.pop(uri, None)
        self._send(uri, [])
        self._mark_rulebases()

    def _hover(self, params: types.HoverParams) -> types.Hover | None:
        file = self.files.by_uri.get(params.text_document.uri)
        if file is None or file.checker is None:
            return None
        positions = self._positions(file)
        at = positions.offset(params.position)
        if not (notes := file.buffer.notes_at(Span(at, at))):
            return None
        able = self.lsp.client_capabilities.text_document
        formats = (able and able.hover and able.hover.content_format) or ()
        rules = file.checker.engine.rulebase.rules
        return advice.hover(notes, rules, positions, types.MarkupKind.Markdown in formats)

    def _code_actions(self, params: types.CodeActionParams) -> list[types.CodeAction]:
        file, only = self.files.by_uri.get(params.text_document.uri), params.context.only
        if file is None or (only and not {"", types.CodeActionKind.QuickFix.value} & set(only)):
            return []
        positions = self._positions(file)
        return [
            action
            for note in file.buffer.notes_at(positions.span(params.range))
            for action in advice.code_actions(note, file.uri, positions, bool(file.path))
        ]

    def _positions(self, file: OpenFile) -> Positions:
        return Positions(file.buffer.text, self.lsp.workspace.position_encoding or "utf-16")

    def _publish(self, file: OpenFile) -> None:
        messages = dict.fromkeys(file.outcome.problems, types.MessageType.Error)
        if file.rulebase_error:
            fallback = "The last good version is in use." if file.checker else "Nothing is checked."
            messages[f"{file.rulebase_error} {fallback}"] = types.MessageType.Error
        messages |= dict.fromkeys(file.outcome.notices, types.MessageType.Info)
        # A message gives a line or a count, and is no news when only that has changed.
        gists = {re.sub(r"(?<!:)\b\d+", "", message): message for message in messages}
        told = {gist for gists_told in self._told.values() for gist in gists_told}
        self._told[file.uri] = set(gists)
        for gist, message in gists.items():
            if gist not in told:
                self._show(message, messages[message])
        self._mark_rulebases()
        positions = self._positions(file)
        diagnostics = [advice.diagnostic(note, positions) for note in file.buffer.notes]
        self._send(file.uri, diagnostics, file.version)

    def _mark_rulebases(self) -> None:
        """Put each broken rule base's error on its line, and take away those that are mended."""
        marked = {}
        for file in self.files.by_uri.values():
            error = _PLACED_ERROR.fullmatch(file.rulebase_error or "")
            if error and (uri := from_fs_path(str(Path(error["file"]).absolute()))):
                line = int(error["line"]) - 1
                where = types.Range(types.Position(line, 0), types.Position(line + 1, 0))
                severity = types.DiagnosticSeverity.Error
                marked[uri] = types.Diagnostic(
                    where, error["cause"], severity, source=advice.SOURCE
                )
        for uri in marked | self._marked:
            if marked.get(uri) != self._marked.get(uri):
                self._send(uri, [marked[uri]] if uri in marked else [])
        self._marked = marked

    def _send(self, uri: str, found: list[types.Diagnostic], version: int | None = None) -> None:
        self.lsp.text_document_publish_diagnostics(
            types.PublishDiagnosticsParams(uri=uri, diagnostics=found, version=version)
        )

    def _show(self, message: str, kind: types.MessageType) -> None:
        self.lsp.window_show_message(types.ShowMessageParams(kind, printable(message)))


def _add_word(file: OpenFile, word: str) -> None:
    if file.checker is None:
        return
    words = WordList.to_add_to(file.checker.engine.rulebase, file.path)
    if fold(word) not in words.words:
        words.add(word)
    file.buffer.notes = [note for note in file.buffer.notes if fold(note.word or "") != fold(word)]


def _ignore(file: OpenFile, rule: str, before: str, text: str, after: str, occurrence: int) -> None:
    key, decisions = Key(rule, before, text, after, occurrence), Decisions.load(file.path)
    decisions.single[key] = Decision("ignore")
    decisions.save(file.path)
    file.buffer.notes = [note for note in file.buffer.notes if note.key != key]


def serve(
    rulebase: str | None, open_registry: Callable[[], Registry], variety: Variety | None = None
) -> bool:
    """Serve over standard input and output. Says whether the editor took its leave properly."""
    incoming, outgoing = _take_streams()
    server = Server(open_registry(), rulebase, variety)
    try:
        server.lsp.start_io(incoming, outgoing)
    finally:
        server.files.stop()
    return server.was_shut_down


def _take_streams() -> tuple[BinaryIO, BinaryIO]:
    """Keep the protocol's streams from plugins that print, and from the background process."""
    incoming, outgoing = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    with Path(os.devnull).open("rb") as nothing:
        os.dup2(nothing.fileno(), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    return incoming, outgoing
