"""`ea stylesheet`."""

from __future__ import annotations

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from ..base.document import Block, Span
from ..base.errors import EditorsAssistantError
from . import common


class SheetFormat(StrEnum):
    markdown = "markdown"
    html = "html"
    docx = "docx"


_EXTENSIONS = {
    SheetFormat.markdown: ("md",),
    SheetFormat.html: ("html", "htm"),
    SheetFormat.docx: ("docx",),
}


def stylesheet(
    paths: Annotated[
        list[str] | None,
        typer.Argument(metavar="PATH...", help="Files, folders, or - for standard input."),
    ] = None,
    format: Annotated[
        SheetFormat | None,
        typer.Option("--format", "-f", help="By default that of --output, else markdown."),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the sheet here.")
    ] = None,
    rulebase: common.RuleBaseOption = None,
    variety: common.VarietyOption = None,
    encoding: common.EncodingOption = None,
    input_format: common.InputFormatOption = None,
) -> None:
    """Compile a manuscript's style sheet: its decisions, words, names and abbreviations."""
    from ..analysis.passage import Passage
    from ..conventions.habits import habits_of
    from ..engine.placing import Placer
    from ..stylesheet.sheet import compile_sheet
    from ..stylesheet.writers import WRITERS

    format = _format(format, output)
    session = common.open_session(rulebase, variety=variety)
    documents, problems = common.read_inputs(session, paths or (), encoding, input_format)
    if problems:
        common.complain(problems)
        raise typer.Exit(common.FAILED)
    engine = session.engine(documents[0].path if documents else None)
    if output:
        inputs = [*(Path(document.path) for document in documents), *engine.rulebase.files]
        common.refuse_bad_output(output, inputs)
        _refuse_to_replace_a_manuscript(output)
    for document in documents:
        for notice in document.notices:
            common.say(f"note: {document.path}: {notice}")

    analyser = engine.blocks.analyser
    home = {block: placer for placer in map(Placer, documents) for block in placer.document.blocks}
    habits = habits_of((Passage(block, analyser) for block in home), session.registry.conventions)

    def where(block: Block, span: Span) -> str:
        file = f"{Path(home[block].document.path).name}, " if len(documents) > 1 else ""
        return file + home[block].where(block, span)

    sheet = compile_sheet(habits, engine.rulebase, [each.path for each in documents], where)
    content = WRITERS[_EXTENSIONS[format][0]](sheet)
    if output:
        output.write_bytes(content)
        common.show(f"Wrote {output}.")
    else:
        print(content.decode(), end="")


def _format(asked: SheetFormat | None, output: Path | None) -> SheetFormat:
    suffix = output.suffix.lower().removeprefix(".") if output else ""
    named = next((format for format, own in _EXTENSIONS.items() if suffix in own), None)
    format = asked or named or SheetFormat.markdown
    if format == SheetFormat.docx and output is None:
        raise EditorsAssistantError("A Word file needs a name. Add “--output style-sheet.docx”.")
    if f".{suffix}" in common.WORD and (format != SheetFormat.docx or named is None):
        raise EditorsAssistantError(
            f"Word could not open {output}. Use “--format docx”, and a name that ends in .docx."
        )
    return format


def _refuse_to_replace_a_manuscript(output: Path) -> None:
    """A slip in --output must not cost her a chapter. An earlier sheet may be replaced."""
    from ..stylesheet.writers import is_sheet

    if output.suffix.lower() in common.WORD and output.is_file() and not is_sheet(output):
        raise EditorsAssistantError(
            f"{output} exists, and is not a style sheet as this command wrote it. "
            "Choose another --output."
        )
