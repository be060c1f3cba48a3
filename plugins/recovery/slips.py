"""A slip of the finger that makes another real word."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from itertools import permutations

from editors_assistant.plugin import Chart, Sentence, lexicon

from .company import fluency
from .edits import Edit, Fault, opens
from .words import FINITE, PREPOSITIONS, is_function_word, is_plain_word, usual_tag

_OBJECTS = {"me", "him", "her", "us", "them"}
_HABITUAL = (
    "how than that their them then there these they this those what when where which while who "
    "will with"
).split()

#: A lookalike must suit its neighbours better by this much, in nats.
_FLUENT = 3.0
#: What is added to a slip's price, in nats, where the model supposes one too readily: for a second
#: keystroke, for a content word, and for a word that may stand where it does.
_SECOND_KEYSTROKE, _CONTENT_WORD, _IN_PLACE = 4.0, 4.0, 3.5


def slips(sentence: Sentence, chart: Chart, at: int, meant: str, price: float) -> Iterator[Edit]:
    """The edit to a word that the model prefers, if the two are typed much alike."""
    from rapidfuzz.distance import OSA

    word = sentence.tokens[at].norm
    keystrokes = OSA.distance(word, meant)
    most = 2 if min(len(word), len(meant)) > 3 and is_function_word(meant) else 1
    if not 0 < keystrokes <= most or _is_another_critics(chart, word, meant):
        return
    price += _SECOND_KEYSTROKE * (keystrokes - 1) + _IN_PLACE * _may_stand(sentence, at)
    # The commonest slips drop a letter or swap two.
    is_unusual = len(word) >= len(meant) and sorted(word) != sorted(meant)
    if (
        is_unusual
        and len(word) > 1
        and usual_tag(word).startswith(("NN", "JJ", "VB", "RB"))
        and not is_function_word(word)
    ):
        price += _CONTENT_WORD
    yield Edit(Fault.SLIP, at, meant, price)


def lookalikes(sentence: Sentence, chart: Chart, suspect: Edit) -> Iterator[Edit]:
    """Rivals for a suspect: a common word beside it that was typed for another, "will" for "with".

    The model was not trained on these. It senses a fault nearby and supposes one that it knows.
    """
    explained = {at for at, name, _ in sentence.prices.edits_under(0.0) if name[0] == "="}
    for at in range(max(suspect.at - 1, 0), min(suspect.at + 2, len(sentence.tokens))):
        word = sentence.tokens[at].norm
        for meant in () if at in explained else _lookalikes().get(word, ()):
            edit = Edit(Fault.SLIP, at, meant, suspect.price)
            if (
                edit.is_near(suspect)
                and is_plain_word(sentence, at)
                and fluency(sentence, edit) >= _FLUENT
                and not _is_another_critics(chart, word, meant)
            ):
                yield edit


@cache
def _lookalikes() -> dict[str, list[str]]:
    """The fingers begin one habitual word and finish another, or jumble its letters."""
    alike: dict[str, list[str]] = {}
    for word, other in permutations(_HABITUAL, 2):
        if word[:2] == other[:2] or sorted(word) == sorted(other):
            alike.setdefault(word, []).append(other)
    return alike


def _is_another_critics(chart: Chart, word: str, meant: str) -> bool:
    """A misspelling, an inflection, a confusion that the grammar lists, or a word of one class."""
    pair, grammar = {word, meant}, chart.grammar
    if pair <= PREPOSITIONS or grammar.confuses(word, meant):
        return True
    one, other = lexicon().entries(word), lexicon().entries(meant)
    if meant in grammar.forms(word) or {e.lemma for e in one} & {e.lemma for e in other}:
        return True
    if not one:
        return len(word) > 2
    if {usual_tag(word), usual_tag(meant)} <= {"RB", "EX"} and min(map(len, pair)) > 3:
        return True
    is_content = min(map(len, pair)) > 4 or not any(map(is_function_word, pair))
    return is_content and bool({e.tag for e in one} & {e.tag for e in other})


def _may_stand(sentence: Sentence, at: int) -> bool:
    """The model tags a word as the one that it takes to be meant, which hides sound readings."""
    tokens, tags = sentence.tokens, sentence.tags
    if usual_tag(tokens[at].norm) in ("CC", "RB") and opens(tokens, at):
        return True
    if tokens[at].norm == "his" and not FINITE.isdisjoint(tags[at + 1 : at + 2]):
        return True  # "His was a grey coat."
    if not 0 < at < len(tokens) - 1:
        return False
    word, before, after = tokens[at].norm, tags[at - 1], tags[at + 1]
    if word in _OBJECTS:  # "showed them pictures"
        return before.startswith(("VB", "IN"))
    if usual_tag(word) == "CC":  # "the start or the end"
        return before.startswith("NN") or any(token.norm == "either" for token in tokens[:at])
    if usual_tag(word) == "PRP$":  # "where is thy sting"
        return after.startswith(("NN", "JJ"))
    if word == "then":  # "and then English"
        return before in ("CC", "IN", "PUNCT") or "VB" in before
    return word == "off" and after in ("DT", "PRP$", "NNP")  # "a lane off the high street"
