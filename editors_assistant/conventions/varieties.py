"""Words that have more than one right spelling."""

from __future__ import annotations

import re
from functools import lru_cache

from ..lexicon import lexicon

VARIETIES = ("en-US", "en-GB", "en-GB-oxendict", "en-CA", "en-AU")

#: The lexicon pairs these with another variety's word, but they are not its spelling.
_OTHER_WORDS = (
    r"(?:mom|momm(?:y|ie)|mamm?a|momma|arse\w*|maths|airplane|aeroplane|specialit(?:y|ie)"
    r"|specialt(?:y|ie)|dependant|tonne|whilst|amongst|titbit|tidbit|candy|analogue|dialogue)s?"
)
#: Each dictionary allows both, so a house only asks that an author keeps to one.
_FREE_PAIRS = (
    "adviser advisor, judgement judgment, acknowledgement acknowledgment, focused focussed, "
    "focusing focussing, benefited benefitted, benefiting benefitting, biased biassed, "
    "archaeology archeology, archaeologist archeologist, archaeological archeological, "
    "medieval mediaeval, encyclopedia encyclopaedia, fetus foetus, sulfur sulphur, axe ax, "
    "toward towards, afterward afterwards, connection connexion, dispatch despatch, "
    "dispatched despatched, jail gaol, ageing aging, aesthetic esthetic, yogurt yoghurt, "
    "doughnut donut, impostor imposter, usable useable, likable likeable, sizable sizeable, "
    "glamour glamor, artefact artifact, protester protestor, adapter adaptor"
)
#: American dictionaries are less easy about these.
_NOT_AMERICAN = r"judgements?|acknowledgements?|sulphur|ageing|artefacts?"


@lru_cache(maxsize=1)
def free_variants() -> dict[str, str]:
    """Each spelling that is a matter of taste, with the first of its pair."""
    return {
        word + ending: pair.split()[0] + ending
        for pair in _FREE_PAIRS.split(", ")
        for word in pair.split()
        for ending in ("", "s")
        if not (ending and word.endswith("ward"))
    }


@lru_cache(maxsize=1 << 15)
def respelt(word: str, variety: str) -> str:
    """A word in lower case as a variety spells it."""
    other = lexicon().respell(word, variety)
    if other is None or re.fullmatch(_OTHER_WORDS, word):
        return word
    if word in free_variants() or word.startswith("enquir"):
        is_firm = re.fullmatch(
            _NOT_AMERICAN if variety == "en-US" else "ax|artifacts?|glamor|esthetics?", word
        )
        return other if is_firm else word
    if variety == "en-GB-oxendict" and "z" not in other and "en-GB" in lexicon().varieties(word):
        return word
    return other
