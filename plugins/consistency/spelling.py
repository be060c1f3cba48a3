"""Words that are spelt in two ways."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.internal import choices
from editors_assistant.plugin import Finding, Manuscript, conventions, rule

from .conflicts import Settings, examples, report, with_terms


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
    return report(manuscript, with_terms(choices(manuscript, "spelling")), settings)
