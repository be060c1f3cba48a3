"""`ea fix`."""

from __future__ import annotations

import os
import re
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import EditorsAssistantError
from . import common

if TYPE_CHECKING:
    from ..fixing.files import Original
    from ..fixing.text import Fixed
    from ..results import Result
    from ..session import Session

AUTHOR = "Editor's Assistant"

FileArgument = Annotated[str, typer.Argument(metavar="FILE", help="The manuscript.")]
OutputOption = Annotated[
    Path | None,
    typer.Option("--output", "-o", metavar="FILE", help="Write the corrected manuscript here."),
]
AuthorOption = Annotated[
    str,
    typer.Option(
        "--author", metavar="NAME", envvar="EA_AUTHOR", help="The name on Word's tracked changes."
    ),
]


def fix(
    file: FileArgument,
    rulebase: common.RuleBaseOption = None,
    output: OutputOption = None,
    diff: Annotated[bool, typer.Option("--diff", help="Show the changes, and make none.")] = False,
    unsafe: Annotated[
        bool, typer.Option("--unsafe", help="Also make the corrections that need a second look.")
    ] = False,
    author: AuthorOption = AUTHOR,
    select: common.SelectOption = None,
    ignore: common.IgnoreOption = None,
    disable_plugin: common.DisablePluginOption = None,
    jobs: common.JobsOption = None,
    encoding: common.EncodingOption = None,
    input_format: common.InputFormatOption = None,
) -> None:
    """Correct a text file in place, or a copy of a Word file with tracked changes."""
    from ..fixing.files import Original

    session = common.open_session(rulebase, select, ignore, disable_plugin)
    original = Original.open(file, session.registry, encoding, input_format)
    refuse_bad_output(session, original, output)
    if original.is_word:
        result = _fix_word(session, original, output, author, jobs, diff=diff)
    else:
        result = _fix_text(session, original, output, diff=diff, unsafe=unsafe)
    common.tell(result)
    if result.problems:
        raise typer.Exit(common.FAILED)


def refuse_bad_output(session: Session, original: Original, output: Path | None) -> None:
    if output is None:
        return
    if not output.parent.is_dir():
        raise EditorsAssistantError(f"The folder {output.parent} does not exist.")
    if output.suffix.lower() == ".docx" and not original.is_word:
        raise EditorsAssistantError(f"{original.path} is not a Word file, so {output} cannot be.")
    rulebase = session.engine(original.path).rulebase
    if output.exists() and any(each.exists() and output.samefile(each) for each in rulebase.files):
        raise EditorsAssistantError(f"{output} is part of the rule base. Choose another --output.")


def _fix_text(
    session: Session, original: Original, output: Path | None, *, diff: bool, unsafe: bool
) -> Result:
    from ..fixing.text import Fixer

    with common.progress_bar() as progress:
        fixed = Fixer(original, session.engine(original.path), progress).fix(unsafe=unsafe)
    if diff:
        _show_diff(original, fixed.text)
    else:
        original.save(fixed.text, output)
    for rule in sorted(fixed.restless):
        common.say(f"note: {rule} never stops changing the text, so its corrections were not made.")
    common.say(_summary(fixed, str(output or original.path), diff=diff, unsafe=unsafe))
    return fixed.result


def _summary(fixed: Fixed, path: str, *, diff: bool, unsafe: bool) -> str:
    from ..reports.wording import counted

    left = fixed.result.findings
    made = counted(len(fixed.made), "correction")
    summary = (
        f"{path}: {made} {'to make' if diff else 'made'}, {counted(len(left), 'finding')} left."
    )
    if not unsafe and (more := sum(finding.fix == "unsafe" for finding in left)):
        summary += f" Use --unsafe or “ea review” to correct {more:,} of them."
    return summary


def _fix_word(
    session: Session,
    original: Original,
    output: Path | None,
    author: str,
    jobs: int | None,
    *,
    diff: bool,
) -> Result:
    from ..fixing import word
    from ..fixing.corrections import corrected_source
    from ..fixing.files import write_atomically
    from ..reports.wording import counted
    from ..review.decisions import without_dismissed

    target = None if diff else word.edited_path(original, output)
    result = without_dismissed(common.run_check(session, [original.document], jobs=jobs))
    corrections = word.all_corrections(original, result.findings)
    if target is None:
        _show_diff(original, corrected_source(original.document, corrections))
        return result
    revision = word.revise(original, result.findings, corrections, author.strip() or AUTHOR)
    write_atomically(target, revision.data)
    changes = counted(revision.changes, "tracked change")
    common.say(f"{target}: {changes} and {counted(revision.comments, 'comment')}.")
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
