"""Picks out the edits that are worth a closer look. Most sentences have none."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.plugin import Chart, Sentence, lexicon

from .commas import expected_comma, required_commas
from .doubling import doubled_word
from .edits import Edit, Fault, opens
from .extras import deletions, rival_verbs
from .slips import slips
from .words import flags, is_plain_word, usual_lemma

#: The model's name for a word that it cannot guess, and a word to parse in its place.
STAND_INS = {"verb": "made", "noun": "part"}

_ARTICLES = {"a", "an", "the"}
_SUBORDINATORS = set("because if when unless while although though".split())
#: What is added to the price of a missing word, in nats, where the sentence may do without it.
_OPTIONAL = 3.0
#: How many tokens back a verb is looked for that takes an infinitive with no "to".
_REACH = 4


def suspects(sentence: Sentence, chart: Chart, limit: float) -> list[Edit]:
    """The edits of this critic's kinds that cost less than `limit`, cheapest first."""
    tokens = sentence.tokens
    doubled = [at for at in range(1, len(tokens)) if tokens[at - 1].norm == tokens[at].norm]
    found = [edit for at in doubled for edit in doubled_word(sentence, at)]
    found += (*rival_verbs(sentence), *required_commas(sentence))
    for at, name, price in sentence.prices.edits_under(limit):
        if at in doubled or at + 1 in doubled or not is_plain_word(sentence, at):
            continue
        if name == "delete":
            found += deletions(sentence, at, price)
        elif name[0] == "=":
            found += slips(sentence, chart, at, name[1:], price)
    for at, name, price in sentence.prices.gaps_under(limit):
        if name == "+,":
            found += expected_comma(sentence, at, price)
        elif at not in doubled:
            found += _omissions(sentence, at, name, price)
    cheapest = {edit[:3]: edit for edit in sorted(found, key=lambda edit: -edit.price)}
    return sorted((e for e in cheapest.values() if e.price < limit), key=lambda edit: edit.price)


def _omissions(sentence: Sentence, at: int, name: str, price: float) -> Iterator[Edit]:
    """The edit for a word that the model misses before a token. Articles are the usage critic's."""
    tokens, word = sentence.tokens, name.removeprefix("+")
    if word in _ARTICLES or (word == name and name not in STAND_INS) or opens(tokens, at):
        return
    before = tokens[at - 1]
    if before.text.isalpha() and before.norm not in lexicon():
        return
    price += _OPTIONAL * _may_be_left_out(sentence, at, word)
    if name in STAND_INS:
        yield Edit(Fault.MISSING_KIND, at, STAND_INS[name], price)
    else:
        yield Edit(Fault.MISSING_WORD, at, word, price)


def _may_be_left_out(sentence: Sentence, at: int, word: str) -> bool:
    tokens, tags = sentence.tokens, sentence.tags
    if not tokens[at - 1].is_word or (tokens[at - 1].text.istitle() and tokens[at].text.istitle()):
        return True  # After an aside, and inside a name or title.
    if word == "to" and tags[at] == "VB":
        verb = next((v for v in range(at - 1, max(at - _REACH, 0) - 1, -1) if "VB" in tags[v]), at)
        lemma = usual_lemma(tokens[verb].norm)
        if lemma == "be":  # "all he did was shrug"
            return verb == at - 1 and any(usual_lemma(t.norm) == "do" for t in tokens[:verb])
        return lemma in ("come", "go") or (verb < at and "bare-infinitive" in flags(lemma))
    if word in ("be", "verb") and tags[at - 1] == "MD":  # "we can because we must"
        return not tokens[at].is_word or tags[at] == "CC" or tokens[at].norm in _SUBORDINATORS
    if sentence.passage.block.kind != "paragraph" or tokens[-1].is_word:
        return word in ("verb", "is", "are", "was", "were", "has", "have", "had")  # A headline.
    return False
