"""`ea fix`."""

from __future__ import annotations

import os
import re
import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..base.errors import EditorsAssistantError
from . import common
from .correcting import (
    AUTHOR,
    AuthorOption,
    FileArgument,
    OutputOption,
    open_original,
    save_revision,
)

if TYPE_CHECKING:
    from ..contract.results import Result
    from ..engine.session import Session
    from ..fixing.files import Original
    from ..fixing.text import Fixed


class Track(StrEnum):
    SAFE = "safe"
    SURE = "sure"
    ALL = "all"


def fix(
    file: FileArgument,
    rulebase: common.RuleBaseOption = None,
    variety: common.VarietyOption = None,
    output: OutputOption = None,
    diff: Annotated[bool, typer.Option("--diff", help="Show the changes, and make none.")] = False,
    unsafe: Annotated[
        bool,
        typer.Option(
            "--unsafe", help="Also make the corrections that need a second look, but no guesses."
        ),
    ] = False,
    track: Annotated[
        Track | None,
        typer.Option(
            "--track",
            help="In Word, track only the safe corrections, all but guesses (sure, the default), "
            "or all. The rest become comments.",
        ),
    ] = None,
    author: AuthorOption = AUTHOR,
    select: common.SelectOption = None,
    ignore: common.IgnoreOption = None,
    disable_plugin: common.DisablePluginOption = None,
    thorough: common.ThoroughOption = False,
    jobs: common.JobsOption = None,
    encoding: common.EncodingOption = None,
    input_format: common.InputFormatOption = None,
) -> None:
    """Correct a text file in place, or a copy of a Word file with tracked changes."""
    session = common.open_session(
        rulebase, select, ignore, disable_plugin, thorough=thorough, variety=variety
    )
    original = open_original(session, file, output, encoding, input_format)
    if original.is_word:
        result = _fix_word(session, original, output, author, jobs, track or Track.SURE, diff=diff)
    elif track is not None:
        raise EditorsAssistantError(
            f"--track is for Word files, and {file} is not one. Use --diff to see the changes "
            "first, or “ea review” to choose among them."
        )
    else:
        result = _fix_text(session, original, output, jobs, diff=diff, unsafe=unsafe)
    common.tell(result)
    if result.problems:
        raise typer.Exit(common.FAILED)


def _fix_text(
    session: Session,
    original: Original,
    output: Path | None,
    jobs: int | None,
    *,
    diff: bool,
    unsafe: bool,
) -> Result:
    from ..engine.workers import default_jobs
    from ..fixing.text import Fixer

    with common.progress_bar() as progress:
        fixer = Fixer(original, session.engine(original.path), jobs or default_jobs(), progress)
        fixed = fixer.fix(unsafe=unsafe)
    if diff:
        _show_diff(original, fixed.text)
    else:
        original.save(fixed.text, output)
        if fixed.decisions is not None and original.is_at(output):
            fixed.decisions.save(original.path)
    for rule in sorted(fixed.restless):
        common.say(f"note: {rule} never stops changing the text, so its corrections were not made.")
    common.say(_summary(fixed, str(output or original.path), diff=diff, unsafe=unsafe))
    return fixed.result


def _summary(fixed: Fixed, path: str, *, diff: bool, unsafe: bool) -> str:
    from ..fixing.certainty import Certainty
    from ..reports.wording import counted

    left = fixed.result.findings
    made = counted(len(fixed.made), "correction")
    summary = (
        f"{path}: {made} {'to make' if diff else 'made'}, {counted(len(left), 'finding')} left."
    )
    certainty = Certainty(fixed.result.files[0].document)
    guesses = [certainty.is_guess(finding) for finding in left if finding.fix == "unsafe"]
    if not unsafe and (more := guesses.count(False)):
        summary += f" Use --unsafe or “ea review” to correct {more:,} of them."
    elif any(guesses):
        summary += f" Use “ea review” to decide on {guesses.count(True):,} of them."
    return summary


def _fix_word(
    session: Session,
    original: Original,
    output: Path | None,
    author: str,
    jobs: int | None,
    track: Track,
    *,
    diff: bool,
) -> Result:
    from ..decisions.store import without_dismissed
    from ..fixing import word

    target = None if diff else word.edited_path(original, output)
    result = without_dismissed(common.run_check(session, [original.document], jobs=jobs))
    revision = word.revise_unattended(original, result.findings, author, track.value)
    if target is None:
        _show_diff(original, revision.text)
    else:
        save_revision(revision, target)
    return result


def _show_diff(original: Original, text: str) -> None:
    """A unified diff, which `patch` can apply unless it is going to a terminal."""
    from difflib import unified_diff

    from ..reports.wording import printable

    line = re.compile(r"[^\n]*\n|[^\n]+" if "\n" in text else r"[^\r]*\r|[^\r]+")
    old, new = line.findall(original.document.source), line.findall(text)
    for row in unified_diff(old, new, original.path, original.path):
        if sys.stdout.isatty():
            typer.secho(printable(row.rstrip("\r\n")), fg=_colour(row))
        elif row.endswith(("\n", "\r")):
            sys.stdout.write(row if row[-1] == "\n" else f"{row}\n")
        else:
            sys.stdout.write(f"{row}\n\\ No newline at end of file\n")


def _colour(row: str) -> str | None:
    return None if os.environ.get("NO_COLOR") else {"+": "green", "-": "red"}.get(row[0])
