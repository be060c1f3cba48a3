"""Plants errors in labelled sentences, keeping the tree of the sentence that was meant."""

from __future__ import annotations

import random
import string
from dataclasses import dataclass, field

from editors_assistant.lexicon import lexicon
from editors_assistant.model.labels import RELATION_IDS, RELATIONS, TAG_IDS, TAGS
from editors_assistant.model.pairs import pairs
from editors_assistant.text.case import match_case

from .faults import AUXILIARIES, EDITS, GAPS, Fault, faults
from .leftovers import leftover
from .scheme import UNKNOWN, Labelled
from .variety import PRONOUNS, varied

EDIT_IDS = {edit: number for number, edit in enumerate(EDITS)}
GAP_IDS = {gap: number for number, gap in enumerate(GAPS)}
COUNTING = set("a an this that these those each every another many several both few one".split())
SUBJ, CONJ = RELATION_IDS["subj"], RELATION_IDS["conj"]


@dataclass(slots=True)
class Planted(Labelled):
    """A faulty sentence: what undoes each word's fault, and what is missing before each word."""

    edits: list[int] = field(default_factory=list)
    gaps: list[int] = field(default_factory=list)


def plant(sentence: Labelled, chance: random.Random, rate: float = 1.0) -> Planted:
    return spoil(varied(sentence, chance), chance, rate)


def spoil(sentence: Labelled, chance: random.Random, rate: float) -> Planted:
    """Give each word its chance of a fault, scaled by `rate`, but never two words in a row."""
    stressed = _stressed(sentence)
    out = Planted([], [], [], [])
    moved: dict[int, int] = {}
    gap, resting, joined = 0, False, False

    def add(word: str, tag: int = UNKNOWN, head: int = UNKNOWN, edit: str = "delete") -> None:
        nonlocal gap
        out.words.append(word)
        out.tags.append(tag)
        out.heads.append(head)
        out.relations.append(UNKNOWN if tag == UNKNOWN else relation)
        out.edits.append(EDIT_IDS[edit])
        out.gaps.append(gap)
        gap = 0

    rows = zip(sentence.words, sentence.tags, sentence.heads, sentence.relations, strict=True)
    for at, (word, tag, head, relation) in enumerate(rows):
        if joined:
            joined = False
            continue
        edit, fault = "keep", None
        if resting or tag < 0 or relation < 0 or not rate:
            resting = False
        else:
            fault = _pick(word, TAGS[tag], RELATIONS[relation], at in stressed, chance, rate)
            resting = fault is not None
            if not resting and at and (extra := leftover(sentence, at, chance, rate)):
                add(extra)
                resting = True
            elif not resting and word.lower() in AUXILIARIES and chance.random() < 0.012 * rate:
                moved[at], resting = len(out.words), True
                add(word, tag, head, "keep")
                add(chance.choice([other for other in AUXILIARIES[:7] if other != word]))
                continue
            elif not resting and _runs_on(sentence.words, at, chance, rate):
                word, edit, joined = word + sentence.words[at + 1], "split", True
            elif not resting and _takes_hyphen(sentence, at, chance, rate):
                word, edit, joined = f"{word}-{sentence.words[at + 1]}", "unhyphen", True
            elif len(word) > 3 and word.isalpha() and chance.random() < 0.006 * rate:
                word = _misspelt(word, chance)
        if fault is not None and not fault.words and 0 < at < len(sentence.words) - 1:
            gap = GAP_IDS[fault.edit]
            continue
        if fault is not None and fault.words:
            for part in fault.words[:-1]:
                add(part, edit="keep")
                gap = GAP_IDS[fault.edit]
            word, tag = fault.words[-1], TAG_IDS[fault.tag] if fault.tag else tag
            edit = fault.edit if len(fault.words) == 1 else "keep"
        moved[at] = len(out.words)
        add(word, tag, head, edit)
    out.heads = [moved.get(head, UNKNOWN) for head in out.heads]
    return out


def _pick(
    word: str, tag: str, relation: str, stressed: bool, chance: random.Random, rate: float
) -> Fault | None:
    total, options = faults(word, tag, relation, stressed)
    if chance.random() >= total * rate:
        return None
    return chance.choices(options, [option.chance for option in options])[0]


def _runs_on(words: list[str], at: int, chance: random.Random, rate: float) -> bool:
    """Whether to close up this word and the next, as "set up" is closed up to "setup"."""
    if at + 1 == len(words) or chance.random() >= 0.15 * rate:
        return False
    first, second = words[at], words[at + 1]
    closed = (first + second).lower()
    return min(len(first), len(second)) > 1 and len(closed) > 4 and closed in lexicon()


def _takes_hyphen(sentence: Labelled, at: int, chance: random.Random, rate: float) -> bool:
    """Whether to hyphenate two words that are hyphenated elsewhere: "in the long-term"."""
    if at + 1 == len(sentence.words) or chance.random() >= 0.03 * rate:
        return False
    first, second = sentence.words[at : at + 2]
    if not (first + second).isalpha() or not second.islower():
        return False
    hyphenated = pairs().count(first.lower(), second, hyphenated=True)
    return 8 * hyphenated > pairs().count(first.lower(), second)


def _misspelt(word: str, chance: random.Random) -> str:
    at = chance.randrange(1, len(word) - 1)
    left, here, right = word[:at], word[at], word[at + 1 :]
    other = chance.choice(string.ascii_lowercase)
    typo = left + chance.choice(
        [right, here * 2 + right, other + right, right[0] + here + right[1:]]
    )
    return word if typo.lower() in lexicon() else match_case(typo, word)


def _stressed(sentence: Labelled) -> set[int]:
    """Verbs far from their subjects or after "there", counted nouns, and conjoined pronouns."""
    sites = set()
    for at, (head, relation) in enumerate(zip(sentence.heads, sentence.relations, strict=True)):
        if relation == SUBJ:
            if not 0 < head - at < 3 or sentence.tags[at] == TAG_IDS["EX"]:
                sites.add(head)
        elif relation == CONJ:
            sites.update(
                site for site in (at, head) if site >= 0 and sentence.words[site] in PRONOUNS
            )
        elif relation == RELATION_IDS["nummod"] or sentence.words[at].lower() in COUNTING:
            sites.add(head)
    return sites
