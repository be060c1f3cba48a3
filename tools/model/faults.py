"""The faults that a word can be given, each with its chance and the edit that undoes it."""

from __future__ import annotations

import string
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from editors_assistant.lexicon import lexicon
from editors_assistant.text.case import match_case
from editors_assistant.text.tokens import fold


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
PREPOSITIONS = "of in on at for to with by from about into as".split()
#: Words that writers leave out, with the chance of each.
DROPPED = {"to": 0.05, "be": 0.12, "been": 0.12, "of": 0.03, "the": 0.018, "a": 0.03, ",": 0.05}
DROPPED |= dict.fromkeys("is are was were have has had than as".split(), 0.02)
DROPPED |= dict.fromkeys("and in on for with at by from that it you".split(), 0.012)
#: Words that are common enough for a slip of the finger in them to be worth learning.
SLIPPED = (
    "the of and to in a is was that for as with on by it he at from his be are this an or had not "
    "which have were but they her their she one has you all been its we there more also who when "
    "can will would other than into these out so some such if him them my no about up what me our "
    "your do any most over then only may could very now how even many must just those much three "
    "where being made make use used well way first each both here should every think know own"
).split()
FUNCTION_WORDS = "the a of to in is and that it for be was as on are have".split()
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
    *"keep delete agree number case VB VBN VBG plural 's s' split".split(),
    *sorted(
        {f"={word}" for group in CONFUSED for word in group}
        | {f"={word}" for word in (*SLIPPED, *PREPOSITIONS, *_DEMONSTRATIVES)}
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
            *_compounds(folded, tag, relation),
        )
        if fault.words[0] and fault.words != (folded,)
    ]
    dropped = "a" if folded == "an" else folded
    if dropped in DROPPED:
        found.append(Fault(DROPPED[dropped], (), f"+{dropped}"))
    elif tag in ("VBZ", "VBP", "VBD", "VB"):
        found.append(Fault(0.012, (), "verb"))
    elif tag in ("NN", "NNS") and stressed:
        found.append(Fault(0.006, (), "noun"))
    return sum(fault.chance for fault in found), found


def _cased(new: str, old: str) -> str:
    if new == "i":
        return "I"
    return new if old == "I" else match_case(new, old)


def _inflections(word: str, tag: str, relation: str, stressed: bool) -> Iterator[Fault]:
    def inflected(chance: float, to: str, edit: str) -> Fault:
        return Fault(chance, (lexicon().reinflect(word, tag, to) or "",), edit, to)

    if tag in ("VBZ", "VBP", "VBD") and relation not in ("vcomp", "xcomp", "amod", "compound"):
        chance, other = 0.22 if stressed else 0.1, {"VBZ": "VBP", "VBP": "VBZ"}.get(tag, tag)
        if word in _AGREEMENT:
            yield Fault(chance, (_AGREEMENT[word],), "agree", "VBZ" if word == "am" else other)
        elif tag != "VBD":
            yield inflected(chance * 1.4, other, "agree")
    elif tag == "VB" and relation != "root":
        for to, chance in (("VBZ", 0.04), ("VBD", 0.025), ("VBG", 0.015)):
            yield inflected(chance, to, "VB")
    elif tag == "VBN" and relation in ("vcomp", "conj"):
        for to, chance in (("VB", 0.07), ("VBD", 0.04), ("VBZ", 0.008), ("VBG", 0.008)):
            yield inflected(chance, to, "VBN")
    elif tag == "VBG" and relation in ("vcomp", "pobj"):
        yield inflected(0.05, "VB", "VBG")
    elif tag in ("NN", "NNS"):
        chance = 0.06 if stressed else 0.004 if relation == "compound" else 0.012
        yield inflected(chance, "NNS" if tag == "NN" else "NN", "number")
        if tag == "NNS" and word.endswith("s") and (one := lexicon().reinflect(word, tag, "NN")):
            yield Fault(0.025, (f"{one}'s",), "plural")
    elif tag in ("NN+POS", "NNP+POS") and word.endswith("'s"):
        yield Fault(0.3 if tag == "NN+POS" else 0.06, (word[:-2] + "s",), "'s")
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
    if word in PREPOSITIONS and tag == "IN":
        yield from (Fault(0.001, (other,), f"={word}") for other in PREPOSITIONS[:9])
    if word in SLIPPED:
        slips = _slips(word)
        total = sum(slips.values())
        for slip, weight in slips.items():
            yield Fault(0.025 * weight / total, (slip,), f"={word}")


@cache
def _slips(word: str) -> dict[str, float]:
    """The real words that lie one keystroke away. Short forms and common words are likelier."""
    cuts = [(word[:at], word[at:]) for at in range(len(word) + 1)]
    near = {a + c + b[1:]: 1.0 for a, b in cuts if b for c in string.ascii_lowercase}
    near |= {a + c + b: 1.0 for a, b in cuts for c in string.ascii_lowercase}
    near |= {a + b[1:]: 6.0 for a, b in cuts if b}
    near |= {a + b[1] + b[0] + b[2:]: 12.0 for a, b in cuts if len(b) > 1}
    return {
        slip: weight * lexicon().frequency(slip) ** 0.4
        for slip, weight in near.items()
        if slip not in (word, "", _AGREEMENT.get(word), _CASES.get(word))
        and lexicon().frequency(slip) > 150
        and (slip in lexicon() or len(slip) == 1)
    }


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
