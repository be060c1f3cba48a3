"""Brings the teacher's parses and the treebanks' into our scheme (model/labels.py) and tokens."""

from __future__ import annotations

from bisect import bisect_right
from dataclasses import dataclass
from itertools import pairwise

from editors_assistant.model.labels import RELATION_IDS, TAG_IDS
from editors_assistant.text.sentences import SPEECH_VERBS
from editors_assistant.text.tokens import tokenise

UNKNOWN = -100
FINITE = frozenset({"VBZ", "VBP", "VBD", "MD"})
SAYING = SPEECH_VERBS | set(
    "say think thought thinks know knew suppose told tells wrote writes explained explains noted "
    "notes argues argued went declared returned began believe mean guess hope see seems seemed "
    "stated states reported reports recalled recalls admitted pursued rejoined".split()
)
RENAMED = {
    name: ours
    for ours, names in {
        "root": "ROOT",
        "subj": "nsubj nsubjpass csubj csubjpass expl",
        "obj": "dobj",
        "iobj": "dative",
        "pred": "attr acomp oprd",
        "prep": "agent",
        "pobj": "pcomp fixed",
        "advmod": "neg quantmod",
        "npmod": "npadvmod obl",
        "compound": "nmod flat goeswith",
        "det": "predet",
        "cc": "preconj",
        "aux": "auxpass",
        "parataxis": "intj dep meta discourse vocative list orphan reparandum dislocated",
    }.items()
    for name in names.split()
}


@dataclass(slots=True, eq=False)
class Word:
    """A token of the source parse. The root's head is None."""

    start: int
    text: str
    tag: str
    relation: str
    head: Word | None = None


@dataclass(slots=True)
class Labelled:
    """A sentence in our tokens. The root is its own head."""

    words: list[str]
    tags: list[int]
    heads: list[int]
    relations: list[int]


def children(words: list[Word], head: Word) -> list[Word]:
    return [word for word in words if word.head is head]


def promote(new: Word, old: Word, relation: str) -> None:
    """Put a dependent in its head's place, with the old head under it."""
    new.head, new.relation = old.head, old.relation
    old.head, old.relation = new, relation


def from_teacher(words: list[Word]) -> None:
    """Mend the teacher's habits that differ from ours."""
    for word in words:
        if word.relation == "dative" and word.tag == "IN":
            word.relation = "prep"
        word.relation = RENAMED.get(word.relation, word.relation)
        if word.tag == "TO" and word.relation == "aux":
            word.relation = "mark"
    for word in words:
        head = word.head
        if word.relation != "ccomp" or head is None:
            continue
        below = children(words, word)
        if word.start < head.start:
            between = (w.text for w in words if word.start < w.start < head.start)
            if head.text.lower() not in SAYING or ";" in between:
                promote(word, head, "parataxis")
        elif word.tag not in FINITE and not any(
            w.tag in FINITE if w.relation == "aux" else w.tag == "IN" and w.relation == "mark"
            for w in below
        ):
            # "want him to go": the subject of the infinitive is the object of the verb above.
            for subject in (w for w in below if w.relation == "subj"):
                subject.head, subject.relation = head, "obj"
                word.relation = "xcomp" if word.tag[0] == "V" else "pred"
    head_auxiliaries(words)


def from_universal(words: list[Word]) -> None:
    """Turn Universal Dependencies' content heads into function heads."""
    special = {"acl:relcl": "relcl", "advcl:relcl": "relcl", "compound:prt": "prt"}
    special |= {"nmod:poss": "poss", "nmod:tmod": "obl", "nmod:npmod": "obl"}
    for word in words:
        word.relation = special.get(word.relation, word.relation.split(":")[0])
        if word.relation == "fixed" and word.head and word.head.relation in ("mark", "advmod"):
            word.head, word.relation = word.head.head, word.head.relation
    for word in words:
        _universal_word(words, word)
    for word in words:
        markers = [w for w in children(words, word) if _is_preposition(w, word)]
        if markers:
            word.relation = word.relation if word.relation in ("conj", "root") else "prep"
        for marker in markers:
            for other in children(words, word):
                if other.start < markers[0].start or (
                    other.relation == "conj"
                    and any(_is_preposition(w, other) for w in children(words, other))
                ):
                    other.head = markers[0]
            promote(marker, word, "pobj")
    for word in words:
        word.relation = RENAMED.get(word.relation, word.relation)
    head_auxiliaries(words)


def _is_preposition(word: Word, head: Word) -> bool:
    if word.relation == "mark":
        return word.tag == "IN" and head.tag == "VBG"
    return word.relation == "case" and word.tag != "POS"


