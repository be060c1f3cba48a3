"""`ea desk`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..base.errors import EditorsAssistantError
from . import common
from .correcting import AUTHOR, AuthorOption

if TYPE_CHECKING:
    from ..desk.server import Server

#: Where LanguageTool's clients expect a server on the same machine.
_LANGUAGETOOL_PORT = 8081


def desk(
    file: Annotated[
        str | None, typer.Argument(metavar="[FILE]", help="The manuscript to start with.")
    ] = None,
    rulebase: common.RuleBaseOption = None,
    port: Annotated[
        int | None,
        typer.Option(
            min=0,
            max=65535,
            metavar="N",
            help=f"By default a free one, or {_LANGUAGETOOL_PORT} with --languagetool.",
        ),
    ] = None,
    no_browser: Annotated[
        bool, typer.Option("--no-browser", help="Print the address, and do not open it.")
    ] = False,
    languagetool: Annotated[
        bool, typer.Option("--languagetool", help="Also answer LanguageTool's clients.")
    ] = False,
    variety: common.VarietyOption = None,
    author: AuthorOption = AUTHOR,
    disable_plugin: common.DisablePluginOption = None,
    jobs: common.JobsOption = None,
    encoding: common.EncodingOption = None,
) -> None:
    """Open a page in the browser, to check a manuscript, decide, and download the result."""
    import threading
    import webbrowser

    from ..desk.book import Setup
    from ..desk.library import Library
    from ..desk.routes import Routes
    from ..desk.shelf import Shelf
    from ..engine.workers import default_jobs

    if file is not None and not Path(file).is_file():
        cause = "is not a file. Name one file" if Path(file).exists() else "does not exist"
        raise EditorsAssistantError(f"{file} {cause}.")
    session = common.open_session(rulebase, disable_plugins=disable_plugin, variety=variety)
    open_routes = []
    if languagetool:
        from ..desk.languagetool.service import Service

        open_routes = Service(session.engine(file or Path.cwd())).routes
    server = _listening(port, languagetool)
    setup = Setup(session.registry, rulebase, session.variety, jobs or default_jobs(), encoding)
    shelf = Shelf()
    library = Library(setup, shelf, (shelf.author or author) if author == AUTHOR else author, file)
    if library.given:
        library.given.check()

    print(server.address, flush=True)
    if languagetool:
        common.say(f"LanguageTool's clients can use {server.origin}/v2")
    common.say("The desk is open at the address above. Press Ctrl-C here to close it.")
    if not no_browser:
        # Some browsers' commands do not return until they are closed.
        threading.Thread(target=webbrowser.open, args=[server.address], daemon=True).start()
    try:
        server.run(Routes(library).routes, open_routes)
    finally:
        library.close()


def _listening(port: int | None, languagetool: bool) -> Server:
    from ..desk.server import Server

    if port is None and languagetool:
        try:
            return Server(_LANGUAGETOOL_PORT)
        except EditorsAssistantError:
            common.say(f"note: port {_LANGUAGETOOL_PORT} is taken, so the desk has another.")
    return Server(port or 0)
