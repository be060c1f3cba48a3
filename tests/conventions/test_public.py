"""What a plugin can do with `plugin.conventions`."""

import re
from pathlib import Path

import pytest

from editors_assistant.plugin import Block, EditorsAssistantError, Finding, Span, conventions, rule
from editors_assistant.testing import corrected, flagged

PAGE = (Path(__file__).parents[2] / "docs/consistency.md").read_text(encoding="utf-8")


def test_the_manual_lists_every_name_and_its_example_runs():
    assert [name for name in conventions.__all__ if f"`{name}" not in PAGE] == []
    example = {}
    exec(re.search(r"```python\n(.*?)```", PAGE, re.S)[1], example)
    text = "On 9 June 2011, 3 May 2012 and July 5, 2013."
    assert flagged(example["stray_dates"], text) == ["July 5, 2013"]


def test_a_conflict_says_what_is_usual_and_puts_the_authors_own_uses_first():
    seen = []

    @rule("press.sums", level="manuscript", surveys=[conventions.survey("percent")])
    def sums(manuscript, settings):
        seen.extend(conventions.conflicts(manuscript, "percent"))
        return ()

    flagged(sums, "“Say 4 percent.” It rose 5%, then 6%, then 7 percent.")
    (conflict,) = seen
    assert (conflict.things, conflict.setting, conflict.majority) == ("percentages", "form", 2)
    assert conflict.usual.form == "5%"
    assert [(use.replacement, use.quoted) for use in conflict.others] == [
        ("7%", False),
        ("4%", True),
    ]


def test_abbreviations_come_in_order_with_their_meanings():
    @rule("press.glossary", level="manuscript", surveys=[conventions.survey("abbreviations")])
    def glossary(manuscript, settings):
        for use in conventions.abbreviations(manuscript):
            yield Finding(use.span, "Spell it out.", [use.meaning or "?"], block=use.block)

    text = "The RAF and the BBC saw the Royal Air Force's (RAF) base."
    assert corrected(glossary, text) == text.replace("e RAF", "e ?").replace(
        "RAF", "Royal Air Force"
    )


def test_a_capital_shows_a_name_unless_it_opens_a_sentence():
    block = Block.plain("Color fades at Pearl Harbor.")
    assert not conventions.is_name(block, Span(0, 5))
    assert conventions.is_name(block, Span(21, 27))


def test_an_unknown_topic_is_an_error_with_a_hint():
    with pytest.raises(EditorsAssistantError, match="dates"):
        conventions.house_rule("date")
