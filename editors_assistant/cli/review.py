"""`ea review`."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import typer

from ..errors import EditorsAssistantError
from . import common
from .fix import AUTHOR, AuthorOption, FileArgument, OutputOption, refuse_bad_output

if TYPE_CHECKING:
    from ..review.progress import Review


def review(
    file: FileArgument,
    rulebase: common.RuleBaseOption = None,
    output: OutputOption = None,
    author: AuthorOption = AUTHOR,
    select: common.SelectOption = None,
    ignore: common.IgnoreOption = None,
    disable_plugin: common.DisablePluginOption = None,
    jobs: common.JobsOption = None,
    encoding: common.EncodingOption = None,
    input_format: common.InputFormatOption = None,
) -> None:
    """Go through the findings one by one, and decide each with a key."""
    from ..fixing.files import Original
    from ..review.dialogue import Dialogue
    from ..review.progress import Review

    session = common.open_session(rulebase, select, ignore, disable_plugin)
    original = Original.open(file, session.registry, encoding, input_format)
    refuse_bad_output(session, original, output)
    if not (sys.stdin and sys.stdin.isatty()):
        raise EditorsAssistantError("“ea review” needs a terminal. In a script, use “ea fix”.")
    if original.is_word:
        from ..fixing.word import edited_path

        edited_path(original, output)  # A refusal is better now than after an hour's work.
    result = common.run_check(session, [original.document], jobs=jobs)
    common.tell(result)
    own = session.engine(file).rulebase.recipe.layers[-1]
    # A layer's first file is the rule base itself, and the others are its word lists.
    lists = own.files[1:]
    progress = Review(original, result.findings, lists[0] if lists else None)
    if progress.current is None:
        common.say("There is nothing to review.")
    try:
        Dialogue(progress).run()
    except (KeyboardInterrupt, EOFError):
        print(file=sys.stderr)
        common.say("Your decisions are saved. Run “ea review” again to go on and to apply them.")
        raise KeyboardInterrupt from None
    if original.is_word:
        _save_word(progress, output, author.strip() or AUTHOR)
    else:
        _save_text(progress, output)
    if result.problems:
        raise typer.Exit(common.FAILED)


def _save_text(progress: Review, output: Path | None) -> None:
    from ..fixing.corrections import corrected_source
    from ..fixing.text import provable
    from ..reports.wording import counted, location

    original = progress.original
    made = provable(original, original.document, progress.corrections())
    done = {id(each.finding) for each in made}
    refused = [item.finding for item in progress.accepted() if id(item.finding) not in done]
    original.save(corrected_source(original.document, made), output)
    if original.is_at(output):
        progress.settle(made)
    for finding in refused:
        place = location(original.path, finding)
        common.say(f"note: {place}: the correction of “{finding.text}” must be made by hand.")
    common.say(f"{output or original.path}: {counted(len(made), 'correction')} made.")


def _save_word(progress: Review, output: Path | None, author: str) -> None:
    from ..fixing.files import write_atomically
    from ..fixing.word import edited_path, revise
    from ..reports.wording import counted

    original, accepted = progress.original, [item.finding for item in progress.accepted()]
    if not accepted:
        common.say("Nothing was accepted, so no file was written.")
        return
    revision = revise(original, accepted, progress.corrections(), author, explain=False)
    target = edited_path(original, output)
    write_atomically(target, revision.data)
    changes = counted(revision.changes, "tracked change")
    common.say(f"{target}: {changes} and {counted(revision.comments, 'comment')}.")
