"""The parsing stage: proposes words to supply, drop or change. Most sentences draw none."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import pairwise

from editors_assistant.internal import Proposal
from editors_assistant.plugin import OPAQUE, Chart, Parse, Sentence

from .by_syntax import recovered_by_syntax
from .commas import required_commas
from .constructions import belongs, needs_nothing_before
from .doubling import doubled_word
from .extras import deletions, rival_articles, rival_verbs
from .needs import needed, with_needs
from .omissions import omissions
from .slips import slips


def recover(sentence: Sentence, parse: Parse) -> Parse:
    chart = parse.chart
    assert chart is not None
    if chart.best is None and not chart.grammar.is_headed:
        recovered = recovered_by_syntax(sentence, parse, chart)
        if recovered is not parse:
            return recovered
    proposals = with_needs(sentence, parse, list(_suspects(sentence, chart)))
    proposals = [proposal for proposal in proposals if not _is_sound(sentence, proposal)]
    needs, parse = partial(needed, sentence, parse), required_commas(sentence, parse)
    return replace(parse, proposals=[*parse.proposals, *proposals], needs=needs)


def _suspects(sentence: Sentence, chart: Chart) -> Iterator[Proposal]:
    doubled = [at for at, (a, b) in enumerate(pairwise(sentence.tokens), 1) if a.norm == b.norm]
    for at in doubled:
        yield from doubled_word(sentence, at)
    yield from rival_verbs(sentence)
    yield from rival_articles(sentence)
    for at, name, price in sentence.suspects.edits:
        if at in doubled or at + 1 in doubled or not sentence.is_plain_word(at):
            continue
        if name == "delete":
            yield from deletions(sentence, at, price)
        elif name == "lookalike" or name[0] == "=":
            yield from slips(sentence, chart, at, name, price)
    for at, name, price in sentence.suspects.gaps:
        if name[0] == "+" and at not in doubled:
            yield from omissions(sentence, at, name, price)


def _is_sound(sentence: Sentence, proposal: Proposal) -> bool:
    edit = proposal.edit
    if (edit.inserts or not edit.word) and not edit.echoes:
        # Code, maths or a citation may stand for any phrase, or for none.
        beside = sentence.tokens[max(edit.at - 1, 0) : edit.at + 2 - edit.inserts]
        if any(token.text == OPAQUE for token in beside):
            return True
    return (needs_nothing_before if edit.inserts else belongs)(sentence, edit.at)
