import contextlib
import random
from importlib.resources import files

import pytest

from editors_assistant import EditorsAssistantError
from editors_assistant.parsing.grammar import GrammarError
from editors_assistant.parsing.notation import read_grammar

GOOD = """\
feature <num>: sg pl
word cat: N <num> = sg
word purrs: V
rule clause: S -> N:subj V*
  1 <N num> = <V num>
"""


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("rul more: S -> N", "no statement “rul”. Did you mean “rule”?"),
        ("rule more: S => N", "expected a rule such as"),
        ("rule more: S -> N* V*", "at most one head"),
        ("rule more: S -> Nn", "no category “Nn”. Did you mean “N”?"),
        ("  2 <N nun> = sg", "Did you mean “num”?"),
        ("  2 <N num> = dual", "no value of <num> called “dual”"),
        ("  2 <Q num> = sg", "no symbol “Q”"),
        ("  1 <N num> = sg", "already has a constraint 1"),
        ("format 2", "reads format 1, not “2”. A later release"),
        ("weight clause: -1", "expected a number from 0"),
        ("order clause: 7", "no constraint numbered “7”"),
        ("word dog: N/NOUN", "no tag “NOUN”"),
        ("start Sentence", "no start category “Sentence”"),
        ("include toy.patr", "includes itself"),
        ("include absent.patr", "cannot read the grammar"),
    ],
)
def test_a_mistake_gives_its_file_line_and_cause(grammar, line, cause):
    with pytest.raises(GrammarError) as caught:
        grammar(GOOD + line)
    assert "toy.patr:6: " in str(caught.value)
    assert cause in str(caught.value)


def test_a_necessary_constraint_cannot_be_relaxed(grammar):
    with pytest.raises(GrammarError, match=r"toy.patr:8: constraint 1 of “clause” cannot be"):
        grammar(GOOD + "necessary clause: 1\npackage loose\n  relax clause: 1")


def test_a_later_rule_replaces_one_of_its_name(grammar):
    assert len(grammar(GOOD + "rule clause: S -> V*").rules["clause"].daughters) == 1


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_grammar_saved_on_windows_reads_alike(grammar, tmp_path, encoding):
    path = tmp_path / "windows.patr"
    path.write_bytes(GOOD.replace("\n", "\r\n").replace("  ", "\t").encode(encoding))
    assert read_grammar([path]) == grammar(GOOD)


def test_a_damaged_grammar_is_refused_or_works_but_never_crashes(charts):
    chance = random.Random(3)
    source = (
        GOOD
        + "package number\n  level 1\n  relax clause: 1\n  instead <N num> = pl\ntag NN +mass: N\n"
    )
    pieces = [*source.split(" "), *"<>:*|()=!#\n/", "X0", "X9", "99999999999", "\x00", "any"]
    worked = 0
    for _ in range(400):
        words = source.split(" ")
        for _ in range(chance.randint(1, 2)):
            words[chance.randrange(len(words))] = chance.choice(pieces)
        with contextlib.suppress(EditorsAssistantError):
            charts(" ".join(words))("cat purrs")
            worked += 1
    assert 0 < worked < 400


def test_no_shipped_rule_takes_just_anything():
    english = read_grammar([files("ea_grammars") / "english.patr"])
    for rule in english.rules.values():
        assert rule.head is not None, rule.name
        assert all(daughter.relation for daughter in rule.daughters), rule.name
