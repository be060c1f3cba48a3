"""A slip of the finger that makes another real word."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.plugin import Chart, Sentence, lexicon

from .edits import Edit, Fault
from .words import usual_tag

_PREPOSITIONS = set("of in on at for to with by from about into as".split())
_OBJECTS = {"me", "him", "her", "us", "them"}

#: What is added to a slip's price, in nats, where the model supposes one too readily: for a second
#: keystroke, for a content word, and for a word that may stand where it does.
_SECOND_KEYSTROKE, _CONTENT_WORD, _IN_PLACE = 2.0, 4.0, 3.0


def slips(sentence: Sentence, chart: Chart, at: int, meant: str, price: float) -> Iterator[Edit]:
    """The edit to a word that the model prefers, if the two are typed much alike."""
    from rapidfuzz.distance import OSA

    word = sentence.tokens[at].norm
    keystrokes = OSA.distance(word, meant)
    most = 1 if min(len(word), len(meant)) < 4 else 2
    if not 0 < keystrokes <= most or _is_another_critics(chart, word, meant):
        return
    price += _SECOND_KEYSTROKE * (keystrokes - 1) + _IN_PLACE * _may_stand(sentence, at)
    # The commonest slips drop a letter or swap two.
    is_unusual = len(word) >= len(meant) and sorted(word) != sorted(meant)
    if is_unusual and len(word) > 1 and usual_tag(word).startswith(("NN", "JJ")):
        price += _CONTENT_WORD
    yield Edit(Fault.SLIP, at, meant, price)


def _is_another_critics(chart: Chart, word: str, meant: str) -> bool:
    """A misspelling, an inflection, a confusion that the grammar lists, or a word of one class."""
    pair, grammar = {word, meant}, chart.grammar
    groups = (group for package in grammar.packages.values() for group in package.confusions)
    if pair <= _PREPOSITIONS or any(pair <= set(group) for group in groups):
        return True
    one, other = lexicon().entries(word), lexicon().entries(meant)
    if meant in grammar.forms.get(word, ()) or {e.lemma for e in one} & {e.lemma for e in other}:
        return True
    if not one:
        return len(word) > 2
    return min(map(len, pair)) > 4 and bool({e.tag for e in one} & {e.tag for e in other})


def _may_stand(sentence: Sentence, at: int) -> bool:
    """The model tags a word as the one that it takes to be meant, which hides sound readings."""
    tokens, tags = sentence.tokens, sentence.tags
    if not 0 < at < len(tokens) - 1:
        return False
    word, before, after = tokens[at].norm, tags[at - 1], tags[at + 1]
    if word in _OBJECTS:  # "showed them pictures"
        return before.startswith(("VB", "IN"))
    if usual_tag(word) == "CC":  # "the reason or reasons"
        return after not in ("DT", "PRP$") and after[:2] in ("NN", "JJ", "VB")
    if word == "then":  # "and then English"
        return before in ("CC", "PUNCT") or "VB" in before
    return word == "off" and after in ("DT", "PRP$", "NNP")  # "a lane off the high street"
