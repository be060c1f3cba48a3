"""The faults that a word can be given, each with its chance and the edit that undoes it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from editors_assistant.lexicon import lexicon
from editors_assistant.lexicon.classes import COMMON_PREPOSITIONS
from editors_assistant.lexicon.lookalikes import lookalikes
from editors_assistant.text.case import match_case
from editors_assistant.text.tokens import fold

from .lookalikes import written_words


def _sets(text: str) -> list[list[str]]:
    return [group.split("/") for group in text.split()]


CONFUSED = _sets(
    "its/it's there/their/they're your/you're whose/who's than/then to/too were/where were/we're "
    "affect/effect affects/effects affected/effected lose/loose losing/loosing accept/except "
    "principal/principle principals/principles advice/advise whether/weather passed/past lead/led "
    "quite/quiet though/through though/thought breath/breathe choose/chose lets/let's "
    "complement/compliment complementary/complimentary stationary/stationery cite/site/sight "
    "peace/piece hear/here know/no new/knew right/write whole/hole brake/break bare/bear "
    "role/roll weak/week waist/waste plain/plane personal/personnel desert/dessert "
    "council/counsel course/coarse precede/proceed ensure/insure elicit/illicit later/latter "
    "conscience/conscious discreet/discrete forth/fourth morale/moral peak/peek allowed/aloud "
    "threw/through which/witch buy/by our/are of/off belief/believe device/devise life/live "
    "cloths/clothes bought/brought expect/except manner/manor seen/scene sole/soul trial/trail"
)
#: Words that writers leave out, with the chance of each.
DROPPED = {"to": 0.075, "be": 0.2, "been": 0.18, "of": 0.05, "the": 0.022, "a": 0.04, ",": 0.05}
DROPPED |= dict.fromkeys("is are was were have has had than as".split(), 0.025)
DROPPED |= dict.fromkeys("and in on for with at by from that it you we".split(), 0.016)
DROPPED |= dict.fromkeys("i he they if or can will do not about into up out how".split(), 0.012)
#: Words that are common enough for a slip of the finger in them to be worth learning.
SLIPPED = (
    "the of and to in a is was that for as with on by it he at from his be are this an or had not "
    "which have were but they her their she one has you all been its we there more also who when "
    "can will would other than into these out so some such if him them my no about up what me our "
    "your do any most over then only may could very now how even many must just those much three "
    "where being made make use used well way first each both here should every think know own"
).split()
#: How likely each kind of slip is, against the others.
SLIP_WEIGHTS = {"dropped": 6.0, "added": 2.0, "swapped": 10.0, "misread": 4.0, "near-key": 1.5}
SLIP_WEIGHTS |= {"changed": 1.0, "habit": 0.7}
AUXILIARIES = "be is been are was has have were being had".split()

_AGREEMENT = dict(
    _sets(
        "is/are are/is am/is was/were were/was has/have have/has does/do do/does isn't/aren't "
        "aren't/isn't wasn't/weren't weren't/wasn't hasn't/haven't haven't/hasn't doesn't/don't "
        "don't/doesn't"
    )
)
_CASES = dict(_sets("i/me he/him she/her we/us they/them who/whom"))
_CASES |= {oblique: subject for subject, oblique in _CASES.items()}
_DEMONSTRATIVES = dict(_sets("this/these these/this that/those those/that"))

EDITS = (
    *"keep delete agree number case VB VBN VBG VBD plural 's s' split unhyphen lookalike".split(),
    *sorted(
        {f"={word}" for group in CONFUSED for word in group}
        | {f"={word}" for word in (*SLIPPED, *COMMON_PREPOSITIONS, *_DEMONSTRATIVES)}
    ),
)
GAPS = ("none", "-", "join", "verb", "noun", *(f"+{word}" for word in DROPPED))


class Fault(NamedTuple):
    """What stands in place of a word. Several words are the parts of it, split by `edit`."""

    chance: float
    words: tuple[str, ...]
    edit: str
    #: The tag of a word that was only inflected wrongly. Others keep the intended word's tag.
    tag: str | None = None


@cache
def faults(word: str, tag: str, relation: str, stressed: bool) -> tuple[float, list[Fault]]:
    """A word's faults and their total chance. A `stressed` site gets more of them."""
    folded = fold(word)
    found = [
        fault._replace(words=(_cased(fault.words[0], word), *fault.words[1:]))
        for fault in (
            *_inflections(folded, tag, relation, stressed),
            *_confusions(folded, tag),
            *_slips(folded, tag),
            *_compounds(folded, tag, relation),
        )
        if fault.words[0] and fault.words != (folded,)
    ]
    dropped = "a" if folded == "an" else folded
    if dropped in DROPPED:
        found.append(Fault(DROPPED[dropped], (), f"+{dropped}"))
    elif tag in ("VBZ", "VBP", "VBD", "VB"):
        found.append(Fault(0.012, (), "verb"))
    elif tag in ("NN", "NNS") and relation != "compound":
        found.append(Fault(0.006 if stressed else 0.003, (), "noun"))
    return sum(fault.chance for fault in found), found


def _cased(new: str, old: str) -> str:
    if new == "i":
        return "I"
    return new if old == "I" else match_case(new, old)


