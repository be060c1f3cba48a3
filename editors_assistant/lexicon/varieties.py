"""Words that have more than one right spelling."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from ..base.wordlists import word_list
from .english import lexicon

VARIETIES = ("en-US", "en-GB", "en-GB-oxendict", "en-CA", "en-AU")

_FIRM = [pair.split(">") for pair in word_list(__file__, "firm-differences")]
_NEVER_RESPELT = "|".join(word_list(__file__, "never-respelt"))
#: British dictionaries allow these American forms.
_ALSO_BRITISH = r"\w*dgment|aging|sulf"
#: And American ones these British forms.
_ALSO_AMERICAN = r"tranquillit|crenellat"
_FREE_PAIRS = word_list(__file__, "free-spellings")


@cache
def free_variants() -> dict[str, str]:
    """Each spelling that is a matter of taste, with the first of its pair."""
    return {
        word + ending: pair.split()[0] + ending
        for pair in _FREE_PAIRS
        for word in pair.split()
        for ending in ("", "s")
        if not (ending and word.endswith("ward"))
    }


def american_twin(word: str) -> str | None:
    """The American spelling, if it is always the same word, as "tire" is not always "tyre"."""
    other = lexicon().respell(word, "en-US")
    if other is None or re.match(_NEVER_RESPELT, word) or not lexicon().varieties(other):
        return None
    return other


@lru_cache(maxsize=1 << 10)
def _differ_firmly(british: str, american: str, *, more: int = 1) -> bool:
    """Whether one firm difference makes the one word into the other, or `more` besides."""
    for old, new in _FIRM:
        for match in re.finditer(old, british) if old in british else ():
            changed = british[: match.start()] + new + british[match.end() :]
            if changed == american or (more and _differ_firmly(changed, american, more=more - 1)):
                return True
    return False


@lru_cache(maxsize=1 << 16)
def varying_word(token: str) -> str:
    """A folded token's word, if some variety of English spells it otherwise, or else nothing."""
    word = token.partition("'")[0]
    return word if len(word) > 3 and lexicon().varieties(word) else ""


@lru_cache(maxsize=1 << 16)
def respelt(word: str, variety: str) -> str:
    """A word in lower case as a variety insists on spelling it."""
    other = lexicon().respell(word, variety)
    if other is None or re.match(_NEVER_RESPELT, word):
        return word
    if re.match(_ALSO_AMERICAN if variety == "en-US" else _ALSO_BRITISH, word):
        return word
    if variety == "en-GB-oxendict" and "z" not in other and "en-GB" in lexicon().varieties(word):
        return word
    return other if _differ_firmly(word, other) or _differ_firmly(other, word) else word
