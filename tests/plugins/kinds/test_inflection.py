import pytest

from editors_assistant.testing import corrected, findings

IMPACT = [
    ("terms", {"prefer": {"affect": {"avoid": "impact", "pos": "verb"}}}),
    ("tokens", {"pattern": {"lemma": "impact", "pos": "verb"}, "replace": "affect"}),
    (
        "tokens",
        {"pattern": {"word": ["impact", "impacts", "impacted", "impacting"]}, "replace": "affect"},
    ),
    ("tree", {"match": {"lemma": "impact", "has": "obj"}, "replace": "affect"}),
    ("regex", {"pattern": r"\bimpact(?:s|ed|ing)?\b", "replace": "affect"}),
    ("regex", {"pattern": r"\bimpact(s|ed|ing)?\b", "replace": r"affect\1"}),
]


@pytest.mark.parametrize(("kind", "settings"), IMPACT)
def test_a_replacement_inflects_in_every_kind(kind, settings):
    text = "Frost impacts crops. It impacted ours, and is impacting theirs. It may impact yours."
    assert corrected(kind, text, settings) == text.replace("impact", "affect")


@pytest.mark.parametrize(
    ("prefer", "avoid", "wrong", "right"),
    [
        ("person with asthma", "asthmatic", "Two asthmatics came.", "Two people with asthma came."),
        ("person who smokes", "smoker", "Smokers left.", "People who smoke left."),
        (
            "child living in care",
            "orphan",
            "Two orphans came.",
            "Two children living in care came.",
        ),
        ("machine learning model", "net", "Two nets ran.", "Two machine learning models ran."),
        ("attorney general", "AG", "Both AGs spoke.", "Both attorneys general spoke."),
        ("take part", "participate", "She has participated.", "She has taken part."),
        ("take part", "participate", "She participated.", "She took part."),
        ("found", "set up", "He set up a firm in 1990.", "He founded a firm in 1990."),
        ("be made of", "comprise", "The walls comprised mud.", "The walls were made of mud."),
        ("be made of", "comprise", "The walls comprise mud.", "The walls are made of mud."),
        ("staff", "personnel", "The personnel are here.", "The staff are here."),
        ("plane", "aircraft", "Two aircraft were lost.", "Two planes were lost."),
        ("email", ["e-mail", "e-mails"], "Two e-mails came.", "Two emails came."),
        ("use", ["utilized", "utilize"], "We utilized it.", "We used it."),
        ("people", ["man", "men"], "Two men came.", "Two people came."),
        ("gray", "grey", "It was greyer.", "It was grayer."),
        ("advice", "tip", "He gave us tips.", "He gave us advice."),
    ],
)
def test_a_phrase_inflects_at_its_head(prefer, avoid, wrong, right):
    assert corrected("terms", wrong, {"prefer": {prefer: avoid}}) == right


@pytest.mark.parametrize(
    ("pattern", "replace", "wrong", "right"),
    [
        ([{"lemma": "make"}, "use", "of"], "use", "She made use of it.", "She used it."),
        ([{"lemma": "comprise"}, "of"], "comprise", "It comprises of oak.", "It comprises oak."),
        ([{"lemma": "meet"}, "with"], r"\1", "We met with her.", "We met her."),
        ([{"lemma": "be"}, "able", "to"], "can", "He is able to go.", "He can go."),
        ([{"lemma": "big"}], "substantial", "Take a bigger one.", "Take a more substantial one."),
        (
            [{"lemma": "gift", "pos": "verb"}],
            "given",
            "It was gifted to us.",
            "It was given to us.",
        ),
        (["utilizes"], "use", "He utilizes it.", "He use it."),
    ],
)
def test_a_token_pattern_inflects_only_what_it_left_open(pattern, replace, wrong, right):
    assert corrected("tokens", wrong, {"pattern": pattern, "replace": replace}) == right


def test_a_form_that_is_in_doubt_is_not_safe():
    settings = {"pattern": {"lemma": "gift", "pos": "verb"}, "replace": "give", "safe": True}
    found = findings("tokens", "He gifted it to us. He is gifting it to us.", settings)
    assert [(f.replacements, f.fix) for f in found] == [
        (("gave", "given"), "unsafe"),
        (("giving",), "safe"),
    ]


def test_a_symbol_takes_no_plural_and_inflection_can_be_switched_off():
    assert corrected("regex", "Go 5 miles.", {"pattern": "miles?", "replace": "mi"}) == "Go 5 mi."
    settings = {"pattern": {"lemma": "tip"}, "replace": "hint", "inflect": False}
    assert corrected("tokens", "Read the tips.", settings) == "Read the hint."
