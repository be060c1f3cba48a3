"""Spellings of another variety than the house's."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache, partial

from editors_assistant.plugin import (
    Convention,
    Finding,
    Form,
    NoSettings,
    Passage,
    Span,
    Usage,
    conventions,
    fold,
    lexicon,
    match_case,
    rule,
)

from .declaring import Section, cases, matching

_NAMES = {
    "en-US": "American",
    "en-GB": "British",
    "en-GB-oxendict": "Oxford",
    "en-CA": "Canadian",
    "en-AU": "Australian",
}
#: In one sense these are spelt alike everywhere: a grain, a board game, a drafter of laws, a
#: fit of shivering, the second word of a species' name.
_TWO_SENSES = frozenset(
    "spelt draughts draftsman draftsmen rigor rigors bicolor discolor tricolor unicolor".split()
)
_MAX_RARITY = 70
#: Outside America the noun has a c and the verb an s.
_NOUN_OR_VERB = r"\b(?i:(licen|practi)[cs](es?))\b"
#: What the word cannot be after these, whatever the model makes of it.
_NEVER_AFTER = {
    "verb": r"(?i)\b(?:an?|the|in|of|into|for|with|by|his|its|our|their|my|your) $",
    "noun": r"(?i)\b(?:I|we|they|he|she|who|must|should|shall|would|could|cannot) $",
}


def _is_authors(passage: Passage, span: Span) -> bool:
    """Whether a word is the author's own, and not a name, a title or one the house accepts."""
    word = fold(passage.text[span.start : span.end])
    accepted = word in map(fold, passage.options.spelling.accept)
    return not (accepted or passage.is_italic(span) or conventions.is_name(passage.block, span))


def _can_only_be(word: str, respelt: str) -> bool:
    """Whether the two are surely one word. A rare one may be foreign, and alike by chance."""
    rarity = max(lexicon().rarity(form) or 100 for form in (word, respelt))
    return word.islower() and word not in _TWO_SENSES and rarity <= _MAX_RARITY


@rule(
    "house.spelling",
    level="block",
    examples=[
        *cases(
            {},
            ("The color faded.", "The colour faded."),
            ("Neighbors traveled far.", "Neighbours travelled far."),
            ("We realize it is self-centered.", "We realise it is self-centred."),
            "They bombed Pearl Harbor.",
            "It is a prized find.",
            "He wrote, “The color faded.”",
            "Check the tire, and then the parking meter.",
            "Gray wrote to the World Health Organization.",
            variety="en-GB",
        ),
        *cases(
            {},
            ("We realise and analyze it.", "We realize and analyse it."),
            "They advertise a surprise.",
            variety="en-GB-oxendict",
        ),
        *cases(
            {},
            ("Her licence is grey.", "Her license is gray."),
            "The Labour Party lost.",
            variety="en-US",
        ),
    ],
)
def spelling(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """Words spelt as another variety of English spells them.

    The variety is `spelling.variety` in the rule base, and with none this rule says nothing.
    Names, titles and quotations keep their own spelling.
    """
    variety = passage.options.spelling.variety
    if variety == "any":
        return
    for token in passage.tokens:
        for at, word, respelt in _respellings(token.text, variety):
            span = Span(token.start + at, token.start + at + len(word))
            if _is_authors(passage, span):
                new = match_case(respelt, word)
                message = f"{_NAMES[variety]} spelling is “{new}”, not “{word}”."
                yield Finding(span, message, [new], safe=_can_only_be(word, respelt))


@lru_cache(maxsize=1 << 15)
def _respellings(token: str, variety: str) -> tuple[tuple[int, str, str], ...]:
    """The words of a token that the variety respells: each one's place, and its two spellings."""
    if not re.fullmatch(r"[^\W\d_]+(?:[-/'’][^\W\d_]*)*", token):
        return ()
    return tuple(
        (word.start(), word[0], respelt)
        for word in re.finditer(r"\w+", token)
        if (respelt := conventions.respelt(word[0].lower(), variety)) != word[0].lower()
    )


def _nouns_and_verbs(passage: Passage) -> Iterator[Usage[NoSettings]]:
    variety = _NAMES[passage.options.spelling.variety]
    for sentence in passage.sentences:
        if not re.search(_NOUN_OR_VERB, sentence.text):
            continue
        for token, tag in zip(sentence.tokens, sentence.tags, strict=True):
            word = re.fullmatch(_NOUN_OR_VERB, token.text)
            span = Span(token.start, token.end)
            if word and tag.startswith(("NN", "VB")) and _is_authors(passage, span):
                part, letter = ("noun", "c") if tag.startswith("NN") else ("verb", "s")
                before = passage.text[max(token.start - 12, 0) : token.start]
                if not re.search(_NEVER_AFTER[part], before):
                    yield Usage(span, partial(_write, f"{word[1]}{letter}{word[2]}", part, variety))


def _write(word: str, part: str, variety: str, style: NoSettings) -> Form:
    return Form(word, why=f"In {variety} spelling the {part} is “{word}”.")


NOUN_VERB_SPELLING = Convention(
    "house.noun-verb-spelling",
    "nouns and verbs",
    NoSettings,
    _nouns_and_verbs,
    explanation="Outside America, “licence” and “practice” are nouns, and “license” and “practise” "
    "verbs.",
    section=Section.SPELLING,
    hint=matching("(?i)licen|practi"),
    needs="tags",
    varieties=[variety for variety in _NAMES if variety != "en-US"],
    examples=[
        *cases(
            {},
            ("She lost her license.", "She lost her licence."),
            ("They will licence the design.", "They will license the design."),
            ("You must practice every day.", "You must practise every day."),
            ("It is a common practise.", "It is a common practice."),
            ("The council issued two licenses.", "The council issued two licences."),
            "The council will license the stall.",
            "In practice it works.",
            "We use the MIT License.",
            "He wrote, “I lost my license.”",
            variety="en-GB",
        ),
        *cases({}, "She lost her license.", variety="en-US"),
    ],
)
