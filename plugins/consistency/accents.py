"""Words and names that have an accent in one place and none in another."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from editors_assistant.internal import (
    FUNCTION_WORDS,
    Comparison,
    Concordance,
    WordForm,
    tags_of,
    word_list,
)
from editors_assistant.plugin import Finding, Manuscript, conventions, lexicon, rule, unaccented

from .conflicts import Settings, examples, report, undecided, with_terms

_OTHER_WORDS = frozenset(word_list(__file__, "other-words-unaccented"))


def _find(book: Concordance) -> Iterator[list[WordForm]]:
    groups: dict[str, set[str]] = defaultdict(set)
    for word in book.words:
        if not word.isascii() and len(word) > 2:
            form = word.lower() if word.lower() in book.words or word.lower() in lexicon() else word
            form = word if lexicon().name(word.lower()) else form
            groups[unaccented(form)] |= {form, unaccented(form)}
    for plain, group in groups.items():
        if not _is_another_word(plain):
            yield from book.rivals({form: book.uses(form) for form in sorted(group)})


def _is_another_word(plain: str) -> bool:
    lower = plain.lower()
    if lower in FUNCTION_WORDS or plain.removesuffix("s") in _OTHER_WORDS:
        return True
    # "College" is no slip for the "Collège" of a French name.
    is_common = (lexicon().rarity(lower) or 100) <= 20
    return is_common and (plain != lower or bool(tags_of(plain) & {"VB", "VBZ"}))


ACCENTS = Comparison("accents", _find, "accent")


@rule(
    "consistency.accents",
    level="manuscript",
    severity="suggestion",
    settings=Settings,
    surveys=[conventions.survey(ACCENTS)],
    examples=examples(
        ("One café faces another cafe.", "One café faces another café."),
        ("We met Brontë, and Bronte spoke.", "We met Brontë, and Brontë spoke."),
        "Send a résumé before we resume.",
        "The café is not the Hard Rock Cafe.",
    ),
)
def accents(manuscript: Manuscript, settings: Settings) -> Iterator[Finding]:
    """A word or name with an accent in one place and none in another."""
    return report(manuscript, with_terms(undecided(manuscript, ACCENTS, "house.accents")), settings)
