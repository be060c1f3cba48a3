"""The two commas that syntax calls for: between the items of a list, and round an aside."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from editors_assistant.internal import FINITE, Edit, flags_of
from editors_assistant.plugin import Node, Parse, Repair, Sentence, pair_count

from .wording import Fault

#: The most that the model may ask for a comma, in nats, by the shape that calls for it.
_OPEN_RELATIVE, _PARALLEL_ITEMS, _TWO_PLURALS = 1.0, 4.0, -1.0
#: The most tokens from an item of a list to the list's conjunction.
_ITEM = 5

_RELATIVES = {"WDT", "WP", "WP$"}
#: Adverbs that go with the verb after them.
_EARLY = set("also always never often still soon now then later usually".split())
_OPENERS = {"CD", "DT", "PRP$"}
_NOUNS = {"NN", "NNS"}


def required_commas(sentence: Sentence, parse: Parse) -> Parse:
    """The parse with each comma that the sentence's shape calls for, if it then reads as meant."""
    for fault, at, dearest in _shapes(sentence):
        if (sentence.prices.gap_price(at, "+,") or 0.0) > dearest:
            continue
        edit = Edit(at, ",", inserts=True)
        mended, span = sentence.edited([edit]), edit.span(sentence.tokens)
        chart = mended.chart
        if chart and chart.best and _plays_its_part(chart.tree(chart.best), fault, at):
            word = sentence.slice(span)
            repair = Repair(fault.rule, span, fault.message(sentence, edit), [f"{word},"])
            parse = replace(parse, repairs=[*parse.repairs, repair])
            parse = parse.recovered({edit: fault.rule}, chart, len(mended.tokens))
    return parse


def _shapes(sentence: Sentence) -> Iterator[tuple[Fault, int, float]]:
    tokens, tags = sentence.tokens, sentence.tags
    for at, tag in enumerate(tags[1:], 1):
        if tag in _RELATIVES and tokens[at - 1].text == ",":
            if verb := _verb_after_aside(sentence, at):
                yield Fault.UNPAIRED_COMMA, verb, _OPEN_RELATIVE
        elif tag in _OPENERS and _is_parallel(sentence, at) and _list_goes_on(sentence, at):
            yield Fault.LIST_COMMA, at, _PARALLEL_ITEMS
        elif tag == "NNS" == tags[at - 1] and _are_apart(sentence, at):
            yield Fault.LIST_COMMA, at, _TWO_PLURALS


def _plays_its_part(tree: Node, fault: Fault, at: int) -> bool:
    """Whether, in the mended sentence's tree, the new comma does what it was supplied for."""
    for node in tree.walk():
        for turn, child in enumerate(node.children):
            if child.first == at and not child.children:
                later = node.children[turn + 1 :]
                if fault is Fault.LIST_COMMA:
                    return bool(later) and _continues_list(later[0])
                return node.label == "Commas" or (node.label == "NP" and not later)
    return False


def _continues_list(node: Node) -> bool:
    """The parser cannot tell the rest of a list from conjoined nouns in apposition."""
    return node.relation == "conj" or (node.relation == "appos" and bool(node.dependents("conj")))


def _verb_after_aside(sentence: Sentence, opening: int) -> int | None:
    """The verb of a subject that a relative clause interrupts, if no mark closes that clause."""
    tags, prices = sentence.tags, sentence.prices
    closing = next((at for at in range(opening, len(tags)) if tags[at] == "PUNCT"), len(tags))
    # The first verb is the relative clause's own.
    verbs = [at for at in range(opening, closing) if tags[at] in FINITE][1:]
    for at in range(opening - 1 if verbs else 0):
        if prices.best_relations[at] == "subj":
            verb = int(prices.arcs[at].argmin())
            if verb in verbs and tags[verb - 1] != "CC":
                return verb - (tags[verb - 1] == "RB" and sentence.tokens[verb - 1].norm in _EARLY)
    return None


def _is_parallel(sentence: Sentence, at: int) -> bool:
    """Whether a noun phrase ends here that opened like the next, and is no indirect object."""
    tags = sentence.tags
    if tags[at - 1] not in _NOUNS or sentence.prices.best_relations[at - 1] == "iobj":
        return False
    first = at - 1
    while first and tags[first] in (*_NOUNS, "JJ"):
        first -= 1
    if tags[first] != tags[at]:
        return False
    if tags[at] != "CD" and sentence.prices.best_relations[at - 1] == "pobj":
        return False  # A long object may come late: "took from the shelf the book and the pen".
    openers = {sentence.tokens[first].norm, sentence.tokens[at].norm}
    if tags[at] == "CD":
        return tags[at - 1] == "NNS" and not _is_measure(sentence, at - 1)
    return (len(openers) == 1 or openers == {"a", "an"}) and not _is_measure(sentence, at + 1)


def _are_apart(sentence: Sentence, at: int) -> bool:
    """Whether two plurals in a list make no known compound, and the first is no indirect object."""
    one, other = (token.norm for token in sentence.tokens[at - 1 : at + 1])
    is_object = sentence.prices.best_relations[at - 1] == "iobj"
    return not is_object and _list_goes_on(sentence, at) and not pair_count(one, other)


def _is_measure(sentence: Sentence, at: int) -> bool:
    """Measures follow one another with no comma: "six feet two inches", "a dollar a day"."""
    return any(flags_of(token.norm) & {"measure", "time"} for token in sentence.tokens[at : at + 1])


def _list_goes_on(sentence: Sentence, at: int) -> bool:
    """Whether "and" or "or" comes soon, with no verb or preposition before it."""
    for token, tag in zip(sentence.tokens[at : at + _ITEM], sentence.tags[at:], strict=False):
        if token.norm in ("and", "or"):
            return True
        if tag in FINITE or tag in ("IN", "TO") or (tag == "PUNCT" and token.text != ","):
            return False
    return False
