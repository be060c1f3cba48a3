"""The error rules. Each reports the repairs of its kind that the stage left in the parse."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.plugin import Example, Finding, NoSettings, Rule, Sentence

from .wording import Fault


def _rule(fault: Fault, explanation: str, *examples: Example) -> Rule:
    rule_id = fault.rule

    def check(sentence: Sentence, _: NoSettings) -> Iterator[Finding]:
        yield from sentence.parse.findings(rule_id)

    return Rule(
        rule_id, check, explanation=explanation, severity="error", needs="tree", examples=examples
    )


RULES = [
    _rule(
        Fault.MISSING_WORD,
        "A word has been left out.\n\n"
        "The eye supplies short words such as “to”, “of” and “be”, so their loss is hard to see. "
        "Where the word cannot be guessed, the message says what kind it is.",
        Example(
            "They were not able finish the work in time.",
            "They were not able to finish the work in time.",
        ),
        Example("She is one the best writers we have.", "She is one of the best writers we have."),
        Example(right="They helped finish the work, and we let them go."),
    ),
    _rule(
        Fault.EXTRA_WORD,
        "A word has no part to play in its sentence.\n\n"
        "It is often left over from an earlier wording.",
        Example(
            "She opened the and door and went in.",
            "She opened the door and went in.",
        ),
        Example(right="That is the house that I was thinking of."),
    ),
    _rule(
        Fault.DOUBLED_WORD,
        "A word has been typed twice.\n\n"
        "“Had had”, “that that”, names, and words repeated for emphasis are let pass.",
        Example("She went to the the station.", "She went to the station."),
        Example(right="He knew that that was all she had had for a very very long time."),
    ),
    _rule(
        Fault.DOUBLE_FUNCTION,
        "Two words side by side do the job of one, such as two verbs or two articles.\n\n"
        "This happens when a writer changes a word and forgets to delete the old one.",
        Example("The plan will be is ready by Monday.", "The plan will be ready by Monday."),
        Example(right="What the plan is is a secret, and all her many friends know it."),
    ),
    _rule(
        Fault.SLIP,
        "A slip of the finger has made another real word, such as “form” for “from”.\n\n"
        "A spelling checker passes these, and misread letters (“comer” for “corner”) and wrong "
        "endings (“belief” for “believe”) too. Any word may be at fault: the writer knew the right "
        "one. Words that writers mistake for one another are grammar.confused-word's (its and "
        "it's) and grammar.confusable's (affect and effect).",
        Example(
            "The letter came form the bank on Monday.", "The letter came from the bank on Monday."
        ),
        Example(right="They form the largest group, and each fills in a form."),
    ),
    _rule(
        Fault.LIST_COMMA,
        "The items of a list need commas between them.\n\n"
        "The comma before the last “and” is a matter of house style, and is not checked here.",
        Example(
            "We packed two tents four blankets and a stove.",
            "We packed two tents, four blankets and a stove.",
        ),
        Example(right="We gave the boy a tent and a stove."),
    ),
    _rule(
        Fault.UNPAIRED_COMMA,
        "A clause that a comma opens between a subject and its verb needs a comma to close it.",
        Example(
            "The bridge, which was built in 1890 is closed.",
            "The bridge, which was built in 1890, is closed.",
        ),
        Example(right="They closed the bridge, which was built in 1890 and is unsafe."),
    ),
]
