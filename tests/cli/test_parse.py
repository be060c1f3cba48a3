import json


def parsed(ea, *arguments):
    outcome = ea("parse", "--format", "json", *arguments)
    assert outcome.status == 0
    return json.loads(outcome.out)["sentences"]


def test_the_drawing_marks_heads_and_what_was_relaxed(ea, write):
    outcome = ea("parse", write("a.txt", "The lamps is lit.\n"))
    assert "[relaxed]" in outcome.out
    assert "S* (grammar.subject-verb)" in outcome.out
    assert "NP:subj" in outcome.out
    assert "Nom*  lamps" in outcome.out


def test_json_gives_each_method_with_offsets_in_the_source(ea, write):
    text = "The lamps are\r\nlit. They is lit. We stopped at at the gate. With all good wishes.\r\n"
    sentences = parsed(ea, write("a.txt", text.encode()))
    assert [s["method"] for s in sentences] == ["strict", "relaxed", "recovered", "fitted"]
    assert text[sentences[0]["start"] : sentences[0]["end"]] == "The lamps are\r\nlit."
    assert sentences[1]["repairs"][0]["replacements"][0] == "are"


def test_a_fragment_is_fitted_round_its_widest_phrase(ea, write):
    path = write("a.txt", "With all good wishes.\n")
    (sentence,) = parsed(ea, path)
    assert [(c["label"], c["relation"]) for c in sentence["tree"]["children"]] == [
        ("PP", "head"),
        ("Stop", "punct"),
    ]
    (flat,) = parsed(ea, "--disable-plugin", "fitting", path)
    assert len(flat["tree"]["children"]) == 5


def test_a_bad_grammar_is_named_with_its_line(ea, write):
    write("press.patr", "# Ours\nrule odd: NP -> Nomm*\n")
    outcome = ea(
        "parse", "-r", write("house.yaml", "grammar: {add: [press.patr]}"), write("a.txt", "Hi.")
    )
    assert outcome.status == 2
    assert "press.patr:2: there is no category “Nomm”. Did you mean “Nom”?" in outcome.err
