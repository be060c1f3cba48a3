"""Names that are spelt two ways, or that lack their capital."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping

from editors_assistant.plugin import (
    Example,
    Finding,
    Manuscript,
    NoSettings,
    Span,
    fold,
    lexicon,
    rule,
    unaccented,
)

from .accepted import Accepted, accepted
from .distance import sound
from .standing import is_established
from .suggestions import near
from .suspects import SUSPECTS
from .vocabulary import Vocabulary, vocabulary

#: The usual spelling of a name is at least this many times as common as a slip.
_MAJORITY = 3
_MOST_SLIPS = 3
_SHORTEST = 5
#: A name that the prose has this often is taken for a slip only if it sounds just like the other,
#: and a famous one only when it is far outnumbered: Katherine may be Katharine, or someone else.
_KNOWN, _FAMOUS, _FAMOUS_MAJORITY = 5, 150, 8
#: Names are compared only if they could start with the same sound: Catherine and Katherine.
_LIKE_INITIALS = str.maketrans("eiouykqszpjw", "aaaaaccccfgr")


@rule(
    "spelling.name",
    level="manuscript",
    examples=[
        Example(
            "Halvorsen rowed. Halvorsen swam. Then Halvorsen slept, and Halvorson snored.",
            "Halvorsen rowed. Halvorsen swam. Then Halvorsen slept, and Halvorsen snored.",
        ),
        Example(right="Austria, Austria and Austria again, but never Australia or an Austrian."),
    ],
)
def name_spelt_two_ways(manuscript: Manuscript, settings: NoSettings) -> Iterator[Finding]:
    """A name is spelt one way in most places, and nearly the same way in another.

    No dictionary can say how a name is spelt, but the manuscript can, and so can the rule base's
    `accept` list. If they are two different names, accept both.
    """
    house = accepted(manuscript.options.spelling.accept)
    meant = dict(_stray_names(vocabulary(manuscript), house))
    if not meant:
        return
    pattern = re.compile(rf"\b(?:{'|'.join(map(re.escape, meant))})\b")
    blocks = (block for document in manuscript.documents for block in document.blocks)
    for block in blocks:
        if not any(name in block.text for name in meant):  # Far quicker than the pattern.
            continue
        for match in pattern.finditer(block.text):
            span, right = Span(*match.span()), meant[match[0]]
            if not any(phrase.covers(span) for phrase in house.phrases_in(block.text)):
                where = "in the rule base" if right in house else "elsewhere"
                message = f"“{match[0]}” is spelt “{right}” {where}. Is it the same name?"
                yield Finding(span, message, [right], block=block)


def _stray_names(used: Vocabulary, house: Accepted) -> Iterator[tuple[str, str]]:
    """Each name that looks like a slip, with its usual spelling."""
    names = _names(used.written)
    usual = {word: name for word, name in names.items() if used.uses[word] >= _MAJORITY}
    accepted_names = {word: name for word, name in house.words.items() if name[:1].isupper()}
    usual |= accepted_names
    choices = defaultdict(list)
    for word in sorted(usual):
        choices[_initial(word)].append(word)
    for word, name in names.items():
        rivals = choices.get(_initial(word))
        if not rivals or name in house or (used.uses[word] > _MOST_SLIPS and not accepted_names):
            continue
        for other, edits in near(word, rivals, 2):
            majority = _FAMOUS_MAJORITY if lexicon().frequency(word) >= _FAMOUS else _MAJORITY
            is_rare = used.uses[word] <= min(used.uses[other] / majority, _MOST_SLIPS)
            is_slip = (is_rare or other in house.words) and _is_slip(word, other, edits)
            if is_slip and not _are_two_people(name, usual[other], used):
                yield name, usual[other]
                break


def _initial(word: str) -> str:
    return unaccented(word[0]).translate(_LIKE_INITIALS)


def _names(written: Mapping[str, int]) -> dict[str, str]:
    """The capitalised words that are no ordinary words, each in its commonest form, by its fold."""
    capitalised = [
        word
        for word, count in written.items()
        if word[0].isupper() and len(word) >= _SHORTEST and not word.isupper()
        if written.get(word.lower(), 0) < count
    ]
    capitalised.sort(key=written.__getitem__)
    return {fold(name): name for name in capitalised if not is_established(fold(name))}


def _is_slip(word: str, usual: str, edits: int) -> bool:
    """Whether two near spellings are likelier one name than two."""
    plain, plain_usual = unaccented(word), unaccented(usual)
    if plain == plain_usual:
        return True
    shorter, longer = sorted((plain, plain_usual), key=len)
    sounds_alike = sound(plain) == sound(plain_usual)
    # An ending makes another word: Andes and Andean, Julia and Julian, Paulo and Paula.
    if longer.startswith(shorter) and longer[len(shorter) :] not in ("e", shorter[-1]):
        return False
    if plain[:-1] == plain_usual[:-1] or (plain[0] != plain_usual[0] and not sounds_alike):
        return False
    if {plain[-3:], plain_usual[-3:]} == {"man", "men"}:
        return False
    if lexicon().frequency(word) >= _KNOWN:
        is_same_but_for_vowels = re.sub("[aeiou]", "", plain) == re.sub("[aeiou]", "", plain_usual)
        return sounds_alike and edits == 1 and (len(word) > 6 or not is_same_but_for_vowels)
    return edits == 1 or (sounds_alike and len(word) > 6 and plain[-1] == plain_usual[-1])


def _are_two_people(name: str, usual: str, used: Vocabulary) -> bool:
    """Whether the rarer name has a forename or surname that the usual one never has."""
    partners = used.partners(name)
    return bool(partners) and partners.isdisjoint(used.partners(usual))


@rule(
    "spelling.capital",
    level="manuscript",
    surveys=[SUSPECTS],
    examples=[
        Example("She learnt italian on a tuesday.", "She learnt Italian on a Tuesday."),
        Example(right="The china teapot needs a polish."),
    ],
)
def missing_capital(manuscript: Manuscript, settings: NoSettings) -> Iterator[Finding]:
    """A name, language, nationality, day or month lacks its capital.

    Only well-known names that are never ordinary words are reported.
    """
    for block, suspect in manuscript.facts(SUSPECTS):
        if suspect.name:
            message = f"“{suspect.word}” is a name: write “{suspect.name}”."
            yield Finding(suspect.span, message, [suspect.name], block=block)
