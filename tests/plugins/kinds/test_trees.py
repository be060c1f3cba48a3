import re

import pytest
import yaml

from editors_assistant import EditorsAssistantError
from editors_assistant.testing import corrected, findings, flagged

DATA = "{match: {form: singular, subj: data}, replace: {form: plural}}"
NO_AGENT = "{match: {voice: passive, without: agent}}"


def rule(text):
    return yaml.safe_load(text)


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("The data is wrong.", "The data are wrong."),
        (
            "The data from the two trials is stored here.",
            "The data from the two trials are stored here.",
        ),
        ("The data has not been checked.", "The data have not been checked."),
        ("The data wasn’t ready.", "The data weren’t ready."),
        ("The data exists and looks sound.", "The data exist and look sound."),
        ("We need data that is reliable.", "We need data that are reliable."),
        ("Is the data reliable?", "Are the data reliable?"),
        ("There is no data.", "There are no data."),
    ],
)
def test_a_subject_is_found_wherever_it_stands(wrong, right):
    assert corrected("tree", wrong, rule(DATA)) == right
    assert flagged("tree", right, rule(DATA)) == []


def test_a_noun_next_to_the_verb_is_not_its_subject():
    settings = rule("{match: {word: is, subj: {word: data}}, replace: are}")
    text = "The source of the data is lost. The data is being copied."
    assert corrected("tree", text, settings) == text.replace("is being", "are being")


def test_the_main_verb_has_the_subject_of_its_auxiliaries_and_is_flagged_once():
    text = "The board has been meeting weekly."
    assert flagged("tree", text, rule("match: {lemma: meet, subj: board}")) == ["meeting"]
    assert flagged("tree", text, rule("match: {pos: verb, subj: board}")) == ["meeting"]


@pytest.mark.parametrize(
    ("text", "verbs"),
    [
        ("Mistakes were made.", ["made"]),
        ("The road has been closed by the council.", []),
        ("The work must be finished by noon.", ["finished"]),
        ("The eggs were washed and packed by the farmer.", []),
        ("The eggs were washed and packed.", ["washed", "packed"]),
        ("She has closed the shop.", []),
        ("It's been sold.", ["sold"]),
    ],
)
def test_a_passive_with_no_agent(text, verbs):
    assert flagged("tree", text, rule(NO_AGENT)) == verbs


def test_a_nested_word_is_flagged_and_its_replacement_inflects():
    settings = rule("{match: {lemma: hire, obj: {lemma: man, flag: true}}, replace: operator}")
    text = "They hired a man, and later they hired two men. The men left."
    assert corrected("tree", text, settings) == (
        "They hired an operator, and later they hired two operators. The men left."
    )
    (found,) = findings("tree", "They hired men.", settings)
    assert found.finding.related == [(5, 10)]


def test_alternatives_and_several_conditions_on_one_relation():
    text = "She walked to town with him. He walked to school. They ran home."
    both = rule("match: {lemma: walk, has: [{prep: to}, {prep: with}], subj: {flag: true}}")
    assert flagged("tree", text, both) == ["She"]
    assert flagged("tree", text, rule("match: [{subj: he}, {lemma: run}]")) == ["walked", "ran"]
    either = rule("match: {pos: verb, any: [{subj: they}, {prep: {pobj: school}}]}")
    assert flagged("tree", text, either) == ["walked", "ran"]


def test_the_side_of_a_dependent():
    settings = rule("match: {mark: to, advmod: {side: before, flag: true}}")
    assert flagged("tree", "We hope to quickly leave. We hope to leave quietly.", settings) == [
        "quickly"
    ]


def test_a_word_put_for_its_own_lemma_is_not_inflected_back():
    settings = rule("{match: {lemma: have, subj: staff}, replace: have}")
    assert corrected("tree", "The staff has left.", settings) == "The staff have left."


def test_nesting_does_not_multiply_the_work():
    pattern = {"word": "bees", "pos": "verb"}
    for _ in range(8):
        pattern = {"dependent": [pattern, {"pos": "modal"}], "without": {"pos": "modal"}}
    text = "We saw " + "ants, bees, " * 40 + "and wasps."
    assert flagged("tree", text, {"match": pattern}) == []


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ("match: {word: is, sbj: data}", "Did you mean “subj”"),
        ("match: {word: is, subj: {wrod: data}}", "Did you mean “word”"),
        ("match: {word: is, without: object}", "“object” is not a relation"),
        ("match: {word: is, without: {obj: {flag: true}}}", "cannot be flagged"),
        ("match: {}", "needs a condition"),
        ("{match: {word: is}, replace: {form: plurel}}", "Did you mean “plural”"),
        (f"match: {{subj: [{'a, ' * 60}]}}", "at most 50 parts"),
    ],
)
def test_bad_patterns_are_refused(settings, cause):
    with pytest.raises(EditorsAssistantError, match=cause):
        flagged("tree", "", rule(settings))


def test_every_line_that_ea_parse_prints_is_a_pattern_that_matches(ea, write):
    text = "The old data wasn't checked by Ann, who left."
    _, *lines = ea("parse", "--format", "pattern", write("a.txt", text)).out.strip().splitlines()
    assert lines[0].startswith("match: {word: checked, lemma: check, pos: verb")
    assert (
        "  agent: {word: Ann, lemma: ann, pos: name, tag: NNP, form: singular}  # shared" in lines
    )
    path = []
    for line in lines:
        path[len(re.match(" *", line)[0]) // 2 :] = rule(line.strip()).items()
        pattern = {"flag": True}
        for relation, conditions in reversed(path):
            pattern = {relation: conditions | pattern}
        assert flagged("tree", text, pattern) == [path[-1][1]["word"]]


def test_a_failing_example_shows_its_parse(ea, write):
    rules = """
    rules:
      press.data:
        kind: tree
        match: {word: is, obj: data}
        examples: [{wrong: The data is lost.}]
    """
    outcome = ea("test", write("house.yaml", rules))
    assert outcome.status == 1
    assert "  subj: {word: data, " in outcome.out
