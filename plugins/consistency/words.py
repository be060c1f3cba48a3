"""One word written in two ways: its spelling, hyphen, capitals, accents or italics."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.plugin import Finding, Manuscript, conventions, rule

from .conflicts import Settings, examples, minority, report, times


def _undecided(
    manuscript: Manuscript, topic: str, house_rule: str
) -> Iterator[conventions.Conflict]:
    """The conflicts over words that a house rule has not listed."""
    decides = getattr(manuscript.settings(house_rule), "decides", None)
    for conflict in conventions.conflicts(manuscript, topic):
        block, (start, end) = conflict.usual.block, conflict.usual.span
        if not (decides and decides(block.text[start:end])):
            yield conflict


@rule(
    "consistency.spelling",
    level="manuscript",
    severity="suggestion",
    settings=Settings,
    surveys=[conventions.survey("spelling")],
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
    return report(manuscript, conventions.conflicts(manuscript, "spelling"), settings)


@rule(
    "consistency.compounds",
    level="manuscript",
    severity="suggestion",
    settings=Settings,
    surveys=[conventions.survey("compounds")],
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
    return report(manuscript, conventions.conflicts(manuscript, "compounds"), settings)


@rule(
    "consistency.capitals",
    level="manuscript",
    severity="suggestion",
    settings=Settings,
    surveys=[conventions.survey("capitals")],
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
    return report(manuscript, conventions.conflicts(manuscript, "capitals"), settings)


@rule(
    "consistency.accents",
    level="manuscript",
    severity="suggestion",
    settings=Settings,
    surveys=[conventions.survey("accents")],
    examples=examples(
        ("One café faces another cafe.", "One café faces another café."),
        ("We met Brontë, and Bronte spoke.", "We met Brontë, and Brontë spoke."),
        "Send a résumé before we resume.",
        "The café is not the Hard Rock Cafe.",
    ),
)
def accents(manuscript: Manuscript, settings: Settings) -> Iterator[Finding]:
    """A word or name with an accent in one place and none in another."""
    return report(manuscript, _undecided(manuscript, "accents", "house.accents"), settings)


@rule(
    "consistency.italics",
    level="manuscript",
    severity="suggestion",
    surveys=[conventions.survey("italics")],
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
    for conflict in _undecided(manuscript, "italics", "house.foreign-italics"):
        usual, few = conflict.usual, minority(conflict)
        where = manuscript.where(usual.block, usual.span)
        for block, span, _, form, _ in conflict.others:
            message = (
                f"“{block.text[span.start : span.end]}” is {form} {times(few)}, and {usual.form} "
                f"{times(conflict.majority)} (see {where})."
            )
            yield Finding(span, message, italic=usual.form == "italic", block=block)


RULES = (spelling, compounds, capitals, accents, italics)
