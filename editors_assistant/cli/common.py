"""Options and messages that several commands share."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..base.errors import EditorsAssistantError
from . import completion

if TYPE_CHECKING:
    from ..base.document import Document
    from ..contract.results import Result
    from ..engine.run import Progress
    from ..engine.session import Session

#: Exit statuses: something reached --fail-on, and the work could not be done.
FOUND, FAILED = 1, 2
STDIN = "<stdin>"
WORD = (".docx", ".docm")

RuleBaseOption = Annotated[
    str | None,
    typer.Option(
        "--rulebase",
        "-r",
        metavar="NAME|FILE",
        help="A shipped rule base or a YAML file. By default the nearest ea.yaml, else general.",
        autocompletion=completion.rulebases,
    ),
]
VarietyOption = Annotated[
    str | None,
    typer.Option(
        "--variety",
        metavar="NAME",
        help="The spelling, such as en-GB or en-US, in place of the rule base's.",
        autocompletion=completion.varieties,
    ),
]
SelectOption = Annotated[
    list[str] | None,
    typer.Option(
        "--select",
        metavar="RULE",
        help="Run only this rule, family or glob.",
        autocompletion=completion.rules,
    ),
]
IgnoreOption = Annotated[
    list[str] | None,
    typer.Option(
        "--ignore",
        metavar="RULE",
        help="Do not run this rule, family or glob.",
        autocompletion=completion.rules,
    ),
]
DisablePluginOption = Annotated[
    list[str] | None,
    typer.Option(
        "--disable-plugin",
        metavar="NAME",
        help="Do not load this plugin.",
        autocompletion=completion.plugins,
    ),
]
EncodingOption = Annotated[
    str | None,
    typer.Option("--encoding", metavar="NAME", help="The files' encoding, in place of a guess."),
]
InputFormatOption = Annotated[
    str | None,
    typer.Option(
        "--input-format",
        metavar="NAME",
        help="Read as text, markdown, latex, html or docx, whatever the extension.",
        autocompletion=completion.readers,
    ),
]
JobsOption = Annotated[
    int | None,
    typer.Option(
        "--jobs", "-j", min=1, metavar="N", help="Processes to use. By default one a core, up to 8."
    ),
]
ThoroughOption = Annotated[
    bool,
    typer.Option("--thorough", help="Find more, slowly, with the model of “ea model install”."),
]


def open_session(
    rulebase: str | None = None,
    select: Sequence[str] | None = None,
    ignore: Sequence[str] | None = None,
    disable_plugins: Sequence[str] | None = None,
    thorough: bool = False,
    variety: str | None = None,
) -> Session:
    """A session from the options. A rule base that was named is loaded now, to fail early."""
    from ..engine.session import Session

    session = Session(
        rulebase, _listed(select), _listed(ignore), _listed(disable_plugins), thorough, variety
    )
    if rulebase is not None:
        session.engine()
    return session


def read_inputs(
    session: Session, paths: Sequence[str], encoding: str | None, format: str | None = None
) -> tuple[list[Document], list[str]]:
    """The documents named, with "-" or no path for standard input, and the problems met."""
    from ..formats.reading import read_stream

    if not paths and (sys.stdin is None or sys.stdin.isatty()):
        raise EditorsAssistantError("Name a file or folder, or “-” for standard input.")
    documents, problems = session.read([path for path in paths if path != "-"], encoding, format)
    if "-" in paths or not paths:
        options = session.engine(STDIN).rulebase.options
        try:
            documents.append(
                read_stream(STDIN, sys.stdin.buffer, session.registry, encoding, format, options)
            )
        except EditorsAssistantError as error:
            problems.append(str(error))
    return documents, problems


def refuse_to_overwrite(output: Path, inputs: Sequence[Path]) -> None:
    """Check a report's --output before any work is done."""
    refuse_bad_output(output, inputs)
    if output.suffix.lower() in WORD:
        raise EditorsAssistantError(
            "A report is not a Word file. For tracked changes, use “ea fix”."
        )


def refuse_bad_output(output: Path, inputs: Sequence[Path]) -> None:
    if output.is_file() and any(path.exists() and output.samefile(path) for path in inputs):
        raise EditorsAssistantError(
            f"That would overwrite {output}, which this check reads. Choose another --output."
        )
    if output.is_dir():
        raise EditorsAssistantError(f"{output} is a folder. Give --output the name of a file.")
    if not output.parent.is_dir():
        raise EditorsAssistantError(f"The folder {output.parent} does not exist.")


def run_check(
    session: Session,
    documents: Sequence[Document],
    problems: Sequence[str] = (),
    jobs: int | None = None,
) -> Result:
    """Check, with a progress bar if it takes long and somebody is watching."""
    from ..engine.workers import default_jobs

    with progress_bar() as progress:
        return session.check(documents, problems, jobs or default_jobs(), progress=progress)


def tell(result: Result) -> None:
    """Put a result's notices and problems on standard error."""
    for file in result.files:
        for notice in file.notices:
            say(f"note: {file.path}: {notice}")
    complain(result.problems)


def complain(problems: Iterable[str]) -> None:
    for problem in problems:
        say(f"error: {problem}")


def say(message: str) -> None:
    """One line on standard error."""
    from ..reports.wording import printable

    print(printable(message), file=sys.stderr)


def show(line: str) -> None:
    """One line on standard output."""
    from ..reports.wording import printable

    print(printable(line))


def discard_output() -> None:
    """After a closed pipe, keep Python from complaining of it again as it exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _listed(values: Sequence[str] | None) -> list[str]:
    """An option may be repeated, or given a list with commas."""
    return [name.strip() for value in values or () for name in value.split(",") if name.strip()]


@contextmanager
def progress_bar() -> Iterator[Progress | None]:
    if not sys.stderr.isatty():
        yield None
        return
    from rich import progress
    from rich.console import Console

    # No refreshing thread, so that workers can still be forked.
    bar = progress.Progress(console=Console(stderr=True), transient=True, auto_refresh=False)
    task = bar.add_task("Checking")
    with ExitStack() as stack:

        def advance(done: int, total: int) -> None:
            if done < total and not bar.live.is_started:
                stack.enter_context(bar)
            bar.update(task, completed=done, total=total, refresh=True)

        yield advance
