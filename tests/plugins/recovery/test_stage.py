import json
import random

import pytest
from ea_plugins.recovery import needs, stage

from editors_assistant.base.options import GrammarOptions, Options
from editors_assistant.engine.analyser import Analyser
from editors_assistant.internal import Edit
from editors_assistant.plugin import Block, Passage, Stage

METHODS = ["kato", "mellish"]
STAGE = Stage(30, stage.recover, proposes=True)

GRAMMAR = """
start S
feature <num>: sg pl
rule clause: S -> NP VP Stop
  <NP num> = <VP num>
rule noun-phrase: NP -> Det N
  <NP num> = <N num>
rule verb-phrase: VP -> V NP
  <VP num> = <V num>
word the: Det
word cook pie: N <num> = sg
word bake: V <num> = pl
word bakes: V <num> = sg
word .: Stop
"""


def sentence(text, method="kato"):
    analyser = Analyser(Options(grammar=GrammarOptions(recovery=method)), [STAGE])
    return Passage(Block.plain(text), analyser).sentences[0]


def recovered(text):
    return sentence(text).parse


def leaves(tree):
    return [node for node in tree.walk() if not node.children]


@pytest.mark.parametrize("method", METHODS)
def test_the_search_finds_only_the_edits_that_complete_a_parse(method, monkeypatch):
    monkeypatch.setattr(needs, "BUDGET", 50_000)
    read = sentence("She lives in in the village.", method)
    bracket, deletion = Edit(3, "("), Edit(3, "")
    assert needs.needed(read, read.parse, [bracket, deletion]) == {deletion}
    assert needs.needed(read, read.parse, [bracket]) == set()


def test_a_sound_sentence_is_left_as_it_is_with_no_search(monkeypatch):
    monkeypatch.setattr(needs, "needed", None)
    read = sentence("The miller opened the door.")
    assert stage.recover(read, read.parse) == read.parse


@pytest.mark.parametrize("method", METHODS)
def test_only_the_search_proposes_a_word_that_cannot_be_guessed(method, monkeypatch):
    text = "We think that the storm the roof."
    [repair] = sentence(text, method).parse.repairs
    assert repair.message.endswith("A verb seems to be missing between “storm” and “the”.")
    assert not repair.replacements
    monkeypatch.setattr(needs, "needed", lambda *_: set())
    assert not [r for r in sentence(text, method).parse.repairs if not r.replacements]


def test_the_tree_shows_a_dropped_word():
    parse = recovered("She went to the the station.")
    assert parse.method == "recovered"
    marked = [(leaf.index, leaf.relaxed) for leaf in leaves(parse.tree) if leaf.relaxed]
    assert marked == [(4, ("grammar.doubled-word",))]


def test_the_tree_shows_the_phrase_that_lacks_a_word():
    parse = recovered("Prices tend rise in the spring.")
    [phrase] = [node for node in parse.tree.walk() if node.relaxed]
    assert (phrase.token.text, phrase.relaxed) == ("rise", ("grammar.missing-word",))


def test_a_recovered_tree_covers_the_tokens_as_they_stand():
    chance, trees = random.Random(4), 0
    words = (
        "“ The keeper of the light has been asked to leave by the end of May , ” she said .".split()
    )
    for _ in range(40):
        spoilt = list(words)
        for at in chance.sample(range(1, len(words) - 2), 2):
            spoilt[at : at + 1] = chance.choice([[], [spoilt[at]] * 2, [spoilt[at], "a"]])
        parse = recovered(" ".join(spoilt))
        trees += parse.method == "recovered"
        assert [leaf.token for leaf in leaves(parse.tree)] == list(parse.tokens)
        for node in parse.tree.walk():
            assert node.token is parse.tokens[node.index]
            assert node.span == (parse.tokens[node.first].start, parse.tokens[node.stop - 1].end)
            assert not node.children or [c.relation for c in node.children].count("head") == 1
    assert trees > 10


@pytest.fixture(params=METHODS)
def parsed(request, ea, write):
    write("small.patr", GRAMMAR)
    write("small.yaml", "format: 1\nname: Small\ngrammar: {file: small.patr}\n")

    def parse(text):
        options = ["--rulebase", "small.yaml", "--recovery", request.param, "--format", "json"]
        outcome = ea("parse", write("text.txt", text), *options)
        assert outcome.status == 0, outcome.err
        return json.loads(outcome.out)["sentences"][0]

    return parse


def test_any_grammar_is_recovered_by_syntax_and_checked_with_features(parsed):
    result = parsed("The cook the pie.")
    assert (result["method"], result["tree"]["label"]) == ("recovered", "S")
    [repair] = result["repairs"]
    assert repair["message"] == "A word like “bakes” seems to be missing between “cook” and “the”."


def test_several_errors_in_a_sentence(parsed):
    result = parsed("The zorb bakes the blick pie.")
    assert [r["rule"] for r in result["repairs"]] == ["grammar.wrong-word", "grammar.extra-word"]


def test_a_string_with_too_little_to_go_on_is_only_fitted(parsed):
    result = parsed("Zorb blick.")
    assert (result["method"], result["repairs"]) == ("fitted", [])


@pytest.mark.parametrize("method", METHODS)
def test_a_needed_verb_is_named_where_one_word_stands_out(method):
    [repair] = sentence("Please us know if you can come.", method).parse.repairs
    assert repair.replacements[0] == "Please let"
