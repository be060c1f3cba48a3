"""A stand-in for a text editor, on pygls's client, for the server's tests and its benchmark."""

from __future__ import annotations

import asyncio
import sys
from collections import defaultdict
from collections.abc import AsyncIterator, Callable, Sequence
from contextlib import asynccontextmanager

from cattrs import Converter
from lsprotocol import types
from pygls.lsp.client import LanguageClient
from pygls.protocol import default_converter

#: Seconds after which an answer is taken not to be coming.
_PATIENCE = 200

Diagnostics = Sequence[types.Diagnostic]


def _converter() -> Converter:
    """lsprotocol would take a code action that has a command for a bare command."""
    converter: Converter = default_converter()  # type: ignore[no-untyped-call]
    converter.register_structure_hook(
        types.Command | types.CodeAction,
        lambda data, _: converter.structure(data, types.CodeAction),
    )
    return converter


class Editor:
    def __init__(self) -> None:
        self.client = LanguageClient("editor", "1", converter_factory=_converter)
        self.messages: list[str] = []
        self._versions: dict[str, int] = {}
        self._published: dict[str, asyncio.Queue[types.PublishDiagnosticsParams]]
        self._published = defaultdict(asyncio.Queue)
        self.client.feature(types.WINDOW_SHOW_MESSAGE)(lambda p: self.messages.append(p.message))
        self.client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)(
            lambda params: self._published[params.uri].put_nowait(params)
        )

    def open(self, uri: str, text: str, language: str = "plaintext") -> None:
        self._versions[uri] = 1
        item = types.TextDocumentItem(uri, language, 1, text)
        self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))

    def type(self, uri: str, line: int, character: int, text: str, over: int = 0) -> None:
        where = types.Range(types.Position(line, character), types.Position(line, character + over))
        self._versions[uri] += 1
        self.client.text_document_did_change(
            types.DidChangeTextDocumentParams(
                types.VersionedTextDocumentIdentifier(self._versions[uri], uri),
                [types.TextDocumentContentChangePartial(where, text)],
            )
        )

    async def diagnostics(
        self, uri: str, until: Callable[[Diagnostics], object] = lambda found: True
    ) -> Diagnostics:
        """The next diagnostics for the latest version of a file that meet a condition."""
        async with asyncio.timeout(_PATIENCE):
            while True:
                params = await self._published[uri].get()
                if params.version in (None, self._versions.get(uri)) and until(params.diagnostics):
                    return params.diagnostics


@asynccontextmanager
async def editor(*options: str, encoding: str = "utf-16") -> AsyncIterator[Editor]:
    """An editor with `ea lsp` running behind it."""
    started = Editor()
    client = started.client
    await client.start_io(sys.executable, "-m", "editors_assistant", "lsp", *options)
    hover = types.HoverClientCapabilities(content_format=[types.MarkupKind.Markdown])
    capabilities = types.ClientCapabilities(
        general=types.GeneralClientCapabilities(position_encodings=[encoding]),
        text_document=types.TextDocumentClientCapabilities(hover=hover),
    )
    await client.initialize_async(types.InitializeParams(capabilities))
    client.initialized(types.InitializedParams())
    try:
        yield started
    finally:
        await client.shutdown_async(None)
        client.exit(None)
        await client.stop()  # type: ignore[no-untyped-call]
