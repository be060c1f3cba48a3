"""Words that have more than one right spelling."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from ..lexicon import lexicon

VARIETIES = ("en-US", "en-GB", "en-GB-oxendict", "en-CA", "en-AU")

#: The differences on which dictionaries are firm, each as British and as American English has it.
#: The lexicon knows many more, such as "flier" and "flyer", that are only a matter of taste.
_FIRM = (
    "our>or tre>ter bre>ber gre>ger vre>ver tred>tered tring>tering vred>vered vring>vering is>iz "
    "ys>yz ll>l ence>ense aem>em aesth>esth aesium>esium aed>ed aec>ec oe>e logue>log logui>logi "
    "logued>loged mme>m practis>practic grey>gray moul>mol plough>plow scept>skept pyjam>pajam "
    "cheque>check tyre>tire kerb>curb storey>story storeys>stories draught>draft jewellery>jewelry "
    "inium>inum moust>must cosy>cozy cosi>cozi artefact>artifact sulph>sulf dgement>dgment "
    "ageing>aging learnt>learned spelt>spelled spoilt>spoiled licenc>licens"
)
#: Each variety's dictionaries give these in both spellings, or they are two different words.
_NEITHER = (
    r"(?:ana|dia|mono|pro|epi|trave)log|archa?eo|a?esthe|media?ev|encyclop|fo?et[ua]|glamo"
    r"|momm?[aiys]|mom$|mamm?a|arse|maths|a[ei]ro?plane|speciali?t|dependant|tonne|whilst|amongst|ti[dt]bit"
    r"|(?:re)?pri[sz](?:ed|ing)$|mise$|vent(?:re|er)$|stere$|louv|chill?i|accout|manill?a|notre|matres|.{1,3}$|.*ae$"
)
#: British dictionaries allow these American forms.
_ALSO_BRITISH = r"\w*dgment|aging|sulf"
#: And American ones these British forms.
_ALSO_AMERICAN = r"tranquillit|crenellat"
#: Pairs of spellings that no variety chooses between, so that an author need only keep to one.
_FREE_PAIRS = (
    "adviser advisor, judgement judgment, acknowledgement acknowledgment, focused focussed, "
    "focusing focussing, benefited benefitted, benefiting benefitting, biased biassed, "
    "archaeology archeology, archaeologist archeologist, archaeological archeological, "
    "medieval mediaeval, encyclopedia encyclopaedia, fetus foetus, sulfur sulphur, axe ax, "
    "toward towards, afterward afterwards, connection connexion, dispatch despatch, "
    "dispatched despatched, jail gaol, ageing aging, aesthetic esthetic, yogurt yoghurt, "
    "doughnut donut, impostor imposter, usable useable, likable likeable, sizable sizeable, "
    "glamour glamor, protester protestor, adapter adaptor"
)


@cache
def free_variants() -> dict[str, str]:
    """Each spelling that is a matter of taste, with the first of its pair."""
    return {
        word + ending: pair.split()[0] + ending
        for pair in _FREE_PAIRS.split(", ")
        for word in pair.split()
        for ending in ("", "s")
        if not (ending and word.endswith("ward"))
    }


def american_twin(word: str) -> str | None:
    """The American spelling, if it is always the same word, as "tire" is not always "tyre"."""
    other = lexicon().respell(word, "en-US")
    if other is None or re.match(_NEITHER, word) or not lexicon().varieties(other):
        return None
    return other


@cache
def _firm_pairs() -> list[list[str]]:
    return [pair.split(">") for pair in _FIRM.split()]


@lru_cache(maxsize=1 << 10)
def _differ_firmly(british: str, american: str, *, more: int = 1) -> bool:
    """Whether one firm difference makes the one word into the other, or `more` besides."""
    for old, new in _firm_pairs():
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
    if other is None or re.match(_NEITHER, word):
        return word
    if re.match(_ALSO_AMERICAN if variety == "en-US" else _ALSO_BRITISH, word):
        return word
    if variety == "en-GB-oxendict" and "z" not in other and "en-GB" in lexicon().varieties(word):
        return word
    return other if _differ_firmly(word, other) or _differ_firmly(other, word) else word
