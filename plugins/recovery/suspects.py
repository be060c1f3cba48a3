"""Picks out the edits that are worth a closer look. Most sentences have none."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.plugin import Chart, Sentence, Token, lexicon

from .commas import COMMA_LIMIT, missing_comma
from .doubling import doubled_word
from .edits import Edit, Fault, opens

#: The model's name for a word that it cannot guess, and a word to parse in its place.
STAND_INS = {"verb": "made", "noun": "part"}

_ARTICLES = {"a", "an", "the"}
_PREPOSITIONS = set("of in on at for to with by from about into as".split())
#: The parts that two neighbours can both be playing, by their tags.
_FUNCTIONS = {
    **dict.fromkeys("VB VBD VBG VBN VBP VBZ MD".split(), "verb"),
    **dict.fromkeys(("DT", "PRP$"), "determiner"),
    **dict.fromkeys(("IN", "TO"), "preposition"),
    "CC": "conjunction",
    "PRP": "pronoun",
}
#: The forms of the verb that each auxiliary takes.
_TAKES = {"have": ("VBN",), "be": ("VBG", "VBN"), "get": ("VBN",), "MD": ("VB",)}
#: What it adds to a slip's price, in nats, to be two keystrokes from the word meant.
_SECOND_KEYSTROKE = 2.0
#: Likewise for a content word to be typed with a wrong letter: the model supposes that too readily.
_CONTENT_WORD = 1.5
#: What it takes from the price of dropping a verb that its subject has another.
_ONE_SUBJECT = 5.5
_SUBJECTS = {"i", "we", "he", "she", "they"}


def suspects(sentence: Sentence, chart: Chart, limit: float) -> list[Edit]:
    """The edits of this critic's kinds that cost less than `limit`, cheapest first."""
    tokens = sentence.tokens
    doubled = [at for at in range(1, len(tokens)) if tokens[at - 1].norm == tokens[at].norm]
    found = [*_rival_verbs(sentence), *(e for at in doubled for e in doubled_word(sentence, at))]
    for at, name, price in sentence.prices.edits_under(limit):
        if at in doubled or at + 1 in doubled or not _is_plain_word(sentence, at):
            continue
        if name == "delete":
            found += _deletions(sentence, at, price)
        elif name[0] == "=":
            found += _slips(tokens[at], chart, Edit(Fault.SLIP, at, name[1:], price))
    for at, name, price in sentence.prices.gaps_under(max(limit, COMMA_LIMIT)):
        if name == "+,":
            found += missing_comma(sentence, at, price)
        elif price >= limit or opens(tokens, at):
            continue
        elif name in STAND_INS:
            found.append(Edit(Fault.MISSING_KIND, at, STAND_INS[name], price))
        elif name[0] == "+" and name[1:].isalpha() and name[1:] not in _ARTICLES:
            found.append(Edit(Fault.MISSING_WORD, at, name[1:], price))
    cheapest = {edit[:3]: edit for edit in sorted(found, key=lambda edit: -edit.price)}
    return sorted(cheapest.values(), key=lambda edit: edit.price)


def _functions(word: str) -> set[str]:
    """The parts that a word can play, of those that are ever doubled."""
    return {_FUNCTIONS[e.tag] for e in lexicon().entries(word) if e.tag in _FUNCTIONS}


def _is_plain_word(sentence: Sentence, at: int) -> bool:
    """Not a name, a label or a symbol."""
    text = sentence.tokens[at].text
    if not text.isalpha():
        return False
    return text.islower() or text == "I" or (opens(sentence.tokens, at) and text.istitle())


