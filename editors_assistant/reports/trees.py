"""Parse trees as `ea parse` shows them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..analysis.passage import Sentence
from ..base.document import Block, Span
from ..parsing.tree import Node
from .wording import printable


def drawn(sentence: Sentence) -> Iterator[str]:
    """The sentence and its tree, a line at a time. A star marks each head, as in Jensen et al."""
    parse = sentence.parse
    yield f"{printable(sentence.text)}  [{parse.method}]"
    waiting = [(parse.tree, "", "")]
    while waiting:
        node, branch, indent = waiting.pop()
        line = _label(node)
        while len(node.children) == 1:
            node = node.children[0]
            line += f" ─ {_label(node)}"
        yield branch + line + ("" if node.children else f"  {printable(node.token.text)}")
        for at, child in enumerate(reversed(node.children)):
            waiting.append(
                (child, indent + ("├─ " if at else "└─ "), indent + ("│  " if at else "   "))
            )
    for repair in parse.repairs:
        yield f"{repair.rule}: {printable(repair.message)}"


def _label(node: Node) -> str:
    role = {"head": "*", "root": "", "punct": "", "dep": ""}.get(node.relation, f":{node.relation}")
    return node.label + role + "".join(f" ({rule})" for rule in node.relaxed)


def as_json(sentence: Sentence) -> dict[str, Any]:
    """Offsets count in the source, like a finding's."""
    block, parse = sentence.passage.block, sentence.parse
    fields = {node: _fields(node, block) for node in parse.tree.walk()}
    for node, described in fields.items():
        described["children"] = [fields[child] for child in node.children]
    repairs = [
        {
            "rule": repair.rule,
            **_place(repair.span, block),
            "message": repair.message,
            "replacements": list(repair.replacements),
        }
        for repair in parse.repairs
    ]
    return {
        **_place(sentence.span, block),
        "method": parse.method,
        "tree": fields[parse.tree],
        "repairs": repairs,
    }


def _place(span: Span, block: Block) -> dict[str, int]:
    return block.to_source(span)._asdict()


def _fields(node: Node, block: Block) -> dict[str, Any]:
    return {
        "label": node.label,
        "relation": node.relation,
        **_place(node.span, block),
        **({"rule": node.rule} if node.children else {"text": node.token.text}),
        "features": dict(node.features),
        "relaxed": node.relaxed,
    }
