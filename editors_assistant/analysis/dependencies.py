"""A sentence as words that depend on each other, in the terms of a rule of the kind `tree`.

The grammar makes an auxiliary the head of its verb, and gives each phrase one place. Here the main
verb has the dependents of the whole verb group, and a word is also found wherever it is understood.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from ..lexicon import lexicon
from ..text.tokens import Token

if TYPE_CHECKING:
    from .passage import Sentence

# fmt: off
PartOfSpeech = Literal[
    "noun", "name", "verb", "modal", "adjective", "adverb", "pronoun", "determiner", "preposition",
    "conjunction", "number",
]
# fmt: on
_TAGS: dict[PartOfSpeech, str] = {
    "noun": "NN NNS",
    "name": "NNP NNPS",
    "verb": "VB VBD VBG VBN VBP VBZ",
    "modal": "MD",
    "adjective": "JJ JJR JJS",
    "adverb": "RB RBR RBS WRB",
    "pronoun": "PRP PRP$ WP WP$",
    "determiner": "DT PDT WDT",
    "preposition": "IN TO RP",
    "conjunction": "CC",
    "number": "CD",
}
_PARTS_OF_SPEECH = {tag: pos for pos, tags in _TAGS.items() for tag in tags.split()}
_FORMS = {
    **dict.fromkeys(("NN", "NNP"), ("singular",)),
    **dict.fromkeys(("NNS", "NNPS"), ("plural",)),
    **dict.fromkeys(("JJR", "RBR"), ("comparative",)),
    **dict.fromkeys(("JJS", "RBS"), ("superlative",)),
    "VB": ("base",),
    "VBZ": ("present", "singular"),
    "VBP": ("present", "plural"),
    "VBD": ("past",),
    "VBN": ("past-participle",),
    "VBG": ("present-participle",),
}
#: The forms of "be" whose tags do not give their number.
_FORMS_OF_BE = {
    "am": ("present", "singular"),
    "was": ("past", "singular"),
    "were": ("past", "plural"),
}
_CONTRACTED = {"s": "be", "re": "be", "m": "be", "ve": "have", "d": "would", "ll": "will"}


def part_of_speech(tag: str) -> PartOfSpeech | None:
    """The usual name for a Penn Treebank tag. A contraction counts as its first word."""
    return _PARTS_OF_SPEECH.get(tag.partition("+")[0])


@dataclass(slots=True, eq=False)
class Word:
    """A word, with the words that depend on it."""

    token: Token
    index: int
    lemma: str
    tag: str
    head: Word | None = None
    relation: str = "root"
    #: By relation. A word whose `head` is another is one that this word shares with it.
    dependents: dict[str, list[Word]] = field(default_factory=dict)
    #: "active" or "passive", for a main verb.
    voice: str | None = None

    @property
    def forms(self) -> tuple[str, ...]:
        return _FORMS_OF_BE.get(self.token.norm.removesuffix("n't")) or _FORMS.get(self.tag, ())


def dependencies(sentence: Sentence) -> Sequence[Word]:
    """A word for each of a sentence's tokens."""
    return sentence.shared(_analyse)


def _analyse(sentence: Sentence) -> Sequence[Word]:
    words = [_word(sentence, index) for index in range(len(sentence.tokens))]
    arcs = [
        (words[node.index], child.relation, words[child.index])
        for node in sentence.tree.walk()
        for child in node.children
        if child.relation != "head"
    ]
    following = {head: word for head, relation, word in arcs if relation == "vcomp"}

    def main(word: Word) -> Word:
        while word in following:
            word = following[word]
        return word

    auxiliaries: dict[Word, list[Word]] = {}
    for head, relation, word in arcs:
        if relation == "vcomp":
            auxiliaries[word] = [*auxiliaries.get(head, ()), head]
            head.head, head.relation = main(word), "aux"
        else:
            if relation == "conj":
                auxiliaries[word] = auxiliaries.get(head, [])
            word = main(word)
            word.head, word.relation = main(head), relation
            _add(main(head), relation, [word])
        _add(head, relation, [word])
    for word in words:
        if word not in following and part_of_speech(word.tag) == "verb":
            _add(word, "aux", auxiliaries.get(word, ()))
            word.voice = "passive" if _is_passive(word) else "active"
    for word in words:
        if word.relation != "aux":
            _share_subject(word)
    for word in reversed(words):
        _find_agent(word)
    return words


def _word(sentence: Sentence, index: int) -> Word:
    """A verb that is joined to its subject, as in "it's", counts as the verb."""
    token, lemma = sentence.tokens[index], sentence.lemmas[index]
    tag, _, joined = sentence.tags[index].partition("+")
    if part_of_speech(joined) in ("verb", "modal"):
        tag, lemma = joined, _CONTRACTED.get(token.norm.rpartition("'")[2], lemma)
    return Word(token, index, lemma, tag)


def _add(head: Word, relation: str, words: Sequence[Word]) -> None:
    known = head.dependents.get(relation, [])
    if new := [word for word in words if word not in known]:
        head.dependents[relation] = known + new


def _is_passive(verb: Word) -> bool:
    if "aux" not in verb.dependents or verb.tag not in ("VBN", "VBD") or verb.lemma == "be":
        return False
    last = verb.dependents["aux"][-1]
    # "She's sold it" is "she has".
    is_perfect = last.token.norm.endswith("'s") and "obj" in verb.dependents
    return last.lemma in ("be", "get") and not is_perfect


def _share_subject(verb: Word) -> None:
    """Give a verb the subjects that are understood, and its auxiliaries the same."""
    subjects = verb.dependents.get("subj", [])
    if verb.head and verb.relation == "conj" and verb.voice and not subjects:
        _add(verb, "subj", verb.head.dependents.get("subj", ()))
    elif verb.head and verb.relation == "relcl" and any(s.tag in ("WDT", "WP") for s in subjects):
        _add(verb, "subj", [verb.head])
    elif any(subject.tag == "EX" for subject in subjects):
        _add(verb, "subj", verb.dependents.get("pred", ()))
    for auxiliary in verb.dependents.get("aux", ()):
        if auxiliary.head is verb:
            _add(auxiliary, "subj", verb.dependents.get("subj", ()))


def _find_agent(verb: Word) -> None:
    """In "taken and stored by the team", both verbs have the agent."""
    if verb.voice != "passive":
        return
    _add(verb, "agent", [noun for noun in _objects_of_by(verb) if _can_act(noun)])
    for other in verb.dependents.get("conj", ()):
        if "agent" not in verb.dependents and other.dependents.get("aux") == verb.dependents["aux"]:
            _add(verb, "agent", other.dependents.get("agent", ()))


def _objects_of_by(verb: Word) -> list[Word]:
    return [
        noun
        for preposition in verb.dependents.get("prep", ())
        if preposition.token.norm == "by"
        for noun in preposition.dependents.get("pobj", ())
    ]


def _can_act(noun: Word) -> bool:
    """ "By noon", "by 2020" and "by boiling" name no agent."""
    if noun.tag == "CD":
        return "prep" in noun.dependents
    entries = lexicon().entries(noun.token.norm)
    return noun.tag != "VBG" and not any("time" in entry.flags for entry in entries[:1])
