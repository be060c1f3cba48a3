"""Makes of sound sentences the other sound things that manuscripts have, and the prose lacks."""

from __future__ import annotations

import random
from collections.abc import Sequence

from editors_assistant.model.labels import RELATION_IDS, RELATIONS, TAG_IDS
from editors_assistant.text.tokens import OPAQUE

from .scheme import UNKNOWN, Labelled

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
NOUNS = {TAG_IDS[tag] for tag in ("NN", "NNS", "NNP")}
#: A verb that has none of these can end its sentence.
COMPLEMENTS = {RELATION_IDS[name] for name in "obj iobj pred vcomp ccomp xcomp prt prep".split()}
#: A clause cannot do without these.
CORE = {"subj", "obj", "iobj", "pred", "vcomp", "ccomp", "xcomp", "mark", "pobj", "det", "poss"}
CORE |= {"amod", "compound", "nummod", "prt"}


def varied(sentence: Labelled, chance: random.Random) -> Labelled:
    draw = chance.random()
    if draw < 0.07:
        return _heading(sentence, chance)
    if draw < 0.12:
        return _with_opaque_matter(sentence, chance)
    if draw < 0.24:
        return _with_joint_pronouns(sentence, chance)
    if draw < 0.36:
        return simplified(sentence, chance)
    return _bare_clause(sentence) if draw < 0.8 else sentence


def simplified(sentence: Labelled, chance: random.Random) -> Labelled:
    """The main clause, without most of its modifiers. Prose has few such short, plain sentences."""
    links = list(zip(sentence.heads, sentence.relations, strict=True))
    root = next((at for at, (head, _) in enumerate(links) if head == at), None)
    if root is None or (root, SUBJ) not in links or sentence.words[-1] != ".":
        return sentence
    if not _agree(sentence, links.index((root, SUBJ)), root):
        return sentence
    kept, waiting = {root}, [root]
    while waiting:
        top = waiting.pop()
        for at, (head, relation) in enumerate(links):
            if head != top or at == top or relation < 0:
                continue
            name = RELATIONS[relation]
            is_needed = name in CORE or sentence.words[at] in ("not", "never")
            if name == "conj" and sentence.relations[top] == SUBJ:
                return sentence  # Without it the verb would not agree.
            if is_needed or (name == "prep" and (at == top + 1 or chance.random() < 0.3)):
                kept.add(at)
                waiting.append(at)
    places = sorted(kept)
    is_plain = all(sentence.words[at][0].isalnum() for at in places) and 2 < len(places) < 13
    is_plain &= all(at + 1 in kept for at in kept if sentence.words[at].lower() in ("a", "an"))
    opens = sentence.relations[places[0]] != RELATION_IDS["prep"]
    return _only(sentence, places, root, stop=True) if is_plain and opens else sentence


def _agree(sentence: Labelled, subject: int, verb: int) -> bool:
    """The trees are a model's, and a clause cut from a wrong one would have a real fault."""
    is_singular = sentence.tags[verb] == TAG_IDS["VBZ"] or sentence.words[verb] == "was"
    is_plural = sentence.tags[verb] == TAG_IDS["VBP"] or sentence.words[verb] == "were"
    if sentence.tags[subject] in (TAG_IDS["NNS"], TAG_IDS["NNPS"]):
        return not is_singular
    if sentence.tags[subject] in NOUNS:
        return not is_plural
    return sentence.tags[subject] in (TAG_IDS["PRP"], TAG_IDS["EX"]) or not is_singular + is_plural


def _heading(sentence: Labelled, chance: random.Random) -> Labelled:
    """One of its phrases, as a heading, caption or list item with no verb."""
    tops = [at for at, tag in enumerate(sentence.tags) if tag in NOUNS or tag == TAG_IDS["VBG"]]
    top = chance.choice(tops) if tops else 0
    places = _phrase(sentence, top)
    if sentence.words[places[0]].lower() in ("the", "a", "an") and chance.random() < 0.5:
        places = places[1:]
    if not tops or not 1 < len(places) < 15 or top not in places:
        return sentence
    return _only(sentence, places, top, stop=chance.random() < 0.2)


def _bare_clause(sentence: Labelled) -> Labelled:
    """A subject and a verb that needs no more: "The rivers freeze."."""
    for at, (head, relation) in enumerate(zip(sentence.heads, sentence.relations, strict=True)):
        if relation != SUBJ or head != at + 1 or sentence.tags[at] not in NOUNS:
            continue
        below = {r for h, r in zip(sentence.heads, sentence.relations, strict=True) if h == head}
        is_whole = below.isdisjoint(COMPLEMENTS) and RELATIONS[sentence.relations[head]] != "relcl"
        is_present = sentence.tags[head] in SHOWS_AGREEMENT
        is_present &= _agree(sentence, at, head)
        if is_whole and is_present and sentence.words[head] not in ("is", "are", "has", "have"):
            return _only(sentence, range(_phrase(sentence, at)[0], head + 1), head, stop=True)
    return sentence


def _phrase(sentence: Labelled, top: int) -> range:
    """The places from the first word below this one to the last."""
    below = {top}
    while more := {at for at, head in enumerate(sentence.heads) if head in below} - below:
        below |= more
    return range(min(below), max(below) + 1)


def _only(sentence: Labelled, places: Sequence[int], root: int, *, stop: bool) -> Labelled:
    moved = {old: new for new, old in enumerate(places)}
    cut = Labelled(
        [sentence.words[at] for at in places],
        [sentence.tags[at] for at in places],
        [moved.get(sentence.heads[at], UNKNOWN) for at in places],
        [sentence.relations[at] for at in places],
    )
    cut.words[0] = cut.words[0][0].upper() + cut.words[0][1:]
    cut.heads[moved[root]] = moved[root]
    cut.relations[moved[root]] = RELATION_IDS["root"]
    if stop:
        cut.words.append(".")
        cut.tags.append(TAG_IDS["PUNCT"])
        cut.heads.append(UNKNOWN)
        cut.relations.append(RELATION_IDS["punct"])
    return cut


def _with_opaque_matter(sentence: Labelled, chance: random.Random) -> Labelled:
    """Code, maths and citations stand for nouns of either number, and for names and figures."""
    sites = [at for at, tag in enumerate(sentence.tags) if tag in NOUNS or tag == TAG_IDS["CD"]]
    words, tags = list(sentence.words), list(sentence.tags)
    for at in chance.sample(sites, min(len(sites), chance.randint(1, 2))):
        words[at], tags[at] = OPAQUE, TAG_IDS["NNP"]
    return Labelled(words, tags, sentence.heads, sentence.relations)


def _with_joint_pronouns(sentence: Labelled, chance: random.Random) -> Labelled:
    """Turn "him" into "Ruth and him": case goes wrong there, and prose has few."""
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
