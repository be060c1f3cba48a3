"""`ea parse`: each sentence's tree, and how it was reached."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterator
from dataclasses import replace
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from ..base.errors import EditorsAssistantError
from . import common

if TYPE_CHECKING:
    from ..analysis.passage import Sentence
    from ..base.document import Document
    from ..engine.analyser import Analyser

#: The model reads this many blocks at a time.
_BATCH = 64


class Format(StrEnum):
    text = "text"
    json = "json"
    pattern = "pattern"


class Recovery(StrEnum):
    kato = "kato"
    mellish = "mellish"


def parse(
    path: Annotated[str | None, typer.Argument(metavar="[FILE | -]", show_default=False)] = None,
    format: Annotated[
        Format, typer.Option("--format", "-f", help="“pattern” uses the terms of a tree rule.")
    ] = Format.text,
    recovery: Annotated[
        Recovery | None,
        typer.Option(help="The method of chart recovery, in place of the rule base's."),
    ] = None,
    rulebase: common.RuleBaseOption = None,
    variety: common.VarietyOption = None,
    disable_plugin: common.DisablePluginOption = None,
    encoding: common.EncodingOption = None,
    input_format: common.InputFormatOption = None,
) -> None:
    """Draw each sentence's parse tree, with what was relaxed or repaired."""
    from ..engine.analyser import Analyser
    from ..reports.patterns import in_pattern_terms
    from ..reports.trees import as_json, drawn

    session = common.open_session(rulebase, disable_plugins=disable_plugin, variety=variety)
    documents, problems = common.read_inputs(
        session, [path] if path else [], encoding, input_format
    )
    if problems or len(documents) != 1:
        raise EditorsAssistantError(problems[0] if problems else "Name one file to parse.")
    analyser = session.engine(documents[0].path).blocks.analyser
    if recovery:
        grammar = replace(analyser.options.grammar, recovery=recovery.value)
        analyser = Analyser(replace(analyser.options, grammar=grammar), analyser.stages)
    sentences = _sentences(documents[0], analyser)
    if format is Format.json:
        # A long list makes a deep tree, and the encoder goes down it by recursion.
        sys.setrecursionlimit(10_000)
        encoded = (json.dumps(as_json(sentence), ensure_ascii=False) for sentence in sentences)
        print('{"sentences": [\n' + ",\n".join(encoded) + "\n]}")
    else:
        draw = in_pattern_terms if format is Format.pattern else drawn
        for sentence in sentences:
            print(*draw(sentence), sep="\n", end="\n\n")


def _sentences(document: Document, analyser: Analyser) -> Iterator[Sentence]:
    from ..analysis.passage import Passage

    for at in range(0, len(document.blocks), _BATCH):
        passages = [Passage(block, analyser) for block in document.blocks[at : at + _BATCH]]
        analyser.prepare(passages, "tree")
        for passage in passages:
            yield from passage.sentences
