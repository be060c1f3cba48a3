"""Foreign words that are italic in one place and roman in another."""

from __future__ import annotations

import re
from collections.abc import Iterator

from editors_assistant.internal import Choice, Comparison, Concordance, Place, WordForm, times
from editors_assistant.plugin import Finding, Manuscript, conventions, fold, lexicon, rule

from .conflicts import examples, minority, undecided


def _find(book: Concordance) -> Iterator[list[WordForm]]:
    """Foreign words in italics and in roman. The variants' forms are "italic" and "roman"."""
    phrases = dict.fromkeys(
        block.text[start:end].strip(" ,.;:")
        for block in book.blocks
        for start, end in block.italics or ()
    )
    listed = set(map(fold, conventions.foreign_phrases()))
    for phrase in phrases:
        if phrase[:1].isupper() and phrase.lower() in phrases:
            continue
        if fold(phrase) in listed or _is_foreign(phrase):
            places = [p for p in book.uses(phrase) if p.block.italics is not None]
            places = [p for p in places if p.block.kind != "heading" and not _in_longer_italics(p)]
            italic = [place for place in places if place.is_italic]
            # A term that is mostly roman is italic only where it is introduced or defined.
            if 2 * len(italic) > len(places) or fold(phrase) in listed:
                yield from book.rivals(
                    {"italic": italic, "roman": [p for p in places if not p.is_italic]}
                )


def _is_foreign(phrase: str) -> bool:
    words = phrase.split()
    if not 0 < len(words) <= 4 or not re.fullmatch(r"[^\W\d_]{3}[\w '’-]*", phrase):
        return False
    return any(word.islower() and (lexicon().rarity(fold(word)) or 100) > 50 for word in words)


def _in_longer_italics(place: Place) -> bool:
    return any(span.end - span.start > len(place.text) + 2 for span in place.italics)


ITALICS = Comparison("italics", _find, "italics", italics=True)


@rule(
    "consistency.italics",
    level="manuscript",
    severity="suggestion",
    surveys=[conventions.survey(ITALICS)],
    examples=examples(
        (
            "It is *ad hoc*, all *ad hoc*, too ad hoc.",
            "It is *ad hoc*, all *ad hoc*, too *ad hoc*.",
        ),
        ("The *kula* goes on. The kula and the *kula* end.", None),
        "It is *very* late, and very cold, and *very* dark.",
        "They call it *kula*. The kula goes on, and the kula ends.",
        format="markdown",
    ),
)
def italics(manuscript: Manuscript, settings: object) -> Iterator[Finding]:
    """A foreign word in italics in one place and in roman in another.

    Italics for emphasis do not count, nor does a term that is roman except where it is defined.
    """
    for choice, conflicts in undecided(manuscript, ITALICS, "house.foreign-italics"):
        (conflict,) = conflicts
        usual, few = conflict.usual, minority(conflict)
        where = manuscript.where(usual.block, usual.span)
        asked = _with_rule_bases(choice)
        for block, span, _, form, _ in conflict.others:
            message = (
                f"“{block.text[span.start : span.end]}” is {form} {times(few)}, and {usual.form} "
                f"{times(conflict.majority)} (see {where})."
            )
            yield Finding(span, message, italic=usual.form == "italic", block=block, choice=asked)


def _with_rule_bases(choice: Choice) -> Choice:
    def rule_base(italic: bool | None) -> dict[str, object]:
        listed = {"foreign" if italic else "english": [choice.about]}
        return {"rules": {"house.foreign-italics": listed}}

    variants = [one._replace(rulebase=rule_base(one.italic)) for one in choice.variants]
    return choice._replace(variants=variants)
