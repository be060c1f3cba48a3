"""The two commas that syntax calls for: between the items of a list, and round an aside."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.plugin import Node, Sentence

from .edits import Edit, Fault

#: A comma that the model prices above this, in nats, is not looked into.
COMMA_LIMIT = 4.0
#: What it takes from the price that the words have the very shape of the fault.
_SHAPE = 5.0
#: The most tokens in a short aside, and from an item of a list to the list's conjunction.
_ASIDE, _ITEM = 3, 5

_FINITE = {"VBZ", "VBP", "VBD", "MD"}
_RELATIVES = {"WDT", "WP", "WP$"}
_OPENERS = {"CD", "DT", "PRP$"}
_NOUNS = {"NN", "NNS"}


def missing_comma(sentence: Sentence, at: int, price: float) -> Iterator[Edit]:
    """The edit that puts a comma before a token, if it might be one of these two."""
    tokens, tags = sentence.tokens, sentence.tags
    if not at or not tokens[at].is_word or not tokens[at - 1].is_word:
        return
    if tags[at] in _FINITE and _has_open_subject(sentence, at):
        yield Edit(Fault.UNPAIRED_COMMA, at, ",", price - _SHAPE)
    elif tags[at] in _OPENERS and _is_parallel(sentence, at) and _list_goes_on(sentence, at):
        yield Edit(Fault.LIST_COMMA, at, ",", price - _SHAPE)
    elif price >= 0 or tags[at] == "CC":
        return
    elif tags[at - 1][:2] == tags[at][:2] and _list_goes_on(sentence, at):
        yield Edit(Fault.LIST_COMMA, at, ",", price)
    elif _is_short_aside(sentence, at):
        yield Edit(Fault.UNPAIRED_COMMA, at, ",", price)


def plays_its_part(tree: Node, edit: Edit) -> bool:
    """Whether, in the mended sentence's tree, the new comma does what it was supplied for."""
    for node in tree.walk():
        for turn, child in enumerate(node.children):
            if child.first == edit.at and not child.children:
                later = node.children[turn + 1 :]
                if edit.fault is Fault.LIST_COMMA:
                    return bool(later) and later[0].relation == "conj"
                return node.label == "Commas" or (node.label == "NP" and not later)
    return False


def _has_open_subject(sentence: Sentence, verb: int) -> bool:
    """Whether a single comma stands between a verb and its subject, and opens an aside there."""
    tokens, tags, prices = sentence.tokens, sentence.tags, sentence.prices
    heads, relations = prices.arcs[:verb].argmin(axis=1).tolist(), prices.best_relations
    subject = next((a for a in range(verb) if heads[a] == verb and relations[a] == "subj"), verb)
    commas = [at for at in range(subject, verb) if tokens[at].text == ","]
    if len(commas) != 1 or tags[verb - 1] == "CC" or tags[commas[0] + 1] not in _RELATIVES:
        return False
    # The relative clause must have had a verb of its own.
    return not _FINITE.isdisjoint(tags[commas[0] : verb])


def _is_short_aside(sentence: Sentence, at: int) -> bool:
    """Whether a few words such as "however" or "I think" lie between here and a comma."""
    tokens, tags = sentence.tokens, sentence.tags
    for comma in range(max(at - _ASIDE - 1, 1), min(at + _ASIDE + 1, len(tokens))):
        between = tags[comma + 1 : at] if comma < at else tags[at:comma]
        if tokens[comma].text == "," and between and between[0] in ("RB", "IN", "PRP"):
            return True
    return False


def _is_parallel(sentence: Sentence, at: int) -> bool:
    """Whether a noun phrase ends here that opened like the next, and is no indirect object."""
    tags, relations = sentence.tags, sentence.prices.best_relations
    if tags[at - 1] not in _NOUNS or relations[at - 1] == "iobj":
        return False
    first = at - 1
    while first and tags[first] in (*_NOUNS, "JJ"):
        first -= 1
    if tags[first] != tags[at]:
        return False
    return tags[at] == "CD" or sentence.tokens[first].norm[0] == sentence.tokens[at].norm[0]


def _list_goes_on(sentence: Sentence, at: int) -> bool:
    """Whether "and", "or" or a comma comes soon, with no verb or preposition before it."""
    for token, tag in zip(sentence.tokens[at : at + _ITEM], sentence.tags[at:], strict=False):
        if token.norm in ("and", "or"):
            return True
        if tag in _FINITE or tag in ("IN", "TO") or (tag == "PUNCT" and token.text != ","):
            return False
    return False
