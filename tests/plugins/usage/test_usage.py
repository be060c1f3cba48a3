"""Each usage rule on sentences that it must correct, and on traps that it must pass."""

import random
import re

import pytest
from ea_plugins.usage import ea_critics

from editors_assistant import Checker
from editors_assistant.testing import corrected, flagged

CORRECTIONS = [
    ("punctuation.hyphen", "It is an award winning book.", "It is an award-winning book."),
    ("punctuation.hyphen", "It is a state of the art kiln.", "It is a state-of-the-art kiln."),
    ("punctuation.hyphen", "She is twenty one today.", "She is twenty-one today."),
    ("spelling.split-word", "They did it them selves.", "They did it themselves."),
    ("spelling.run-together", "It maybe too late.", "It may be too late."),
    ("spelling.run-together", "You can checkout the books.", "You can check out the books."),
    ("grammar.confusable", "It will not effect the price.", "It will not affect the price."),
    ("grammar.preposition", "She is responsible of the keys.", "She is responsible for the keys."),
    ("grammar.preposition", "Despite of the rain, we left.", "Despite the rain, we left."),
    ("grammar.could-of", "He must not of heard.", "He must not have heard."),
    (
        "punctuation.aside-commas",
        "The plan, however was dropped.",
        "The plan, however, was dropped.",
    ),
    ("punctuation.question-mark", "“Why is the gate open.”", "“Why is the gate open?”"),
    ("punctuation.dialogue", '"Wait." said the guard.', '"Wait," said the guard.'),
    ("punctuation.dialogue", "‘Wait here.’ she said.", "‘Wait here,’ she said."),
    ("punctuation.capital", "So i’m told.", "So I’m told."),
    ("punctuation.spacing", "We had tea ,bread and jam.", "We had tea, bread and jam."),
    ("punctuation.abbreviation-point", "Come at 9 a.m on Monday.", "Come at 9 a.m. on Monday."),
    ("style.introductory-comma", "Luckily the door was open.", "Luckily, the door was open."),
]
#: The same, by rule, with the words that change in brackets.
MARKED = {
    "punctuation.nonrestrictive-comma": [
        "My [father who is eighty>father, who is eighty,] still drives to town.",
        "We met nine [nurses>nurses,] most of whom worked at night.",
        "She missed the last [train>train,] which meant that she had to walk.",
        "Jane [Austen>Austen,] whose novels are still [read>read,] died young.",
    ],
    "punctuation.aside-commas": [
        "The plan, of [course>course,] was dropped.",
        "The [result>result,] therefore, is void.",
        "They have, in [fact>fact,] agreed to pay.",
    ],
    "punctuation.subject-comma": [
        "The fact that he [lied,>lied] does not surprise me.",
        "What she wanted most of [all,>all] was a quiet life.",
    ],
    "punctuation.comma-splice": [
        "The pump failed[,>;] therefore we went home.",
        "In May, the pump failed at the farm[ however>; however], we had a spare one.",
        "The road to the coast was flooded[,>;] the trains had all been cancelled too.",
    ],
    "grammar.missing-article": [
        "At [>the ]same time, prices fell.",
        "We stayed for [>a ]couple of days.",
        "It is one of [>the ]best books on the subject.",
    ],
    "grammar.preposition": [
        "She suffers [of>from] asthma.",
        "They are [in>on] the verge of ruin.",
        "[In>On] the other hand, it is cheap.",
        "He died [in>on] 4 March 1901.",
        "The bridge was opened [on>in] March 1901.",
    ],
    "grammar.confusable": ["It [peaked>piqued] my interest.", "They made [due>do] with bread."],
    "punctuation.hyphen": ["It was a [well written>well-written] essay."],
    "spelling.split-word": [
        "It is an [every day>everyday] task.",
        "[Never the less>Nevertheless], we won.",
    ],
    "spelling.run-together": ["We must [set-up>set up] the tent.", "Please [login>log in] first."],
    "punctuation.dialogue": [
        "“Go home[.” He>,” he] said.",
        "“Where are you going[,>?]” she asked.",
        "“I know,” he [said>said,] “it is late.”",
    ],
    "punctuation.question-mark": [
        "What time is it[.>?]",
        "Did the train leave on time[.>?]",
        "It is cold, isn't it[.>?]",
    ],
    "punctuation.spacing": ["We bought shares[> ](and sold them).", "“Stop,”[> ]said the guard."],
}
CORRECTIONS += [
    (rule, *(re.sub(r"\[(.*?)>(.*?)\]", side, text) for side in (r"\1", r"\2")))
    for rule, texts in MARKED.items()
    for text in texts
]

