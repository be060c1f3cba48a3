"""The style critics by degree, and the rule bases that set them."""

import json
import random

import pytest

from editors_assistant.testing import corrected, findings, flagged


@pytest.mark.parametrize(
    ("passive", "active"),
    [
        ("The gate is opened by the porter.", "The porter opens the gate."),
        ("The gates are opened by the porters.", "The porters open the gates."),
        ("The letter will be signed by Ruth.", "Ruth will sign the letter."),
        ("Ruth was helped by him.", "He helped Ruth."),
        ("They were picked up by a lorry.", "A lorry picked them up."),
        ("The house is being painted by two men.", "Two men are painting the house."),
    ],
)
def test_a_simple_passive_is_turned_round(passive, active):
    assert corrected("style.passive", passive) == active


@pytest.mark.parametrize(
    "text",
    [
        "The work was finished by noon, and was sent by post.",
        "The plan was not approved by the board.",
        "Nothing was stolen by the guests.",
        "The price was raised by ten per cent.",
        "The boy was bitten by his dog.",
    ],
)
def test_no_rewrite_is_offered_that_could_change_the_sense(text):
    found = findings("style.passive", text)
    assert found
    assert not any(finding.replacements for finding in found)


def test_states_are_not_passives():
    text = "She is very tired. He was born in Leeds. We are used to the noise. They have left."
    assert flagged("style.passive", text) == []


def test_a_set_phrase_counts_as_one_preposition():
    text = "He stood in front of the house at the corner."
    assert flagged("style.pp-stacking", text, {"max": 2}) == []
    assert flagged("style.pp-stacking", text, {"max": 1})


def test_a_run_of_phrases_ends_with_its_last_noun():
    text = "It lay in the box on the shelf in the shed in which we slept."
    assert flagged("style.pp-stacking", text, {"max": 2}) == ["in the box on the shelf in the shed"]


def test_than_starts_no_phrase_of_a_run():
    text = "It is warmer in the south of Spain than in the north."
    assert flagged("style.pp-stacking", text, {"max": 3}) == []


@pytest.mark.parametrize(
    ("short", "full"),
    [
        ("I can't go, and she won't.", "I cannot go, and she will not."),
        ("She'd left before noon.", "She had left before noon."),
        ("It's cold, and we're tired.", "It is cold, and we are tired."),
        ("Don't you see the sign?", "Don't you see the sign?"),
        ("He said, “I don't know.”", "He said, “I don't know.”"),
    ],
)
def test_contractions_are_spelt_out_where_that_is_safe(short, full):
    assert corrected("style.contractions", short) == full


def test_only_a_subordinate_clause_is_incomplete():
    text = "After the war he left. Good luck to you. When it rains it pours. Unless she objects."
    assert flagged("style.incomplete-sentence", text) == ["Unless she objects."]


def test_no_critic_fails_on_a_jumble():
    pieces = (
        "was seen by the dog with who often very to most all : Because not never it's 'd of in "
        "order knew marched son doctor , and . ? “ ” report staff \ufffc"
    ).split()
    chance = random.Random(7)
    lines = (" ".join(chance.choices(pieces, k=chance.randint(1, 12))) for _ in range(300))
    text = "\n\n".join(line + chance.choice(["", "."]) for line in lines)
    found = findings("style.*", text)
    assert found
    assert all(text[finding.start : finding.end] == finding.text for finding in found)


def rules_found(ea, write, extends, text):
    write("ea.yaml", f"extends: [{extends}]\n")
    write("book.txt", text)
    report = json.loads(ea("check", "--format", "json", "book.txt").out)
    return {finding["rule"] for finding in report["files"][0]["findings"]}


@pytest.mark.parametrize("genre", ["formal", "informal", "technical", "fiction"])
def test_a_genre_keeps_the_choices_of_its_house(ea, write, genre):
    found = rules_found(ea, write, f"chicago, {genre}", "We don't know the 40 guests.")
    assert "house.numbers" in found
    assert ("style.contractions" in found) == (genre == "formal")


def test_fiction_accepts_a_fragment(ea, write):
    text = "We stayed in. Because it was raining."
    assert "style.incomplete-sentence" in rules_found(ea, write, "general", text)
    assert "style.incomplete-sentence" not in rules_found(ea, write, "fiction", text)
