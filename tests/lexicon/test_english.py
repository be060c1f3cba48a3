import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from editors_assistant.lexicon import lexicon


def flags(word, tag):
    return next(entry.flags for entry in lexicon().entries(word) if entry.tag == tag)


@pytest.mark.parametrize(
    "forms",
    [
        "be is was been being",
        "have has had had having",
        "do does did done doing",
        "fly flies flew flown flying",
        "ring rings rang rung ringing",
        "cost costs cost cost costing",
        "prefer prefers preferred preferred preferring",
        "panic panics panicked panicked panicking",
        "organise organises organised organised organising",
        "baby-sit baby-sits baby-sat baby-sat baby-sitting",
        "blorp blorps blorped blorped blorping",
    ],
)
def test_verbs_inflect_and_lead_back_to_their_lemma(forms):
    lemma, *rest = forms.split()
    for tag, form in zip(["VBZ", "VBD", "VBN", "VBG"], rest, strict=True):
        assert lexicon().inflect(lemma, tag) == form
        assert lexicon().lemma(form, tag) == lemma


@pytest.mark.parametrize(
    "pair",
    [
        "child children",
        "person people",
        "criterion criteria",
        "thesis theses",
        "sheep sheep",
        "pound pounds",
        "mother-in-law mothers-in-law",
        "passer-by passers-by",
        "grown-up grown-ups",
        "attorney-general attorneys-general",
        "major-general major-generals",
        "field-mouse field-mice",
    ],
)
def test_nouns_go_to_the_plural_and_back(pair):
    singular, plural = pair.split()
    assert lexicon().reinflect(singular, "NN", "NNS") == plural
    assert lexicon().reinflect(plural, "NNS", "NN") == singular


@pytest.mark.parametrize("noun", ["information", "advice", "furniture", "research", "equipment"])
def test_a_mass_noun_is_given_no_plural(noun):
    assert lexicon().inflect(noun, "NNS") is None
    assert flags(noun, "NN") & {"count", "mass"} == {"mass"}


def test_only_short_adjectives_have_comparatives():
    forms = [lexicon().inflect(word, "JJR") for word in ("good", "happy", "big", "famous")]
    assert forms == ["better", "happier", "bigger", None]


def test_reinflecting_keeps_the_variety_and_the_negative():
    assert lexicon().reinflect("travelling", "VBG", "VBD") == "travelled"
    assert lexicon().reinflect("traveling", "VBG", "VBD") == "traveled"
    assert lexicon().reinflect("don't", "VBP", "VBZ") == "doesn't"


@pytest.mark.parametrize(
    ("word", "tag", "flag"),
    [
        ("team", "NN", "collective"),
        ("series", "NNS", "invariant"),
        ("scissors", "NNS", "plural-only"),
        ("miles", "NNS", "measure"),
        ("monday", "NNP", "time"),
        ("teacher", "NN", "person"),
        ("london", "NNP", "proper"),
        ("gave", "VBD", "ditransitive"),
        ("gave", "VBD", "particle:up"),
        ("relies", "VBZ", "prep:on"),
        ("fond", "JJ", "prep:of"),
        ("enjoy", "VB", "gerund"),
        ("let", "VB", "bare-infinitive"),
        ("seem", "VB", "predicative"),
    ],
)
def test_flags(word, tag, flag):
    assert flag in flags(word, tag)


def test_unknown_words_are_guessed_from_their_endings_and_parts():
    assert "snarfles" not in lexicon()
    assert not lexicon().entries("snarfles")
    assert lexicon().guess("snarfles")[0][:2] == ("snarfle", "NNS")
    assert lexicon().guess("glumphishly")[0].tag == "RB"
    assert lexicon().guess("moon-children")[0][:2] == ("moon-child", "NNS")
    assert lexicon().guess("dog's")[0][:2] == ("dog", "NN+POS")


ONSETS = {
    "vowel": "hour heir HONEST umbrella unimportant X-ray L-shaped MBA NEC mRNA O'Brien éclair "
    "8 11 $80 18,000 18th-century 1890s “apple”",
    "consonant": "European unique one-off ewe house U.S. UN U-turn NATO STRANGE McDonald's "
    "Mrs microSD xylophone 100 110 1990s",
    None: "historic herb SQL FAQ 1100 & α",
}


@pytest.mark.parametrize(("onset", "words"), ONSETS.items())
def test_onsets_go_by_sound(onset, words):
    assert [word for word in words.split() if lexicon().onset(word) != onset] == []


def test_varieties():
    assert lexicon().varieties("color") == {"en-US"}
    assert lexicon().respell("color", "en-AU") == "colour"
    assert lexicon().respell("colour", "en-GB") is None
    assert lexicon().respell("organised", "en-GB-oxendict") == "organized"
    # Each of these is also a British word, in another sense.
    assert not any(map(lexicon().varieties, ["check", "tire", "story", "table"]))


def test_frequency_counts_hyphenated_words():
    assert lexicon().frequency("the") > lexicon().frequency("well-known") > 0


@settings(derandomize=True, deadline=None)
@given(st.text() | st.text("aesn't-*1 \n\t"), st.sampled_from(["NNS", "VBD", "JJR", "NN+POS"]))
def test_any_string_can_be_looked_up(text, tag):
    words = lexicon()
    assert words.guess(text)
    assert words.onset(text) in ("vowel", "consonant", None)
    assert isinstance(words.lemma(text, tag), str)
    assert words.reinflect(text, tag, "VBZ") != ""
