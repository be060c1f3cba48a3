import pytest

from editors_assistant import Checker
from editors_assistant.testing import corrected, findings


def grammar_findings(text):
    return [found for found in findings("grammar", text) if found.critic == "relaxation"]


@pytest.mark.parametrize(
    ("rule", "wrong", "right"),
    [
        ("subject-verb", "The list of names and addresses are on my desk.", "is"),
        ("subject-verb", "She met a man who know the coast well.", "knows"),
        ("subject-verb", "Why does the children need new shoes?", "do"),
        ("subject-verb", "Neither the cook nor the waiters really was paid.", "were"),
        ("subject-verb", "The cat and the dog sleeps in the kitchen.", "sleep"),
        ("subject-verb", "It doesn’t matter, because they doesn’t care.", "don’t"),
        ("there-agreement", "There was two letters on the mat.", "were"),
        ("noun-number", "He read several book on the subject.", "books"),
        ("noun-number", "Those house are very old.", "houses"),
        ("noun-number", "They cite a 1998 surveys of the coast.", "survey"),
        ("pronoun-case", "My sister and me went to the coast.", "I"),
        ("pronoun-case", "They gave the prize to Omar and she.", "her"),
        ("pronoun-case", "She is the doctor whom treated my father.", "who"),
        ("a-an", "It was A Honest mistake.", "An"),
        ("a-an", "She is an university lecturer.", "a"),
        ("a-an", "They bought a 18th-century mill.", "an"),
        ("verb-form", "We have already wrote to the council.", "written"),
        ("verb-form", "They decided to sells the farm.", "sell"),
        ("confused-word", "“Your going to be late,” she said.", "You’re"),
        ("confused-word", "The twins lost there tickets.", "their"),
        ("apostrophe", "The two farmer's were arguing.", "farmers"),
        ("apostrophe", "She bought a few apple's at the market.", "apples"),
        ("apostrophe", "We went to my mothers house for lunch.", "mother's"),
    ],
)
def test_one_fault_gives_one_finding_with_its_correction(rule, wrong, right):
    (found,) = grammar_findings(wrong)
    assert (found.rule, found.replacements[0]) == (f"grammar.{rule}", right)


@pytest.mark.parametrize(
    "text",
    [
        "The team are playing well, and the government has noticed.",
        "A number of readers have written in.",
        "None of the lamps work, and none of the oil is left.",
        "The data are clear, but the data is old.",
        "Five miles is too far to walk.",
        "“Wild Swans” is her favourite book.",
        "If I were you, I would insist that he pay.",
        "Somebody has left their umbrella, and they are welcome to it.",
        "The sales figures reached the admissions office.",
        "Plan A is cheaper than plans B and E.",
        "“He don't know, and we was never told,” said the carter.",
        "She is looking forward to seeing them.",
        "All I did was ask.",
        "All the lodger wanted was a key.",
        "He was, as it were, a prisoner, and he need not have been.",
        "Heaven forgive us, we had better leave.",
        "“The roof's leaking and the kettle's on,” she said.",
        "These flowers for the last time!",
        "Mitochondria control the supply of energy.",
        "What happens when businesspeople visit Peru?",
        "Hodge and Sons is on the corner.",
        "Friends, we have work to do.",
        "They sailed on an Ulua boat, and then on a Ulua raft.",
        "The cold, the damp, the darkness of the cellar were dreadful.",
        "The report written for the board and the earlier staff survey are kept in the office.",
        "I made no promises to her nor she to me.",
        "They test a priori hypotheses.",
        "The route(s) by which it spreads vary from town to town.",
        "The sign said Buyer Beware.",
        "“I ain't going. They comes when they likes,” said the boy.",
        "“The farm don't pay,” he said.",
        "“They goes when they likes,” said the boy.",
        "Hydraulics is hard to teach.",
        "To many, however, the change was a loss.",
        "She polled a respectable one million votes.",
        "That rumours were spreading was plain.",
        "An array of officers report to her.",
        "The laity are slow to agree, and the garrison were asleep.",
        "Were she here, she would laugh.",
        "It would be better were he gone.",
        "One in five adults live alone.",
        "Fish and chips is her favourite meal, and two and two is four.",
        "We got around to registering the car.",
        "The metal can was empty.",
        "Her might was great.",
        "“They're visitors!” cried the porter.",
        "Whose spade?",
        "Unlike a list, the text that these handles point to is kept on the disk.",
        "Okonjo hopes to open a second clinic.",
        "Some members never get around to renewing their cards.",
        "The shelf that the arrow points to is empty.",
        "The boys were calling each other names.",
        "The jaw looks more like a child's than it does an adult's.",
        "It took an hour to reach a European consensus on an MRI scan.",
        "The flavour grows sharper as a cheese ages.",
        "She rents a flat in a mews off the square.",
        "At dawn the cannon were hauled up the hill.",
        "He weighed twelve stone.",
        "We left Lagos harbour at noon.",
        "Its paw was as broad as an ape's.",
        "The sale depends on the tenant's leaving the farm.",
        "The names black ice and glazed frost mean one thing.",
        "Dams can hold back the water plants need for summer.",
        "The club gave the players new shirts.",
        "In the sale, all A initial pendants were cheap.",
        "They had to bore a hole in the beam.",
        "Any boat would serve, provided it were dry.",
        "Her brothers-in-law were waiting on the quay.",
        "A score of gulls were perched on the rail.",
        "Custom dictates that a guest bring the wine.",
        "Last week we met the painter An Weishan.",
        "The vector has a lacZ gene and a loxP site.",
        "There are a fixed number of seats on the ferry.",
        "There are something like 300 steps to climb.",
        "The roof was patched as and where required.",
        "Add up the cells, where i is the row and j is the column.",
        "When the pressure in a steel boiler rises, the valve opens.",
        "The fund gives grants to retired and disabled sailors.",
        "These are calls to the harbour master.",
        "What harm would selling them do to the estate?",
        "Each twin thought her own cake was inferior to the other’s.",
    ],
)
def test_correct_english_is_left_alone(text):
    assert grammar_findings(text) == []


