"""`ea review`."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING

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
    from ..review.progress import Review


def review(
    file: FileArgument,
    rulebase: common.RuleBaseOption = None,
    variety: common.VarietyOption = None,
    output: OutputOption = None,
    author: AuthorOption = AUTHOR,
    select: common.SelectOption = None,
    ignore: common.IgnoreOption = None,
    disable_plugin: common.DisablePluginOption = None,
    thorough: common.ThoroughOption = False,
    jobs: common.JobsOption = None,
    encoding: common.EncodingOption = None,
    input_format: common.InputFormatOption = None,
) -> None:
    """Go through the findings one by one, and decide each with a key."""
    from ..decisions.words import WordList
    from ..review.dialogue import Dialogue
    from ..review.progress import Review

    session = common.open_session(
        rulebase, select, ignore, disable_plugin, thorough, variety=variety
    )
    original = open_original(session, file, output, encoding, input_format)
    if not (sys.stdin and sys.stdin.isatty()):
        raise EditorsAssistantError("“ea review” needs a terminal. In a script, use “ea fix”.")
    if original.is_word:
        from ..fixing.word import edited_path

        edited_path(original, output)  # A refusal is better now than after an hour's work.
    result = common.run_check(session, [original.document], jobs=jobs)
    common.tell(result)
    words = WordList.to_add_to(session.engine(file).rulebase, file)
    progress = Review(original, result.findings, words)
    if progress.current is None:
        common.say("There is nothing to review.")
    try:
        Dialogue(progress).run()
    except (KeyboardInterrupt, EOFError):
        print(file=sys.stderr)
        common.say("Your decisions are saved. Run “ea review” again to go on and to apply them.")
        raise KeyboardInterrupt from None
    if original.is_word:
        _save_word(progress, output, author)
    else:
        _save_text(progress, output)
    if result.problems:
        raise typer.Exit(common.FAILED)


def _save_text(progress: Review, output: Path | None) -> None:
    from ..reports.wording import counted, location
    from ..review.outcome import corrected_text

    original, (text, made, refused, queries) = progress.original, corrected_text(progress)
    original.save(text, output)
    if original.is_at(output):
        progress.settle(made)
    for finding in refused:
        place = location(original.path, finding)
        common.say(f"note: {place}: the correction of “{finding.text}” must be made by hand.")
    for finding, query in queries:
        common.say(f"query: {location(original.path, finding)}: {query}")
    common.say(f"{output or original.path}: {counted(len(made), 'correction')} made.")


def _save_word(progress: Review, output: Path | None, author: str) -> None:
    from ..fixing.word import edited_path
    from ..review.outcome import revision

    if not progress.accepted():
        common.say("Nothing was accepted, so no file was written.")
        return
    save_revision(revision(progress, author), edited_path(progress.original, output))
