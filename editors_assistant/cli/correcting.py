"""What `ea fix` and `ea review` share."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..base.errors import EditorsAssistantError
from . import common

if TYPE_CHECKING:
    from ..engine.session import Session
    from ..fixing.files import Original
    from ..fixing.word import Revision

AUTHOR = "Editor's Assistant"

FileArgument = Annotated[str, typer.Argument(metavar="FILE", help="The manuscript.")]
OutputOption = Annotated[
    Path | None,
    typer.Option("--output", "-o", metavar="FILE", help="Write the corrected manuscript here."),
]
AuthorOption = Annotated[
    str,
    typer.Option(
        "--author",
        metavar="NAME",
        envvar="EA_AUTHOR",
        callback=lambda name: name.strip() or AUTHOR,
        help="The name on Word's tracked changes.",
    ),
]


def open_original(
    session: Session, file: str, output: Path | None, encoding: str | None, format: str | None
) -> Original:
    """Read the manuscript, and refuse now whatever would spoil the work or keep it unsaved."""
    from ..decisions.parts import with_corrected_parts
    from ..decisions.store import Decisions
    from ..decisions.words import WordList
    from ..fixing.files import Original

    options = with_corrected_parts(session.engine(file).rulebase.options, file)
    original = Original.open(file, session.registry, encoding, format, options)
    # A check can go on without these, but a correction must not overrule them.
    Decisions.load(file)
    words = WordList.beside(file)
    if output is not None:
        if output.suffix.lower() in common.WORD and not original.is_word:
            raise EditorsAssistantError(f"{file} is not a Word file, so {output} cannot be.")
        rulebase = session.engine(file).rulebase
        common.refuse_bad_output(output, [*rulebase.files, Decisions.path_for(file), words.path])
    return original


def save_revision(revision: Revision, target: Path) -> None:
    from ..base.saving import write_atomically
    from ..reports.wording import counted

    write_atomically(target, revision.data)
    changes = counted(revision.changes, "tracked change")
    common.say(f"{target}: {changes} and {counted(revision.comments, 'comment')}.")
