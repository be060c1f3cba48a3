"""Terms that have capitals in one place and none in another."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from functools import cache, partial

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
    word_after,
    word_list,
)
from editors_assistant.plugin import Finding, Manuscript, conventions, lexicon, rule

from .conflicts import Settings, examples, report, with_terms

_TWO_SENSES = frozenset(word_list(__file__, "other-words-capitalised"))
_NAMES_OF_THINGS = frozenset("internet web earth government indigenous western".split())
#: A form that is this many times rarer than the other is a slip, and has no sense of its own.
_SLIP_RATIO = 4
_CAPITALISED_RUN = r"[A-Z][a-z]+(?: [A-Z][a-z]+){0,3}(?![\w'’-])"
_MORE_OF_A_NAME = r"(?: (?:of|for|and|in|on|the|an?|de|&)){0,2},? ?[A-Z\d]|:"
_NAME_SO_FAR = r"[A-Z][\w.'’]*[,:]? (?:(?:of|for|and|in|on|to|the|a|de|&) ){0,2}"


def _find(book: Concordance) -> Iterator[list[WordForm]]:
    """Terms with and without capitals, where the words round them show that they are one term."""
    for term, frames in _capitalised_terms(book).items():
        forms = {
            form: [
                place
                for place in book.places(form)
                if not place.is_italic
                and _stands_apart(place)
                and not frames.isdisjoint(_frames(place))
            ]
            for form in (term, term.lower())
        }
        shared = set.intersection(
            *({frame for place in places for frame in _frames(place)} for places in forms.values())
        )
        forms = {form: [p for p in places if shared & _frames(p)] for form, places in forms.items()}
        if not _is_name_and_noun(term, shared, *map(len, forms.values())):
            yield from book.rivals(forms)


def _is_name_and_noun(term: str, frames: set[str], capital: int, lower: int) -> bool:
    """Whether a book seems to have one "the Keeper" or "the Mill", and also ordinary ones."""
    if " " in term or frames != {"the"} or term.lower() in _NAMES_OF_THINGS:
        return False
    return lower <= capital < _SLIP_RATIO * lower


def _capitalised_terms(book: Concordance) -> dict[str, set[str]]:
    terms: dict[str, set[str]] = defaultdict(set)
    may_be_a_term = cache(partial(_may_be_a_term, book))
    for word, starts in book.words.items():
        lower = word.lower()
        if word == lower or lower not in book.words or lower in FUNCTION_WORDS:
            continue
        for at in starts:
            # Most capitals begin a sentence, which is quick to see.
            run = book.text[at - 2 : at - 1].islower() and followed(book.text, at, _CAPITALISED_RUN)
            if run and may_be_a_term(run[0]):
                place = book.place(at, run.end())
                if _stands_apart(place):
                    terms[run[0]] |= _frames(place)
    return terms


def _may_be_a_term(book: Concordance, run: str) -> bool:
    lower = run.lower()
    if " " in run:
        return bool(book.starts(lower))
    return lower in _NAMES_OF_THINGS or not (lower in _TWO_SENSES or lexicon().name(lower))


def _stands_apart(place: Place) -> bool:
    text, (start, end) = place.block.text, place.span
    if place.block.kind in ("heading", "cell") or place.may_open_sentence:
        return False
    before = preceded(text, start, _NAME_SO_FAR)
    in_name = before is not None and before[0].split()[0].lower() not in FUNCTION_WORDS
    return not in_name and not followed(text, end, _MORE_OF_A_NAME)


def _frames(place: Place) -> set[str]:
    """The surroundings in which two uses can be taken for the same term."""
    text, (start, end) = place.block.text, place.span
    following = word_after(text, end)
    if following.islower() and common_tag(following) in ("NN", "NNS"):
        return {lexicon().lemma(following, "NNS")}
    is_definite = preceded(text, start, r"\b[Tt]he ") and following not in ("of", "that", "which")
    # A capital makes something new of an adjective: "the Unseen", "the Good".
    is_thing = common_tag(place.text.split()[-1]) in ("NN", "NNS")
    return {"the"} if is_definite and is_thing else set()


CAPITALS = Comparison("capitals", _find, "capitals")


@rule(
    "consistency.capitals",
    level="manuscript",
    severity="suggestion",
    settings=Settings,
    surveys=[conventions.survey(CAPITALS)],
    examples=examples(
        (
            "We use the internet. They sell on the Internet.",
            "We use the internet. They sell on the internet.",
        ),
        (
            "It began in the Cold War, and ended with the cold war.",
            "It began in the Cold War, and ended with the Cold War.",
        ),
        "Prices rose, and so the prices fell.",
        "She left the university for the University of Leeds.",
        "We saw the smith, and then we saw Smith.",
        "They went to the church to defy the Church.",
    ),
)
def capitals(manuscript: Manuscript, settings: Settings) -> Iterator[Finding]:
    """A term with capitals in one place and none in another.

    Two uses are compared only where they stand alike: both after “the”, or before the same noun.
    Headings, names and the starts of sentences do not count.
    """
    return report(manuscript, with_terms(choices(manuscript, CAPITALS)), settings)
