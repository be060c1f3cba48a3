"""The `ea` command. Each command's module imports the engine only when it runs."""

from __future__ import annotations

import gc
import io
import os
import sys
from collections.abc import Iterable
from importlib import import_module
from typing import Annotated

import typer

from ..base.errors import explain
from ..base.memory import keep_freed_memory
from ..base.threads import hold_blas_to_one_thread
from . import common

_INTERRUPTED = 130
#: Each command's module and its function there, or its group of commands, in the order of the help.
_COMMANDS = {
    "desk": "desk.desk",
    "check": "check.check",
    "fix": "fix.fix",
    "review": "review.review",
    "stylesheet": "stylesheet.stylesheet",
    "parse": "parse.parse",
    "rules": "catalogue.rules",
    "explain": "catalogue.explain",
    "plugins": "catalogue.plugins",
    "init": "authoring.init",
    "import": "authoring.import_",
    "test": "authoring.test",
    "lsp": "integrations.lsp",
    "schema": "integrations.schema",
    "new-plugin": "integrations.new_plugin",
    "model": "model.app",
}


def _app(commands: Iterable[str]) -> typer.Typer:
    app = typer.Typer(
        name="ea",
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback()(_options)
    for name in commands:
        module, attribute = _COMMANDS[name].split(".")
        command = getattr(import_module(f".{module}", __name__), attribute)
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    return app


def __getattr__(name: str) -> typer.Typer:
    """`app` has every command."""
    if name == "app":
        return _app(_COMMANDS)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"ea {version('editors-assistant')}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """The Editor's Assistant checks grammar, style and house style, offline."""


def main() -> None:
    """Run a command. Whatever goes wrong ends in one line and status 2, never a traceback."""
    _prepare_process()
    try:
        # Typer inspects every command that it is given, so it gets only the one that is named.
        named = [name for name in sys.argv[1:2] if name in _COMMANDS]
        _app(named or _COMMANDS)(prog_name="ea")
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    except BrokenPipeError:
        common.discard_output()
    except Exception as error:
        if os.environ.get("EA_TRACEBACK"):
            raise
        common.complain([explain(error)])
        sys.exit(common.FAILED)
    finally:
        # Python would otherwise search every cache for cycles on its way out.
        gc.freeze()


def _prepare_process() -> None:
    hold_blas_to_one_thread()
    keep_freed_memory()
    # A check makes millions of small objects and few cycles, so looking for cycles can wait.
    gc.set_threshold(500_000, 10, 10)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A pipe on Windows defaults to a code page that lacks much of a manuscript's text.
            keep = stream.isatty() or "PYTHONIOENCODING" in os.environ
            stream.reconfigure(encoding=None if keep else "utf-8", errors="replace")