def test_the_message_names_both_words_that_clash():
    (found,) = grammar_findings("The keys to the old cellar is on the hook.")
    assert "“keys”" in found.message
    assert "“is”" in found.message


def test_the_runner_up_is_offered_too():
    (found,) = grammar_findings("The cats sleeps.")
    assert sorted(found.replacements) == ["cat sleeps", "cats sleep"]


def test_a_missing_apostrophe_is_offered_for_one_owner_and_for_several():
    (found,) = grammar_findings("The guild looked after the cobblers interests.")
    assert sorted(found.replacements) == ["cobbler's", "cobblers'"]


def test_am_is_not_offered_without_i():
    (found,) = grammar_findings("There are a letter on the mat.")
    assert "am" not in found.replacements


def test_a_fault_in_a_fragment_is_only_possible():
    (found,) = grammar_findings("A present for you and I.")
    assert (found.severity, found.replacements[0]) == ("warning", "me")
    assert "possible" in found.message


def test_straight_and_curly_apostrophes_are_read_alike():
    for mark in "'’":
        text = f"The bird had hurt it{mark}s wing."
        assert corrected("grammar.confused-word", text) == "The bird had hurt its wing."


def test_an_error_rule_is_switched_as_one_across_the_grammar(write):
    text = "The lamps is lit. She met a man who know the coast well."
    on = write("on.yaml", "rules: {grammar.*: on}")
    off = write("off.yaml", "extends: on.yaml\nrules: {grammar.subject-verb: off}")
    assert [f.rule for f in Checker(on).check_text(text).findings] == ["grammar.subject-verb"] * 2
    assert not Checker(off).check_text(text).findings


def test_a_publishers_own_package_fires_with_no_retraining(write):
    write(
        "press.patr",
        """\
        word less: AP/JJR <kind> = quantity <num> = mass
        word fewer: AP/JJR <kind> = quantity <num> = pl
        forms less fewer

        rule less-noun: Nom -> AP:amod Nom*
          <AP kind> = quantity
          <AP num> = mass
          1 <X2 num> = mass

        package press.less-fewer
          message “{1}” can be counted, so write “{new}”.
          price 0.5
          edits =fewer
          relax less-noun: 1
        """,
    )
    checker = Checker(write("house.yaml", "extends: general\ngrammar: {add: [press.patr]}"))
    (found,) = checker.check_text("We sold less books this year, and made less money.").findings
    assert (found.rule, found.text, list(found.replacements)) == (
        "press.less-fewer",
        "less",
        ["fewer"],
    )
    assert found.message == "“books” can be counted, so write “fewer”."


def test_a_rule_base_can_add_a_confusion_set(write):
    checker = Checker(
        write("house.yaml", "extends: general\ngrammar: {confusions: [[wood, would]]}")
    )
    assert [f.replacements[0] for f in checker.check_text("I wood like to see it.").findings] == [
        "would"
    ]
    assert not checker.check_text("The wood would burn well.").findings


def test_a_rule_base_can_name_a_grammar_of_its_own(write):
    write(
        "tiny.patr",
        """\
        feature <num>: sg pl
        rule clause: S -> N V Stop
          1 <N num> = <V num>
        word owls: N <num> = pl
        word hoot: V <num> = pl
        word hoots: V <num> = sg
        word .: Stop
        package tiny.number
          relax clause: 1
        """,
    )
    checker = Checker(write("house.yaml", "grammar: {file: tiny.patr}"))
    (found,) = checker.check_text("Owls hoot. Owls hoots.").findings
    assert (found.rule, found.text, found.replacements[0]) == ("tiny.number", "hoots", "hoot")
