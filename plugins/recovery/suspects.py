"""Picks out the edits that are worth a closer look. Most sentences have none."""

from __future__ import annotations

from itertools import pairwise

from editors_assistant.plugin import Chart, Sentence

from .commas import required_commas
from .constructions import belongs, needs_nothing_before
from .doubling import doubled_word
from .edits import Edit
from .extras import deletions, rival_articles, rival_verbs
from .omissions import omissions
from .slips import slips
from .words import is_plain_word


def suspects(sentence: Sentence, chart: Chart, limit: float) -> list[Edit]:
    """The edits of this critic's kinds that cost less than `limit`, cheapest first."""
    tokens = sentence.tokens
    doubled = [at for at, (one, two) in enumerate(pairwise(tokens), 1) if one.norm == two.norm]
    found = [edit for at in doubled for edit in doubled_word(sentence, at)]
    found += (*rival_verbs(sentence), *rival_articles(sentence), *required_commas(sentence))
    for at, name, price in sentence.prices.edits_under(limit):
        if at in doubled or at + 1 in doubled or not is_plain_word(sentence, at):
            continue
        if name == "delete":
            found += deletions(sentence, at, price)
        elif name[0] == "=":
            found += slips(sentence, chart, at, name[1:], price)
    for at, name, price in sentence.prices.gaps_under(limit):
        if name != "+," and at not in doubled:
            found += omissions(sentence, at, name, price)
    cheapest = {edit[:3]: edit for edit in sorted(found, key=lambda edit: -edit.price)}
    kept = (e for e in cheapest.values() if e.price < limit and not _is_sound(sentence, e))
    return sorted(kept, key=lambda edit: edit.price)


def _is_sound(sentence: Sentence, edit: Edit) -> bool:
    return (needs_nothing_before if edit.inserts else belongs)(sentence, edit.at)
