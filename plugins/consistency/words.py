"""One word written in two ways: its spelling, hyphen, capitals, accents or italics."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.plugin import Finding, Manuscript, conventions, fold, rule, unaccented

from .conflicts import (
    QUOTATIONS,
    Settings,
    concordance,
    examples,
    report_tally,
    report_variants,
    times,
)

#: With this share of the telling words, a variety is the manuscript's own.
_PREVAILING = 0.8


@rule(
    "consistency.spelling",
    level="manuscript",
    severity="suggestion",
    settings=Settings,
    surveys=[QUOTATIONS],
    examples=examples(
        ("One colour, two colour schemes, no color.", "One colour, two colour schemes, no colour."),
        (
            "Her adviser met my adviser and an advisor.",
            "Her adviser met my adviser and an adviser.",
        ),
        (
            "We organise, realise, recognise and criticise, and then we apologize.",
            "We organise, realise, recognise and criticise, and then we apologise.",
        ),
        "The harbour is not Pearl Harbor.",
        "The colour faded. He wrote, “The color faded.”",
        "We tire of changing the tyre.",
        "We realize that the colour faded.",
    ),
)
def spelling(manuscript: Manuscript, settings: Settings) -> Iterator[Finding]:
    """A word spelt in two ways, or a few spellings of one variety in a book that uses another.

    Names, titles and quotations do not count. Where the rule base sets a variety, only the
    spellings that it leaves to taste are compared, such as “adviser” and “advisor”.
    """
    book = concordance(manuscript)
    accepted = set(map(fold, manuscript.options.spelling.accept))
    words = [word for word in conventions.variety_words(book) if word not in accepted]
    variety: str = manuscript.options.spelling.variety
    if variety == "any":
        tally = conventions.tallies(conventions.variety_votes(book, words)).get("variety")
        if tally is not None and tally.support[tally.usual] >= _PREVAILING * len(tally.cast):
            yield from report_tally(manuscript, tally, "spellings", settings)
            variety = str(tally.usual)
    for variants in conventions.spellings(book, words):
        if all(conventions.respelt(one.form, variety) == one.form for one in variants):
            yield from report_variants(manuscript, variants, settings)


@rule(
    "consistency.compounds",
    level="manuscript",
    severity="suggestion",
    settings=Settings,
    surveys=[QUOTATIONS],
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
        "They set up the set-up.",
    ),
)
def compounds(manuscript: Manuscript, settings: Settings) -> Iterator[Finding]:
    """A compound that is open in one place, and hyphenated or closed in another.

    A hyphen before a noun and none elsewhere is no conflict: “a well-known fact” is “well known”.
    """
    for variants in conventions.compounds(concordance(manuscript)):
        yield from report_variants(manuscript, variants, settings)


@rule(
    "consistency.capitals",
    level="manuscript",
    severity="suggestion",
    settings=Settings,
    surveys=[QUOTATIONS],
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
    for variants in conventions.capitals(concordance(manuscript)):
        yield from report_variants(manuscript, variants, settings)


@rule(
    "consistency.accents",
    level="manuscript",
    severity="suggestion",
    settings=Settings,
    surveys=[QUOTATIONS],
    examples=examples(
        ("One café faces another cafe.", "One café faces another café."),
        ("We met Brontë, and Bronte spoke.", "We met Brontë, and Brontë spoke."),
        "Send a résumé before we resume.",
        "The café is not the Hard Rock Cafe.",
    ),
)
def accents(manuscript: Manuscript, settings: Settings) -> Iterator[Finding]:
    """A word or name with an accent in one place and none in another."""
    ruled = (
        unaccented(conventions.ACCENTED).split(", ") if manuscript.settings("house.accents") else []
    )
    for variants in conventions.accents(concordance(manuscript)):
        if unaccented(variants[0].form).removesuffix("s") not in ruled:
            yield from report_variants(manuscript, variants, settings)


@rule(
    "consistency.italics",
    level="manuscript",
    severity="suggestion",
    surveys=[QUOTATIONS],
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

    Italics for emphasis do not count, nor does a term that is italic only where it is introduced.
    """
    listed = f"{conventions.NATURALISED}, {conventions.FOREIGN}".split(", ")
    ruled = listed if manuscript.settings("house.foreign-italics") else []
    for usual, other in conventions.italics(concordance(manuscript)):
        where = manuscript.where(usual.own[0].block, usual.own[0].span)
        for place in (*other.own, *other.quoted):
            message = (
                f"“{place.text}” is {other.form} {times(len(other.own))}, and {usual.form} "
                f"{times(len(usual.own))} (see {where})."
            )
            if place.text.lower() not in ruled:
                yield Finding(place.span, message, italic=usual.form == "italic", block=place.block)


RULES = (spelling, compounds, capitals, accents, italics)
