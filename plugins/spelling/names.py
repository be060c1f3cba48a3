"""Names that are spelt two ways, or that lack their capital."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping

from editors_assistant.plugin import (
    Block,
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
from .slip_costs import sound
from .suggestions import near
from .suspects import SUSPECTS
from .vocabulary import Vocabulary, vocabulary
from .word_scores import is_established

#: The usual spelling of a name is at least this many times as common as a slip.
_MAJORITY = 3
_MOST_SLIPS = 3
_SHORTEST = 5
#: A name that the prose has this often is taken for a slip only if it sounds just like the other,
#: and a famous one only when it is far outnumbered: Katherine may be Katharine, or someone else.
_KNOWN, _FAMOUS, _FAMOUS_MAJORITY = 5, 150, 8
#: Families differ over the capital after these: MacDonald and Macdonald.
_FAMILY_CHOICE = re.compile(r"(?:Mac|Fitz|Van|Von|D[aeiu]s?|L[aeo])[A-Z]")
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
    for block, match in _occurrences(manuscript, meant):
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
        Example("It is on Youtube.", "It is on YouTube."),
        Example(right="The china teapot needs a polish."),
    ],
)
def missing_capital(manuscript: Manuscript, settings: NoSettings) -> Iterator[Finding]:
    """A name, language, nationality, day or month lacks its capital.

    Only well-known names that are never ordinary words are reported, and those that have lost a
    capital inside them, such as “YouTube” and “O’Neill”.
    """
    yield from _lost_inner_capitals(manuscript)
    for block, suspect in manuscript.facts(SUSPECTS):
        if suspect.name:
            message = f"“{suspect.word}” is a name: write “{suspect.name}”."
            yield Finding(suspect.span, message, [suspect.name], block=block)


def _lost_inner_capitals(manuscript: Manuscript) -> Iterator[Finding]:
    house = accepted(manuscript.options.spelling.accept)
    meant = {
        word: name
        for word in vocabulary(manuscript).written
        if word[0].isupper() and word[1:].islower() and word not in house
        if (name := _with_inner_capital(word))
    }
    for block, match in _occurrences(manuscript, meant):
        before, after = block.text[: match.start()][-1:], block.text[match.end() :][:2]
        if before not in tuple("/.@_-") and not re.match(r"[._/]\w", after):
            message = f"This name is written “{meant[match[0]]}”."
            yield Finding(Span(*match.span()), message, [meant[match[0]]], block=block)


def _with_inner_capital(word: str) -> str | None:
    words = lexicon()
    name = words.name(fold(word)) or ""
    if name[1:].islower() or sum(map(str.islower, name)) < 3 or words.rarity(fold(word)):
        return None
    if _FAMILY_CHOICE.match(name) or len(name) != len(word):
        return None
    return name.replace("'", "’") if "’" in word else name


def _occurrences(
    manuscript: Manuscript, names: Collection[str]
) -> Iterator[tuple[Block, re.Match[str]]]:
    if not names:
        return
    pattern = re.compile(rf"\b(?:{'|'.join(map(re.escape, names))})\b")
    for document in manuscript.documents:
        for block in document.blocks:
            if any(name in block.text for name in names):  # Far quicker than the pattern.
                yield from ((block, match) for match in pattern.finditer(block.text))
