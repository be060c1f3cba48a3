"""Plants errors in labelled sentences, keeping the tree of the sentence that was meant."""

from __future__ import annotations

import random
import string
from dataclasses import dataclass, field

from editors_assistant.lexicon import lexicon
from editors_assistant.model.labels import RELATION_IDS, RELATIONS, TAG_IDS, TAGS
from editors_assistant.text.case import match_case

from .faults import AUXILIARIES, EDITS, FUNCTION_WORDS, GAPS, Fault, faults
from .scheme import UNKNOWN, Labelled

EDIT_IDS = {edit: number for number, edit in enumerate(EDITS)}
GAP_IDS = {gap: number for number, gap in enumerate(GAPS)}
COUNTING = set("a an this that these those each every another many several both few one".split())
PARTNERS = [
    *([(name, "NNP", "")] for name in "Ruth Omar Clara James Helen Tom Maria David Li".split()),
    *(
        [
            (word, "PRP$" if word != "the" else "DT", "poss" if word != "the" else "det"),
            (noun, "NN", ""),
        ]
        for word in ("my", "his", "her", "the")
        for noun in "sister father friend wife teacher son doctor partner".split()
    ),
]
SUBJ, CONJ = RELATION_IDS["subj"], RELATION_IDS["conj"]
PRONOUNS = {"I", "me", "he", "him", "she", "her", "we", "us", "they", "them"}
SHOWS_AGREEMENT = {TAG_IDS["VBZ"], TAG_IDS["VBP"]}


@dataclass(slots=True)
class Planted(Labelled):
    """A faulty sentence: what undoes each word's fault, and what is missing before each word."""

    edits: list[int] = field(default_factory=list)
    gaps: list[int] = field(default_factory=list)


def plant(sentence: Labelled, chance: random.Random, rate: float = 1.0) -> Planted:
    """Give each word its chance of a fault, scaled by `rate`, but never two words in a row."""
    sentence = _with_joint_pronouns(sentence, chance)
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
            if not resting and at and (extra := _extra(word, TAGS[tag], chance, rate)):
                add(extra)
                resting = True
            elif not resting and word.lower() in AUXILIARIES and chance.random() < 0.012 * rate:
                moved[at], resting = len(out.words), True
                add(word, tag, head, "keep")
                add(chance.choice([other for other in AUXILIARIES[:7] if other != word]))
                continue
            elif not resting and _runs_on(sentence.words, at, chance, rate):
                word, edit, joined = word + sentence.words[at + 1], "split", True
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


def _extra(word: str, tag: str, chance: random.Random, rate: float) -> str | None:
    """A word too many to put before this one."""
    draw = chance.random() / rate
    if draw >= 0.025:
        return None
    if draw < 0.0015:
        return word if word.isalpha() else None
    if draw < 0.003:
        return chance.choice(FUNCTION_WORDS)
    if draw < 0.0055:
        return "," if tag != "PUNCT" else None
    if word in AUXILIARIES and draw < 0.014:
        return chance.choice(AUXILIARIES)
    if tag in ("DT", "PRP$") and draw < 0.012:
        return chance.choice(["a", "the", "a", "the", "this", "his"])
    if tag in ("IN", "TO") and draw < 0.008:
        return chance.choice(["of", "in", "to", "on", "for", word])
    if tag in ("VBZ", "VBP", "VBD", "VB") and draw < 0.011:
        verb = chance.choice("think know make get see take want say have use give find".split())
        return lexicon().inflect(verb, tag)
    return None


def _runs_on(words: list[str], at: int, chance: random.Random, rate: float) -> bool:
    """Whether to close up this word and the next, as "set up" is closed up to "setup"."""
    if at + 1 == len(words) or chance.random() >= 0.15 * rate:
        return False
    first, second = words[at], words[at + 1]
    closed = (first + second).lower()
    return min(len(first), len(second)) > 1 and len(closed) > 4 and closed in lexicon()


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


def _with_joint_pronouns(sentence: Labelled, chance: random.Random) -> Labelled:
    """Now and then turn "him" into "Ruth and him": case goes wrong there, and prose has few."""
    if chance.random() > 0.12:
        return sentence
    sites = [at for at, word in enumerate(sentence.words) if word in PRONOUNS]
    if not sites:
        return sentence
    at = chance.choice(sites)
    head, relation = sentence.heads[at], sentence.relations[at]
    if sentence.tags[at] != TAG_IDS["PRP"] or head < 0 or relation == CONJ or at in sentence.heads:
        return sentence
    if relation == SUBJ and (
        sentence.tags[head] in SHOWS_AGREEMENT or sentence.words[head].startswith("was")
    ):
        return sentence
    partner = chance.choice(PARTNERS)
    size = len(partner) + 1
    first = at + size - 2
    heads = [h + size if h > at else h for h in sentence.heads]
    words = [word for word, _, _ in partner]
    words[0] = words[0].title() if at == 0 else words[0]
    tags = [TAG_IDS[tag] for _, tag, _ in partner]
    relations = [RELATION_IDS.get(name, relation) for _, _, name in partner]
    return Labelled(
        [*sentence.words[:at], *words, "and", *sentence.words[at:]],
        [*sentence.tags[:at], *tags, TAG_IDS["CC"], *sentence.tags[at:]],
        [*heads[:at], *[first] * (size - 2), heads[at], UNKNOWN, first, *heads[at + 1 :]],
        [
            *sentence.relations[:at],
            *relations,
            RELATION_IDS["cc"],
            CONJ,
            *sentence.relations[at + 1 :],
        ],
    )