TRAPS = [
    "The high school students sat a test.",
    "They work in group settings, and may be coming soon.",
    "We crossed two hybrid plants, then planted row after row.",
    "The boy is twelve years old.",
    "He showed his true self to them.",
    "She put a hand out for the key.",
    "They can not only read but write.",
    "On the way back, we stopped.",
    "Maybe she left early.",
    "The everyday is what she paints.",
    "Patients with flat affect were excluded.",
    "They relied in those days on horses.",
    "The matter was discussed about a year ago.",
    "In May of last year we moved.",
    "However much it costs, we will pay.",
    "However you travel, it takes a day.",
    "Luckily the door was open.",
    "Ruth, do sit down.",
    "I came, I saw.",
    "Not only was the inn full, it was dear.",
    "What does the damage is frost.",
    "Had she known, she would have come.",
    "How odd it was.",
    "“I live on Elm St.” she said.",
    "Use apples, pears, etc. and some sugar.",
    "It was found by Hale et al. in a cave.",
    "Let i be the first row, and see part (i) below.",
    'Use a 3/4" bolt and a 2" nut.',
    "There are two ways: (1) by road and (2) by sea.",
    "It was my mother who rang.",
    "He brushed his grey hair like bristles.",
    "They love making bread.",
    "They put party over country.",
    "As a matter of course, the bill was paid.",
    "He was therefore, as ever, late.",
    "He had, moreover, that kind of charm which lasts.",
    "Each time she left the house, she locked the door twice.",
    "The judge ruled that in a time of war, the state may seize any ship.",
    "She sat by the fire all evening, her eyes fixed on the kitchen door.",
    "He held the reins in one hand and the whip in the other hand.",
    "We pitied the suffering of the horses.",
    "He was accused for years of theft.",
    "The mill was built on 1,200 piles, and opened on Monday.",
    "“Do you think,” she asked, “that it will rain?”",
    "“Go home.” He sighed.",
    "Did the dishes and went to bed.",
    "Thanks for the help :) and see you soon.",
    "We wrote to the principal of Linden School.",
    "The principal is fond of long speeches.",
    "A rope might effect their rescue.",
    "My cousin was best man for both of them.",
    "In 1931, in United States v. Marlow, the court ruled for the firm.",
    "Blankets went to families in greatest need of help.",
    "She had small desire to learn the harp.",
    "The drover counted four score of them.",
]


@pytest.mark.parametrize(("rule", "wrong", "right"), CORRECTIONS)
def test_corrects_and_then_passes(rule, wrong, right):
    assert corrected(rule, wrong) == right
    assert flagged(rule, right) == []


def check_with_every_rule(text):
    result = Checker("strict", select=[rule.id for rule in ea_critics()[0].rules]).check_text(text)
    assert not result.problems
    return result.findings


def test_passes_the_traps():
    found = check_with_every_rule("\n\n".join(TRAPS))
    assert [(f.rule, f.text) for f in found if f.category != "style"] == []


@pytest.mark.parametrize(
    "text", ["Some metals for example, are liquid.", "My mother who is eighty, is well."]
)
def test_a_comma_that_lacks_its_partner_is_not_removed(text):
    assert flagged("punctuation.subject-comma", text) == []


@pytest.mark.parametrize("mark", ["# ", "- "])
def test_headings_and_items_need_no_hyphen_or_article(mark):
    text = f"{mark}A three year contract in 19th century.\n"
    for rule in ("punctuation.hyphen", "grammar.missing-article"):
        assert flagged(rule, text, format="markdown") == []


def test_no_rule_fails_on_a_jumble():
    pieces = (
        "however , which who I think more most of could twenty one year old self a the not can "
        "depends setup everyday “ ” ( ) . ? said he i What does When back affect U.S ; \ufffc "
        "course mother whom born on 1990 asked She isn't it to set-up well all"
    ).split()
    chance = random.Random(7)
    lines = (" ".join(chance.choices(pieces, k=chance.randint(1, 9))) for _ in range(400))
    text = "\n\n".join(line + chance.choice(["", "."]) for line in lines)
    found = check_with_every_rule(text)
    assert found
    assert all(text[finding.start : finding.end] == finding.text for finding in found)
