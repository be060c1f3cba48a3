"""The `ea` command. Each command's module imports the engine only when it runs."""

from __future__ import annotations

import gc
import io
import os
import sys
from typing import Annotated

import typer

from ..base.errors import explain
from ..base.threads import hold_blas_to_one_thread
from . import (
    authoring,
    catalogue,
    check,
    common,
    desk,
    fix,
    integrations,
    model,
    parse,
    review,
    stylesheet,
)

_INTERRUPTED = 130

app = typer.Typer(
    name="ea",
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command()(desk.desk)
app.command()(check.check)
app.command()(fix.fix)
app.command()(review.review)
app.command()(stylesheet.stylesheet)
app.command()(parse.parse)
app.command()(catalogue.rules)
app.command()(catalogue.explain)
app.command()(catalogue.plugins)
app.command()(authoring.init)
app.command("import")(authoring.import_)
app.command()(authoring.test)
app.command()(integrations.lsp)
app.command()(integrations.schema)
app.command()(integrations.new_plugin)
app.add_typer(model.app, name="model")


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"ea {version('editors-assistant')}")
        raise typer.Exit


@app.callback()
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
        app(prog_name="ea")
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
    # A check makes millions of small objects and few cycles, so looking for cycles can wait.
    gc.set_threshold(500_000, 10, 10)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A pipe on Windows defaults to a code page that lacks much of a manuscript's text.
            keep = stream.isatty() or "PYTHONIOENCODING" in os.environ
            stream.reconfigure(encoding=None if keep else "utf-8", errors="replace")
