"""`ea check`."""

from __future__ import annotations

import io
import sys
from collections.abc import Sequence
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..base.errors import EditorsAssistantError
from ..base.hints import did_you_mean
from . import common, completion

if TYPE_CHECKING:
    from ..base.document import Document
    from ..contract.report import Report
    from ..contract.results import Result


class FailOn(StrEnum):
    error = "error"
    warning = "warning"
    suggestion = "suggestion"


def check(
    paths: Annotated[
        list[str] | None,
        typer.Argument(metavar="[PATH]...", help="Files, folders, or - for standard input."),
    ] = None,
    rulebase: common.RuleBaseOption = None,
    variety: common.VarietyOption = None,
    format: Annotated[
        str,
        typer.Option(
            "--format",
            "-f",
            metavar="NAME",
            help="text, concise, json, sarif, github or html.",
            autocompletion=completion.reports,
        ),
    ] = "text",
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the report here.")
    ] = None,
    select: common.SelectOption = None,
    ignore: common.IgnoreOption = None,
    disable_plugin: common.DisablePluginOption = None,
    fail_on: Annotated[
        FailOn, typer.Option(help="The least severity that makes the exit status 1.")
    ] = FailOn.warning,
    show_parts: Annotated[
        bool,
        typer.Option(
            "--show-parts", help="List what was taken for code, references and so on, and stop."
        ),
    ] = False,
    thorough: common.ThoroughOption = False,
    jobs: common.JobsOption = None,
    encoding: common.EncodingOption = None,
    input_format: common.InputFormatOption = None,
) -> None:
    """Check a manuscript's grammar, spelling, style and house style."""
    from ..decisions.store import without_dismissed

    session = common.open_session(
        rulebase, select, ignore, disable_plugin, thorough=thorough, variety=variety
    )
    reports = session.registry.reports
    if format not in reports:
        common.complain(session.registry.problems)
        raise EditorsAssistantError(f"Unknown format “{format}”.{did_you_mean(format, reports)}")
    documents, problems = common.read_inputs(session, paths or (), encoding, input_format)
    if output:
        inputs = [Path(path) for path in (*(paths or ()), *(doc.path for doc in documents))]
        inputs += [file for doc in documents for file in session.engine(doc.path).rulebase.files]
        common.refuse_to_overwrite(output, inputs)

    if show_parts:
        _show_parts(documents, problems, output)
        return

    result = without_dismissed(common.run_check(session, documents, problems, jobs))
    try:
        _write(reports[format], result, output)
    except BrokenPipeError:
        # Whoever closed the pipe has read enough, and may still want the status.
        common.discard_output()
    finally:
        common.tell(result)
    failing = list(FailOn)[: list(FailOn).index(fail_on) + 1]
    if result.problems:
        raise typer.Exit(common.FAILED)
    if any(finding.severity in failing for finding in result.findings):
        raise typer.Exit(common.FOUND)


def _show_parts(
    documents: Sequence[Document], problems: Sequence[str], output: Path | None
) -> None:
    from ..reports.part_listing import lines
    from ..reports.wording import printable

    text = "".join(f"{printable(line)}\n" for document in documents for line in lines(document))
    if output:
        output.write_text(text, encoding="utf-8", errors="replace")
    else:
        print(text, end="")
    for document in documents:
        for notice in document.notices:
            common.say(f"note: {document.path}: {notice}")
    common.complain(problems)
    if problems:
        raise typer.Exit(common.FAILED)


def _write(report: Report, result: Result, output: Path | None) -> None:
    from ..base.errors import describe

    # A file is opened only once the whole report is ready, so a failure leaves the old one.
    buffer = io.StringIO()
    try:
        report.write(result, buffer if output else sys.stdout)
        sys.stdout.flush()
        if output:
            output.write_text(buffer.getvalue(), encoding="utf-8", errors="replace")
    except (BrokenPipeError, EditorsAssistantError):
        raise
    except OSError as error:
        target = output or "The report"
        raise EditorsAssistantError(f"{target} cannot be written: {error.strerror}.") from None
    except Exception as error:
        message = f"The report “{report.name}” failed ({describe(error)})."
        raise EditorsAssistantError(message) from error