def _universal_word(words: list[Word], word: Word) -> None:
    below = children(words, word)
    by_relation = {w.relation: w for w in below}
    if "expl" in by_relation:
        for subject in (w for w in below if w.relation in ("nsubj", "csubj")):
            subject.relation = "pred" if subject.relation == "nsubj" else "ccomp"
    if word.relation == "xcomp" and word.tag[0] != "V" and "cop" not in by_relation:
        word.relation = "pred"
    if word.tag == "VBG" and any(w.relation == "aux" and w.tag in FINITE for w in below):
        for marker in (w for w in below if w.relation == "mark"):
            marker.tag = "IN:mark"
    conjuncts = [w for w in below if w.relation == "conj"]
    for earlier, later in pairwise(conjuncts):
        later.head = earlier
    if copula := by_relation.get("cop"):
        clausal = ("nsubj", "csubj", "aux", "mark", "advcl", "parataxis", "expl", "discourse")
        for other in children(words, word):
            before = other.start < copula.start < word.start
            if other is not copula and (
                other.relation in clausal
                or before
                or other.text.lower() in ("not", "n't")
                or (other.relation == "conj" and _is_clause(words, other))
            ):
                other.head = copula
        promote(copula, word, "pred")
    if "flat" in by_relation:
        last = by_relation["flat"]
        for other in children(words, word):
            other.head = last
        promote(last, word, "compound")


def _is_clause(words: list[Word], word: Word) -> bool:
    return word.tag in FINITE or any(
        w.relation in ("aux", "cop") and w.tag in FINITE for w in children(words, word)
    )


def head_auxiliaries(words: list[Word]) -> None:
    """Make each auxiliary the head of the verb after it, and lift fronted wh-words."""
    chains: dict[Word, list[Word]] = {}
    for word in words:
        if word.relation == "aux" and word.head is not None and word.start < word.head.start:
            chains.setdefault(word.head, []).append(word)
    for verb, chain in chains.items():
        for other in children(words, verb):
            if other in chain:
                continue
            if other.relation in ("subj", "parataxis") or (
                other.relation == "conj" and chain[0].tag in FINITE and _is_clause(words, other)
            ):
                other.head = chain[0]
            elif other.start < verb.start:
                other.head = next((a for a in reversed(chain) if a.start < other.start), chain[0])
        for auxiliary in chain:
            promote(auxiliary, verb, "vcomp")
    for word in words:
        if word.tag[0] == "W":
            _lift(word)


def _lift(word: Word) -> None:
    if word.relation in ("det", "poss") and word.head is not None:
        word = word.head
    while (
        (head := word.head) is not None
        and head.head is not None
        and head.relation in ("xcomp", "vcomp", "prep", "ccomp", "pred", "pobj", "obj")
        and word.start < head.head.start < head.start
    ):
        word.head = head.head


def in_our_tokens(text: str, words: list[Word]) -> Labelled:
    """Merge the pieces of each of our tokens; the piece that depends on another token leads."""
    tokens = tokenise(text)
    starts = [token.start for token in tokens]
    place = {word: max(bisect_right(starts, word.start) - 1, 0) for word in words}
    pieces: list[list[Word]] = [[] for _ in tokens]
    for word in words:
        pieces[place[word]].append(word)
    result = Labelled([token.text for token in tokens], [], [], [])
    for index, group in enumerate(pieces):
        leads = [w for w in group if w.head is None or place[w.head] != index]
        tag = head = relation = UNKNOWN
        if leads:
            lead = leads[-1]
            if len(leads) > 1:
                lead = max(reversed(leads), key=lambda w: (w.tag in FINITE, w.relation != "punct"))
            tag = TAG_IDS.get(_tag(group, lead), UNKNOWN) if tokens[index].is_word else 0
            relation = RELATION_IDS.get(lead.relation, UNKNOWN)
            if lead.relation not in ("punct", "cc"):
                head = index if lead.head is None else place[lead.head]
        result.tags.append(tag)
        result.heads.append(head)
        result.relations.append(relation)
    return result


def _tag(group: list[Word], lead: Word) -> str:
    tag, first, last = lead.tag.split(":")[0], group[0], group[-1]
    if len(group) == 1:
        return {"ADD": "NNP", "LS": "CD", "AFX": "JJ"}.get(tag, tag)
    if last.tag == "POS":
        return {"NNS": "NNS+POS", "NNP": "NNP+POS", "NNPS": "NNP+POS"}.get(group[-2].tag, "NN+POS")
    if last.tag in FINITE and last.text[0] in "'’":
        if first.tag[0] in "WN" or (first.tag in ("EX", "RB") and last.tag == "VBZ"):
            return {"W": "WP+VBZ", "N": "NN+VBZ"}.get(first.tag[0], "EX+VBZ")
        return f"PRP+{last.tag}"
    if tag == "$":
        return "CD"
    modifier = lead.relation in ("amod", "compound") and tag[:2] not in ("NN", "CD")
    return "JJ" if modifier or lead.relation == "amod" else tag
