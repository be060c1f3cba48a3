import pytest

from editors_assistant.testing import corrected, findings, flagged


@pytest.mark.parametrize(
    ("rule", "wrong", "right"),
    [
        (
            "missing-word",
            "The forms must signed by a parent.",
            "The forms must be signed by a parent.",
        ),
        ("missing-word", "Prices tend rise in the spring.", "Prices tend to rise in the spring."),
        ("double-function", "We painted the a walls white.", "We painted the walls white."),
        ("double-function", "We painted a the walls white.", "We painted the walls white."),
        ("double-function", "The hall was been empty.", "The hall was empty."),
        ("wrong-word", "It is one if the oldest mills.", "It is one of the oldest mills."),
        ("wrong-word", "We went home an had supper.", "We went home and had supper."),
        (
            "wrong-word",
            "The girl will the red hat is my aunt.",
            "The girl with the red hat is my aunt.",
        ),
        ("wrong-word", "The people how live here are kind.", "The people who live here are kind."),
        ("doubled-word", "It was built in in 1820.", "It was built in 1820."),
        ("doubled-word", "The the mill is shut.", "The mill is shut."),
        ("doubled-word", "It stands by the\nthe river.", "It stands by the river."),
        ("doubled-word", "She read every every page.", "She read every page."),
        ("doubled-word", "“Go to to bed,” he said.", "“Go to bed,” he said."),
        ("doubled-word", "He went to to the mill and and slept.", "He went to the mill and slept."),
    ],
)
def test_the_first_replacement_mends_the_sentence(rule, wrong, right):
    assert corrected(f"grammar.{rule}", wrong) == right


@pytest.mark.parametrize(
    "text",
    [
        "The boy will the next day forget it.",
        "Just how useful it is can be seen in the table.",
        "He was hurt by the reception his aunt had given to the plan.",
        "“I been thinking,” said the carter.",
        "The guests were for the most part gentlemen.",
        "It shamed him as much as it would a child.",
        "The treaty demanded Prussia take the blame.",
        "One by one the lamps went out.",
        "The partition was of wood.",
        "She took from the shelf the atlas and the guide.",
        "She said that that road was shut.",
        "What he does does not matter.",
        "They had had enough.",
        "It was a very very long long wait.",
        "We flew to Bora Bora, and Will will join us.",
        "Please sign in in the morning.",
        "The clerk I wrote to to complain has left.",
        "I gave her her coat.",
        "We dropped the a priori claim.",
        "Press 1 1 and then B B.",
        "We can make do with less.",
        "Rain came in through the roof.",
        "Historians call this a turning point.",
        "The posts they hold are well paid.",
        "The stories about who the owners are were untrue.",
        "We watched the old grey boat drift out to sea.",
        "She showed them pictures of the flood.",
        "State the reason or reasons for the delay.",
        "He stood six feet two inches and weighed very little.",
        "The mill, which was built in 1820, is shut.",
        "Late suppers were not approved of by the matron.",
        "She filmed a novel the studio had bought rights to from the heirs.",
        "Chess was a game he only indulged in in winter.",
        "Our lab found no harm in in vitro tests.",
        "They were men of like mind.",
        "The galaxy holds a million million stars.",
        "One cook likes one knife, another another.",
        "Lists of names are often ended with “and.”",
        "Members of and visitors to the club must sign the book.",
        "The shell is part chalk and part horn.",
        "Nurses keep a 12 h work/12 h rest rota.",
        "Fog is a greater danger than is heavy rain.",
        "The policy covers a loss of or delay in income.",
        "The huge cost the flood imposed on farmers fell to the county.",
        "The new law aims to provide owners the right to appeal.",
        "In law, the terms service and contract have strict senses.",
        "A mule will need less water than would a more delicate horse.",
        "Dogs and bicycles ought not be allowed on the lawn.",
        "Does being idle make you ill?",
        "The lighter the wine bottle, the more money is saved.",
        "Whether the inn is what it claims to be is a mystery.",
    ],
)
def test_sound_sentences_are_let_pass(text):
    assert [f.message for f in findings("grammar.*", text) if f.critic == "recovery"] == []
    assert [f.message for f in findings("punctuation.*", text) if f.critic == "recovery"] == []


def test_either_of_two_verbs_is_offered():
    [found] = findings("grammar.double-function", "We want need a larger room.")
    assert sorted(found.replacements) == ["need", "want"]


def test_markup_is_kept():
    text = "She went to to *the* mill."
    assert corrected("grammar.doubled-word", text, format="markdown") == "She went to *the* mill."


def test_a_word_and_its_neighbour_are_shown_for_an_omission():
    assert flagged("grammar.missing-word", "The forms must signed by a parent.") == ["must"]


def test_a_fault_that_makes_a_later_word_look_wrong_is_one_finding():
    [found] = findings("grammar.*", "The road will the worst bends is the coast road.")
    assert (found.text, found.replacements[0]) == ("will", "with")


def test_two_faults_that_are_apart_are_both_found():
    text = "The letter came form the bank and the keys to the shed is missing."
    assert flagged("grammar.*", text) == ["form", "is"]
