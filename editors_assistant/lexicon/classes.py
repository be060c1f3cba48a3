"""What class a word is of, out of any sentence."""

from __future__ import annotations

from ..base.wordlists import word_list
from ..text.tokens import fold
from .english import lexicon

FUNCTION_WORDS = frozenset(word_list(__file__, "function-words"))


def tags_of(word: str) -> frozenset[str]:
    """Every part of speech that the lexicon allows a word."""
    return frozenset(entry.tag for entry in lexicon().entries(fold(word)))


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