def _rival_verbs(sentence: Sentence) -> Iterator[Edit]:
    """Two verbs in one tense after a pronoun that opens its clause, and so can have only one."""
    tokens, tags = sentence.tokens, sentence.tags
    for at, token in enumerate(tokens[:-2]):
        if token.norm not in _SUBJECTS or tags[at + 1] != tags[at + 2]:
            continue
        verbs = (at + 1, at + 2)
        if (
            tags[at + 1] in ("VBP", "VBZ", "VBD")
            and (not at or tags[at - 1] == "CC" or opens(tokens, at))
            and tokens[at + 1].norm != tokens[at + 2].norm
            and all(_usual_tag(tokens[verb].norm).startswith("VB") for verb in verbs)
            and not _is_auxiliary_group(sentence, at + 1)
        ):
            for verb in verbs:
                price = sentence.prices.edit_price(verb, "delete") or 0.0
                yield Edit(Fault.DOUBLE_FUNCTION, verb, "", price - _ONE_SUBJECT, verb > at + 1)


def _usual_tag(word: str) -> str:
    return next((entry.tag for entry in lexicon().entries(word)), "")


def _deletions(sentence: Sentence, at: int, price: float) -> Iterator[Edit]:
    """Where two neighbours do one job, the model knows that one must go better than it knows which."""
    follows_auxiliary = at > 0 and _takes(sentence.tokens[at - 1].norm)
    if _is_auxiliary_group(sentence, at - 1 if follows_auxiliary else at):
        return
    twins = [other for other in (at - 1, at + 1) if _are_twins(sentence, at, other)]
    yield Edit(Fault.DOUBLE_FUNCTION if twins else Fault.EXTRA_WORD, at, "", price, at - 1 in twins)
    for other in twins:
        if not _is_auxiliary_group(sentence, other - 1) or other < at:
            yield Edit(Fault.DOUBLE_FUNCTION, other, "", price, other > at)


def _is_auxiliary_group(sentence: Sentence, at: int) -> bool:
    """Whether this word and the next are like "had said": sound, though either could stand alone."""
    if not 0 <= at < len(sentence.tokens) - 1:
        return False
    one, other = (token.norm for token in sentence.tokens[at : at + 2])
    takes = _takes(one)
    if other == "been" and takes == _TAKES["be"]:
        return False
    return any(entry.tag in takes for entry in lexicon().entries(other))


def _takes(word: str) -> tuple[str, ...]:
    """The tags of the verbs that may follow a word, if it is an auxiliary."""
    for entry in lexicon().entries(word)[:1]:
        return _TAKES.get("MD" if entry.tag.endswith("MD") else entry.lemma, ())
    return ()


def _are_twins(sentence: Sentence, extra: int, other: int) -> bool:
    """The model gives an extra word no useful tag, so the lexicon speaks for it."""
    tokens = sentence.tokens
    if not 0 <= other < len(tokens) or not _is_plain_word(sentence, other):
        return False
    return _FUNCTIONS.get(sentence.tags[other]) in _functions(tokens[extra].norm)


def _slips(token: Token, chart: Chart, edit: Edit) -> Iterator[Edit]:
    """A word that is typed much like the one meant, unless the pair is another critic's."""
    from rapidfuzz.distance import OSA

    pair = {token.norm, edit.word}
    keystrokes = OSA.distance(token.norm, edit.word)
    if not 0 < keystrokes <= (1 if min(map(len, pair)) < 4 else 2) or pair <= _PREPOSITIONS:
        return
    grammar = chart.grammar
    groups = (group for package in grammar.packages.values() for group in package.confusions)
    if edit.word in grammar.forms.get(token.norm, ()) or any(pair <= set(g) for g in groups):
        return
    written, meant = (lexicon().entries(word) for word in (token.norm, edit.word))
    if not written and len(token.norm) > 2:
        return
    if {entry.lemma for entry in written} & {entry.lemma for entry in meant}:
        return
    if min(map(len, pair)) > 4 and {e.tag for e in written} & {e.tag for e in meant}:
        return
    price = edit.price + _SECOND_KEYSTROKE * (keystrokes - 1)
    is_substituted = len(token.norm) >= len(edit.word) and sorted(token.norm) != sorted(edit.word)
    if is_substituted and _usual_tag(token.norm)[:2] in ("NN", "JJ", "VB") and len(token.norm) > 2:
        price += _CONTENT_WORD
    yield edit._replace(price=price)
