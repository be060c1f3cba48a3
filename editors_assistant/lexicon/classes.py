"""What class a word is of, out of any sentence."""

from __future__ import annotations

from ..base.wordlists import word_list
from ..text.tokens import fold
from .english import lexicon

FUNCTION_WORDS = frozenset(word_list(__file__, "function-words"))
#: Nouns after which a figure names something and counts nothing, as in "Figure 3".
LABEL_NOUNS = frozenset(word_list(__file__, "label-nouns"))
#: Conjunctions that open an adverbial clause, and never a prepositional phrase.
SUBORDINATORS = frozenset(
    "although because if though unless when whenever whereas while whilst".split()
)
#: Words that open such a clause, but are as often prepositions or adverbs.
AMBIGUOUS_SUBORDINATORS = frozenset("after as before once since until".split())
#: The prepositions whose objects have been counted. The model's training relies on their order.
COMMON_PREPOSITIONS = tuple("of in on at for to with by from about into as".split())

_FINITE_VERBS = frozenset(("VBD", "VBP", "VBZ", "MD"))
#: What follows these may be an example of them: "the terms acid and base".
NAMING_NOUNS = frozenset("words terms names letters verbs nouns adjectives labels titles".split())
#: Before these, "a" is Latin, French or Italian.
AFTER_FOREIGN_A = frozenset("priori posteriori fortiori propos cappella capella la".split())


def is_finite(tag: str) -> bool:
    """Whether a tag is a finite verb's, alone or in a contraction."""
    return not _FINITE_VERBS.isdisjoint(tag.split("+"))


def likeliest_tag(word: str) -> str:
    """A folded word's usual tag, whatever the model makes of it. Empty if it is unknown."""
    entries = lexicon().entries(word)
    return entries[0].tag if entries else ""


def tags_of(word: str) -> frozenset[str]:
    """Every part of speech that the lexicon allows a word."""
    return frozenset(entry.tag for entry in lexicon().entries(fold(word)))


def flags_of(word: str) -> set[str]:
    """The lexicon's flags for a folded word, in all its readings."""
    return {flag for entry in lexicon().entries(word) for flag in entry.flags}


def common_tag(word: str) -> str:
    """A common word's likeliest tag, or nothing for a name, a small word or an unknown one."""
    tags = [entry.tag for entry in lexicon().entries(fold(word)) if "proper" not in entry.flags]
    return tags[0] if tags and word.lower() not in FUNCTION_WORDS else ""


def is_proper(word: str) -> bool:
    """Whether a capitalised word would probably keep its capital in running text."""
    bare = fold(word).removesuffix("'s")
    entries = lexicon().entries(bare)
    if not word[1:].islower() or not entries:
        return word != "A"
    return "proper" in entries[0].flags or (
        lexicon().name(bare) is not None and entries[0].tag == "JJ"
    )
