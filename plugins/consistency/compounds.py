"""Compounds that a manuscript writes open, hyphenated and closed.

"A well-known fact" and "it is well known" are both right, so an open and a hyphenated use are
compared only when both stand before a noun, or both are nouns themselves.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from editors_assistant.internal import (
    FUNCTION_WORDS,
    Comparison,
    Concordance,
    Place,
    WordForm,
    choices,
    common_tag,
    followed,
    preceded,
    tags_of,
    word_after,
    word_before,
    word_list,
)
from editors_assistant.plugin import Finding, Manuscript, conventions, lexicon, rule

from .conflicts import Settings, examples, report, with_terms

_OTHER_WORDS = frozenset(word_list(__file__, "other-words-closed"))
_LONGEST_COMPOUND = 60
_DETERMINERS = frozenset("a an the this his her its our their my your".split())
_LINKING = r"\b(?:is|are|was|were|be|been|being|seems?|seemed|very|more|most|less|so|too|as|\w+ly) "


def _find(book: Concordance) -> Iterator[list[WordForm]]:
    words = dict.fromkeys(word[0].lower() + word[1:] for word in book.words)
    hyphenated = [word for word in words if "-" in word]
    for word in hyphenated:
        yield from _with_hyphen(book, word)
    compared = {word.replace("-", "") for word in hyphenated}
    for word in words:
        if 6 < len(word) <= _LONGEST_COMPOUND and word not in compared:
            for cut in range(3, len(word) - 2):
                if word[cut:] in book.words and word[:cut] in book.words:
                    yield from _closed_or_open(book, word[:cut], word[cut:])


def _is_other_word(closed: str) -> bool:
    return any(entry.lemma in _OTHER_WORDS for entry in lexicon().entries(closed))


def _with_hyphen(book: Concordance, word: str) -> Iterator[list[WordForm]]:
    closed, spaced = word.replace("-", "").lower(), word.replace("-", " ")
    shut = book.uses(closed, italic=False)
    if shut and _is_other_word(closed):
        shut = []
    apart = book.uses(spaced, italic=False)
    if not (shut or apart):
        return
    joined, parts = book.uses(word, italic=False), word.split("-")
    if shut:
        nouns = _as_nouns(apart) if _is_noun_pair(parts) else []
        if len(nouns) >= len(shut):
            # Where the noun is open, a hyphen before another noun is in order.
            joined = _as_nouns(joined)
        yield from book.rivals({word: joined, closed: shut, spaced: nouns})
        return
    if len(parts) == 2 and parts[0].endswith("ly") and common_tag(parts[0]) == "RB":
        return  # "Newly built" takes no hyphen, however often the author gives it one.
    if _is_noun_pair(parts):
        yield from book.rivals({word: _as_nouns(joined), spaced: _as_nouns(apart)})
    modified = {word_after(place.block.text, place.span.end) for place in joined}
    modifiers = {
        word: [place for place in joined if _modifies(place)],
        spaced: [
            place for place in apart if _modifies(place) and _is_a_unit(place, parts, modified)
        ],
    }
    for variants in book.rivals(modifiers):
        # An open noun such as "real estate" may stay open before another, but no guide takes the
        # hyphen out of "long-term plan", however often the author leaves it out.
        stays_open = _is_noun_pair(parts) and len(variants[0].own) > len(variants[1].own)
        if variants[0].form == word or stays_open:
            yield variants
        else:
            yield variants[::-1]


def _closed_or_open(book: Concordance, first: str, second: str) -> Iterator[list[WordForm]]:
    word, spaced = first + second, f"{first} {second}"
    if book.starts(spaced) and _is_noun_pair((first, second)) and not _is_other_word(word):
        # In "a law making it legal", the noun that follows is the verb's object.
        apart = [
            place
            for place in book.uses(spaced, italic=False)
            if _as_nouns([place]) or (_modifies(place) and not second.endswith("ing"))
        ]
        yield from book.rivals({word: book.uses(word, italic=False), spaced: apart})


def _is_noun_pair(parts: Sequence[str]) -> bool:
    if len(parts) != 2 or common_tag(parts[0]) != "NN":
        return False
    return common_tag(parts[1]) in ("NN", "NNS", "VBG")


def _modifies(place: Place) -> bool:
    """Whether a noun follows, perhaps after an adjective."""
    text, end = place.block.text, place.span.end
    following = word_after(text, end)
    if common_tag(following) == "JJ":
        following = word_after(text, end + 1 + len(following))
    return following.islower() and common_tag(following) in ("NN", "NNS")


def _is_a_unit(place: Place, parts: Sequence[str], modified: set[str]) -> bool:
    """Whether open words before a noun modify it together, and are not neighbours by chance."""
    text, (start, end) = place.block.text, place.span
    before, following = word_before(text, start).lower(), word_after(text, end)
    if preceded(text, start, r"\b(?:very|more|most|less|least|too|so|as|how) "):
        return False
    if (
        parts[0] in FUNCTION_WORDS
        or parts[-1] in FUNCTION_WORDS
        or common_tag(parts[0])[:2] == "VB"
    ):
        return before in _DETERMINERS
    if following in modified:
        return True
    if "CD" in tags_of(parts[0]):
        return before in ("a", "an")  # "Two gene pairs" are two pairs.
    # In "the middle class lives here", what follows is the verb.
    is_verb = "VBZ" in tags_of(following) and followed(text, end + 1 + len(following), r" \w")
    return not is_verb and (before in FUNCTION_WORDS or common_tag(before)[:2] in ("VB", "JJ"))


def _as_nouns(places: Iterable[Place]) -> list[Place]:
    """The uses that plainly end a noun phrase."""
    nouns = []
    for place in places:
        text, (start, end) = place.block.text, place.span
        following = word_after(text, end)
        ends = followed(text, end, r"[.;:?!)—]|, (?:and|but|which|the)\b|$") or (
            following in FUNCTION_WORDS - _DETERMINERS - {"and", "or"}
        )
        if ends and not preceded(text, start, _LINKING):
            nouns.append(place)
    return nouns


COMPOUNDS = Comparison("compounds", _find, "hyphenation")


@rule(
    "consistency.compounds",
    level="manuscript",
    severity="suggestion",
    settings=Settings,
    surveys=[conventions.survey(COMPOUNDS)],
    examples=examples(
        ("Send an email, an email or an e-mail.", "Send an email, an email or an email."),
        (
            "A long-term plan needs a long term budget.",
            "A long-term plan needs a long-term budget.",
        ),
        (
            "They pay for healthcare. We lack health care.",
            "They pay for healthcare. We lack healthcare.",
        ),
        "It is a well-known fact, and the fact is well known.",
        "Middle-class voters left the middle class.",
        "They re-cover chairs while we recover.",
        "A newly-built mill, a newly-built inn and a newly built school stand there.",
        "They set up the set-up.",
    ),
)
def compounds(manuscript: Manuscript, settings: Settings) -> Iterator[Finding]:
    """A compound that is open in one place, and hyphenated or closed in another.

    A hyphen before a noun and none elsewhere is no conflict: “a well-known fact” is “well known”.
    """
    return report(manuscript, with_terms(choices(manuscript, COMPOUNDS)), settings)
