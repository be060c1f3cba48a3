"""The error rules. Each reports the repairs of the packages that name it in the grammar."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from editors_assistant.plugin import Example, Finding, NoSettings, Rule, Sentence


def error_rule(rule_id: str, explanation: str, *examples: Example) -> Rule:
    def check(sentence: Sentence, _: NoSettings) -> Iterator[Finding]:
        yield from sentence.parse.findings(rule_id)

    return Rule(
        rule_id,
        check,
        explanation=explanation,
        category="punctuation" if rule_id.startswith("punctuation.") else "grammar",
        severity="error",
        needs="tree",
        examples=examples,
    )


RULES = [
    error_rule(
        "grammar.subject-verb",
        "A verb must agree with its subject, however many words come between them.\n\n"
        "Collective nouns, measures, “none” and “data” may take either number.",
        Example(
            "The keys to the cellar is on the hook.", "The keys to the cellar are on the hook."
        ),
        Example("She walk to the office every day.", "She walks to the office every day."),
        Example(right="The committee are divided, and ten years is a long time to wait."),
    ),
    error_rule(
        "grammar.there-agreement",
        "After “there”, the verb agrees with the noun that follows it.",
        Example(
            "There is several reasons for the delay.", "There are several reasons for the delay."
        ),
        Example(right="There is a table and two chairs in the room."),
    ),
    error_rule(
        "grammar.noun-number",
        "A determiner or numeral must agree in number with its noun.",
        Example(
            "She has written three novel about the war.",
            "She has written three novels about the war.",
        ),
        Example(right="They waited a further two weeks for a sales report."),
    ),
    error_rule(
        "grammar.pronoun-case",
        "A pronoun has one form as a subject (I, who) and another as an object (me, whom).\n\n"
        "The slip is commonest after “and”: try the sentence with the pronoun alone.",
        Example("The letter was sent to Ruth and I.", "The letter was sent to Ruth and me."),
        Example(right="Ruth and I thought that it was him."),
    ),
    error_rule(
        "grammar.a-an",
        "“An” goes before a vowel sound, and “a” before any other.\n\n"
        "The sound decides and not the letter: an hour, a union, an MP.",
        Example("We waited for a hour.", "We waited for an hour."),
        Example(right="It was a one-off grant for an 18th-century house."),
    ),
    error_rule(
        "grammar.verb-form",
        "An auxiliary, a modal or “to” decides the form of the verb after it.",
        Example("The firm has publish six books.", "The firm has published six books."),
        Example("You must signs the form.", "You must sign the form."),
        Example(right="They look forward to meeting you."),
    ),
    error_rule(
        "grammar.confused-word",
        "A small word has been put for one that sounds like it, such as “its” for “it's”.\n\n"
        "These are the few sets that grammar alone can tell apart: its/it's, there/their/they're, "
        "your/you're, whose/who's, than/then, to/too, were/where and lets/let's. A rule base can "
        "add its own, under grammar.confusions. Pairs that differ in meaning, such as affect and "
        "effect, are grammar.confusable's, and slips of the finger are grammar.wrong-word's.",
        Example("The town is proud of it's history.", "The town is proud of its history."),
        Example("This road is longer then the other.", "This road is longer than the other."),
        Example(right="It's clear that their plan has had its day."),
    ),
    error_rule(
        "grammar.apostrophe",
        "A possessive takes an apostrophe, and a plural does not.",
        Example(
            "She bought three apple's at the market.", "She bought three apples at the market."
        ),
        Example(right="The mayor's office issued a sports report."),
    ),
]


def package_rules(rule_ids: Sequence[str]) -> list[Rule]:
    """Rules for the packages that a publisher's own grammar adds."""
    shipped = {rule.id for rule in RULES}
    explanation = "A constraint of this rule base's own grammar is broken."
    return [error_rule(rule_id, explanation) for rule_id in rule_ids if rule_id not in shipped]