def _inflections(word: str, tag: str, relation: str, stressed: bool) -> Iterator[Fault]:
    def inflected(chance: float, to: str, edit: str) -> Fault:
        return Fault(chance, (lexicon().reinflect(word, tag, to) or "",), edit, to)

    if tag in ("VBZ", "VBP", "VBD") and relation not in ("vcomp", "xcomp", "amod", "compound"):
        chance, other = 0.26 if stressed else 0.1, {"VBZ": "VBP", "VBP": "VBZ"}.get(tag, tag)
        if word in _AGREEMENT:
            yield Fault(chance, (_AGREEMENT[word],), "agree", "VBZ" if word == "am" else other)
        elif tag != "VBD":
            yield inflected(chance * 1.4, other, "agree")
        if tag == "VBD" and word not in _AGREEMENT:
            yield inflected(0.005, "VBP", "VBD")
            yield inflected(0.002, "VBZ", "VBD")
    elif tag == "VB" and relation != "root":
        for to, chance in (("VBZ", 0.04), ("VBD", 0.025), ("VBG", 0.015)):
            yield inflected(chance, to, "VB")
    elif tag == "VBN" and relation in ("vcomp", "conj"):
        for to, chance in (("VB", 0.07), ("VBD", 0.04), ("VBZ", 0.016), ("VBG", 0.008)):
            yield inflected(chance, to, "VBN")
    elif tag == "VBN":
        # The grammar does not know what these should be, so they keep the tag that was meant.
        for to, chance in (("VB", 0.04), ("VBZ", 0.012), ("VBG", 0.006)):
            yield inflected(chance, to, "VBN")._replace(tag=None)
    elif tag == "VBG" and relation in ("vcomp", "pobj"):
        yield inflected(0.05, "VB", "VBG")
    elif tag == "VBG":
        yield inflected(0.03, "VB", "VBG")._replace(tag=None)
        yield inflected(0.005, "VBN", "VBG")._replace(tag=None)
    elif tag in ("NN", "NNS"):
        chance = 0.06 if stressed else 0.004 if relation == "compound" else 0.012
        chance *= 1 + (tag == "NNS" and not stressed)
        yield inflected(chance, "NNS" if tag == "NN" else "NN", "number")
        if tag == "NNS" and word.endswith("s") and (one := lexicon().reinflect(word, tag, "NN")):
            yield Fault(0.025, (f"{one}'s",), "plural")
    elif tag in ("NN+POS", "NNP+POS") and word.endswith("'s"):
        yield Fault(0.4 if tag == "NN+POS" else 0.06, (word[:-2] + "s",), "'s")
    elif tag == "NNS+POS":
        yield Fault(0.15, (word.replace("'", ""),), "s'" if word.endswith("'") else "'s")
    elif tag in ("PRP", "WP") and word in _CASES:
        yield Fault(0.4 if stressed else 0.012, (_CASES[word],), "case")
    elif tag == "DT" and word in _DEMONSTRATIVES:
        yield Fault(0.07, (_DEMONSTRATIVES[word],), f"={word}")
    elif tag == "DT" and word in ("a", "an"):
        yield Fault(0.008 if word == "a" else 0.03, ("an" if word == "a" else "a",), f"={word}")


def _confusions(word: str, tag: str) -> Iterator[Fault]:
    # A rare word needs a higher rate to be learnt from at all.
    rate = min(0.25, max(0.004, 9000 / (lexicon().frequency(word) + 1)))
    for group in CONFUSED:
        if word in group:
            yield from (Fault(rate / (len(group) - 1), (o,), f"={word}") for o in group)
    if word in COMMON_PREPOSITIONS and tag == "IN":
        yield from (Fault(0.001, (other,), f"={word}") for other in COMMON_PREPOSITIONS[:9])


def _slips(word: str, tag: str) -> Iterator[Fault]:
    """Another real word: a keystroke away, misread by a scanner, or with another ending."""
    if tag.startswith("NNP"):
        return
    edit = f"={word}" if word in SLIPPED else "lookalike"
    others = _written_for().get(word, {})
    typed = {
        other: SLIP_WEIGHTS[slip] * (lexicon().frequency(other) + 20) ** 0.35
        for other, slip in others.items()
        if slip in SLIP_WEIGHTS and other not in (_AGREEMENT.get(word), _CASES.get(word))
    }
    # A word with few lookalikes, or only unlikely ones, slips less often.
    total = max(sum(typed.values()), 100)
    rate = 0.03 if word in SLIPPED else 0.018
    yield from (Fault(rate * weight / total, (other,), edit) for other, weight in typed.items())
    endings = [o for o, slip in others.items() if slip == "ending" and lexicon().frequency(o) > 100]
    rate = 0.05 if tag == "RB" else 0.012
    yield from (Fault(rate / len(endings), (other,), edit) for other in endings)
    if word in ("other", "others", "one", "ones"):
        yield Fault(0.03, (word[:-1] if word[-1] == "s" else f"{word}s",), edit)


@cache
def _written_for() -> dict[str, dict[str, str]]:
    """The table of lookalikes, by the word that was meant."""
    table: dict[str, dict[str, str]] = defaultdict(dict)
    for written in written_words():
        if len(written) > 2 or lexicon().entries(written) or len(written) == 1:
            for meant, slip in lookalikes(written).items():
                table[meant][written] = slip
    return table


def _compounds(word: str, tag: str, relation: str) -> Iterator[Fault]:
    if tag.startswith("NNP"):
        return
    parts = word.split("-")
    if 1 < len(parts) < 5 and all(part.isdigit() or part in lexicon() for part in parts):
        yield Fault(0.3 if relation in ("amod", "compound") else 0.08, tuple(parts), "-")
    elif len(word) > 5 and word.isalpha():
        for at in range(2, len(word) - 2):
            left, right = word[:at], word[at:]
            if all(p in lexicon() and lexicon().frequency(p) > 3000 for p in (left, right)):
                yield Fault(0.03, (left, right), "join")
