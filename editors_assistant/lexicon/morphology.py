"""Regular English inflection, and what an ending says about a word that no dictionary has."""

from __future__ import annotations

import re

_SIBILANT = re.compile(r"(?:[sxz]|[cs]h)$")
_CONSONANT_Y = re.compile(r"(?:[^aeiou]|qu)y$")
_SHORT_SYLLABLE = re.compile(r"(?:[^aeiouy]*|s?qu)[aeiou][bdgklmnprtvz]")
_ENDINGS = {
    **dict.fromkeys(("NNS", "NNPS", "VBZ"), "s"),
    **dict.fromkeys(("VBD", "VBN"), "ed"),
    **dict.fromkeys(("JJR", "RBR"), "er"),
    **dict.fromkeys(("JJS", "RBS"), "est"),
    "VBG": "ing",
}
_TAGS_BY_ENDING = [
    (re.compile(f"..(?:{ending})$"), tags.split())
    for ending, tags in [
        ("ly", "RB JJ"),
        ("ing", "VBG NN JJ"),
        ("[^e]ed", "VBN VBD JJ"),
        ("i[sz]es|ifies", "VBZ"),
        ("i[sz]e|ify", "VB VBP"),
        ("ous|less|ful|[ai]ble|ish|like|esque|ical", "JJ"),
        ("ic|al|ive|ar|ary|ory|oid|an|ant|ent|ist|ese", "JJ NN"),
        ("ate", "NN JJ VB VBP"),
        ("ss|us|is|ism|ity|tion|ment|ship|hood|logy|er|or", "NN"),
        ("s", "NNS VBZ"),
    ]
]


def regular_form(lemma: str, tag: str) -> str:
    """The form that the ordinary rules of spelling give."""
    ending = _ENDINGS.get(tag)
    if ending is None:
        return lemma
    if _CONSONANT_Y.search(lemma) and ending != "ing" and tag != "NNPS":
        return lemma[:-1] + ("ies" if ending == "s" else "i" + ending)
    if ending == "s":
        if tag == "NNS" and lemma.endswith("sis"):
            return lemma[:-2] + "es"
        return lemma + ("es" if _SIBILANT.search(lemma) else "s")
    if ending == "ing" and lemma.endswith("ie"):
        return lemma[:-2] + "ying"
    if lemma.endswith("e") and not (ending == "ing" and lemma.endswith(("ee", "oe", "ye"))):
        return lemma[:-1] + ending
    return lemma + (lemma[-1] if _SHORT_SYLLABLE.fullmatch(lemma) else "") + ending


def possible_lemmas(word: str, tag: str) -> list[str]:
    """The lemmas of which this could be the regular form, likeliest first."""
    ending = _ENDINGS.get(tag)
    if ending is None or not word.endswith(ending) or len(word) <= len(ending):
        return [word]
    stem = word.removesuffix(ending)
    if ending == "s":
        if stem.endswith("ie") and tag != "NNPS":
            return [stem[:-2] + "y", stem]
        return [stem[:-1], stem] if re.search("(?:ss|x|[cs]h)e$", stem) else [stem]
    if stem.endswith("i") and ending != "ing":
        return [stem[:-1] + "y", stem + "e", stem]
    if re.search(r"([bdgmnprt])\1$", stem):
        return [stem[:-1], stem]
    silent_e = re.search(r"(?:[cuv]|[^s]s|[^z]z|[^aeo]at|[^aeioulr]l|[dr]g)$", stem)
    return [stem + "e", stem] if silent_e or _SHORT_SYLLABLE.fullmatch(stem) else [stem, stem + "e"]


def likely_tags(word: str) -> list[str]:
    """The tags that a word's ending suggests, likeliest first."""
    return next((tags for ending, tags in _TAGS_BY_ENDING if ending.search(word)), ["NN", "JJ"])
