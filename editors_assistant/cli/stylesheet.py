"""`ea stylesheet`."""

from __future__ import annotations

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from ..base.document import Block, Span
from . import common


class SheetFormat(StrEnum):
    markdown = "markdown"
    html = "html"


def stylesheet(
    paths: Annotated[
        list[str] | None,
        typer.Argument(metavar="PATH...", help="Files, folders, or - for standard input."),
    ] = None,
    format: Annotated[
        SheetFormat | None,
        typer.Option("--format", "-f", help="By default markdown, or html for an .html --output."),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the sheet here.")
    ] = None,
    rulebase: common.RuleBaseOption = None,
    variety: common.VarietyOption = None,
    encoding: common.EncodingOption = None,
    input_format: common.InputFormatOption = None,
) -> None:
    """Compile a manuscript's style sheet: its words, names, abbreviations and conventions."""
    from ..analysis.passage import Passage
    from ..conventions.habits import habits_of
    from ..engine.placing import Placer
    from ..stylesheet.sheet import compile_sheet
    from ..stylesheet.writers import as_html, as_markdown

    session = common.open_session(rulebase, variety=variety)
    documents, problems = common.read_inputs(session, paths or (), encoding, input_format)
    if problems:
        common.complain(problems)
        raise typer.Exit(common.FAILED)
    if output:
        common.refuse_to_overwrite(output, [Path(document.path) for document in documents])
    for document in documents:
        for notice in document.notices:
            common.say(f"note: {document.path}: {notice}")

    analyser = session.engine().blocks.analyser
    home = {block: placer for placer in map(Placer, documents) for block in placer.document.blocks}
    habits = habits_of((Passage(block, analyser) for block in home), session.registry.conventions)

    def where(block: Block, span: Span) -> str:
        file = f"{home[block].document.path}, " if len(documents) > 1 else ""
        return file + home[block].where(block, span)

    sheet = compile_sheet(habits, [document.path for document in documents], where)
    is_page = output is not None and output.suffix.lower() in (".html", ".htm")
    is_html = is_page if format is None else format == SheetFormat.html
    text = as_html(sheet) if is_html else as_markdown(sheet)
    if output:
        output.write_text(text, encoding="utf-8")
        common.show(f"Wrote {output}.")
    else:
        print(text, end="")
