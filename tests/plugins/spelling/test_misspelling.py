from dataclasses import replace

import pytest
from ea_plugins.spelling.context import _by_category
from ea_plugins.spelling.suggestions import Suggestion
from hypothesis import given, settings
from hypothesis import strategies as st

import editors_assistant
from editors_assistant.base.options import Options
from editors_assistant.engine.analyser import Analyser
from editors_assistant.plugin import Block, Passage
from editors_assistant.testing import corrected, findings, flagged

RULE = "spelling.misspelling"


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("The gardne was full of weeds.", "The garden was full of weeds."),
        ("It occured to nobody.", "It occurred to nobody."),
        ("She was truely sorry.", "She was truly sorry."),
        ("He thinked about it.", "He thought about it."),
        ("She took the womans coat.", "She took the woman's coat."),
        ("A fotograph hung there.", "A photograph hung there."),
        ("We sat inthe shade.", "We sat in the shade."),
        ("“I didnt say so.”", "“I didn’t say so.”"),
        ("I like it alot.", "I like it a lot."),
        ("The govern ment fell.", "The government fell."),
        ("They built vast fo rtifications.", "They built vast fortifications."),
        ("She sat at t he window.", "She sat at the window."),
        ("We went out wit h the dog.", "We went out with the dog."),
        ("It was the end fo the road.", "It was the end of the road."),
        ("The old tirnber beams had rotted.", "The old timber beams had rotted."),
        ("The goods are easily managable.", "The goods are easily manageable."),
        ("We read the informamation twice.", "We read the information twice."),
        ("They did'nt come.", "They didn't come."),
        ("Unfortunatly, it rained.", "Unfortunately, it rained."),
        ("It was a well-desinged lock.", "It was a well-designed lock."),
        ("The goverment's plan failed.", "The government's plan failed."),
        ("We flew to Massachusets in May.", "We flew to Massachusetts in May."),
    ],
)
def test_slips_are_corrected(wrong, right):
    assert corrected(RULE, wrong) == right


def test_the_neighbours_choose_between_corrections():
    assert corrected(RULE, "He had a long white berd.") == "He had a long white beard."
    assert corrected(RULE, "It is a rare berd species.") == "It is a rare bird species."


@pytest.mark.parametrize(
    "text",
    [
        "Mrs Thrupwell met Okonedo at Varrowmere.",
        "The colour of the harbor was grey, or gray.",
        "An unputdownable, postdigital, owlishly bookless age.",
        "“We was goin’ ’ome, an’ ’e was laughin’,” she said.",
        "“Nooooo,” he said. “It was extraordin—”",
        "Write to jo.blggs@exmaple.org or see www.exmaple.org/thsi.",
        "It weighs 3kg; see getValeu, my_varible and chapter xviii.",
        "He wrote that it was “definately [sic] so”.",
        "The politico-religious quarrel went on.",
        "The divorcee dined with the Piersons and two Shi‘ites at the old del Campo.",
        "Two char-à-bancs drew up.",
        "Heat it for 30 min, add 2 tsp of salt, and stir for 5-10 min more.",
        "Our plots of Z. mays did badly.",
        "Two novillos (young bulls) stood in the yard.",
        "An influencer was livestreaming her matcha and tagine.",
        "The struct holds a bool, an enum and two inlined getters.",
        "Join the points b and c, then s and t, for n one greater than m.",
        "It is an atheoretical account.",
        "Москва and 東京 were next.",
    ],
)
def test_correct_text_is_left_alone(text):
    assert flagged("spelling.*", text) == []


def test_a_foreign_phrase_in_italics_is_left_alone():
    assert flagged(RULE, "It was a mere *exemple* to him.", format="markdown") == []
    assert flagged(RULE, "It was a mere exemple to him.", format="markdown") == ["exemple"]


def test_dialect_stands_in_speech_and_nowhere_else():
    speech = "“Ye'll see a chaange, an' no mistake.”\n\n“I want a chaange,” said Tom.\n\n"
    assert flagged(RULE, speech) == []
    assert flagged(RULE, "“I want a chaange,” said Tom.") == ["chaange"]
    assert flagged(RULE, speech + "“Ye'll be goin' now,” he whispred.") == ["whispred"]


def test_slips_in_ordinary_speech_are_not_dialect():
    text = "“I'd recieved it, but I don't beleive O'Neill's sons'll pay.”"
    assert flagged(RULE, text) == ["recieved", "beleive"]


def test_the_authors_term_stands_and_corrects_its_own_slips():
    text = "The flarnite glowed. We dug flarnite. They sold flarnite. No flranite was left."
    assert corrected(RULE, text) == text.replace("flranite", "flarnite")


def test_a_habitual_misspelling_is_reported_every_time():
    assert flagged(RULE, "Keep them seperate. " * 4) == ["seperate"] * 4


def test_a_repeated_word_gets_one_query_and_no_correction():
    [query] = findings(RULE, "Start the konnection agent. " * 3)
    assert (query.text, query.replacements, query.severity) == ("konnection", (), "warning")
    assert flagged(RULE, "The strunt is copied, and each strunt is freed. " * 3) == []


def test_a_repeated_slip_is_corrected_where_the_right_spelling_is_usual():
    text = "The hospital was shut. " * 15 + "The hosptal was open. " * 3
    assert corrected(RULE, text) == text.replace("hosptal", "hospital")


def test_the_manuscripts_own_words_choose_between_corrections():
    for word in ("banker", "bunker"):
        text = f"A {word} came by. " * 9 + "We saw no benker."
        assert corrected(RULE, text).endswith(f"{word}.")


def test_a_guess_is_doubtful_and_says_so():
    [sure] = findings(RULE, "We recieved your letter.")
    [guess] = findings(RULE, "There was a berd.")
    assert (sure.severity, guess.severity) == ("error", "warning")
    assert guess.confidence < 0.8 < sure.confidence


def test_a_name_keeps_its_inner_capital():
    assert corrected("spelling.capital", "Mr O’neill uses Paypal.") == "Mr O’Neill uses PayPal."
    assert flagged("spelling.capital", "Mr Macdonald is at Paypal.com now.") == []


def test_corrections_follow_the_variety():
    assert corrected(RULE, "My nieghbor came.", variety="en-GB") == "My neighbour came."
    assert corrected(RULE, "The grey centre is my favorit.") == "The grey centre is my favourite."


def test_an_accepted_phrase_shields_its_words_only_there(tmp_path):
    rulebase = tmp_path / "house.yaml"
    rulebase.write_text(
        "format: 1\nspelling: {accept: [wierd, compleet angler]}\nrules: {spelling.*: on}\n"
    )
    text = "The compleet angler's wierds were a compleet surprise."
    found = editors_assistant.check_text(text, rulebase=rulebase)
    assert [finding.start for finding in found] == [text.rindex("compleet")]


def test_an_unknown_word_is_queried_once_and_only_on_request():
    text = "We found zhrovnik here and zhrovnik there."
    assert flagged("spelling.*", text) == []
    assert flagged("spelling.unknown-word", text) == ["zhrovnik"]


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.text("aehnrstTİßé'’-/ .“”", max_size=60))
def test_findings_lie_on_words_whatever_the_text(text):
    for finding in findings("spelling.*", f"It was {text}"):
        assert finding.text.strip() == finding.text != ""
        assert finding.replacements or "author’s term" in finding.message


def test_the_whole_sentence_chooses_where_the_neighbours_cannot():
    assert corrected(RULE, "He was badly hurrt.") == "He was badly hurt."
    assert corrected(RULE, "The ship sailed into the prot at dawn.").count("the port at") == 1


def test_the_search_prefers_the_category_that_the_chart_needs():
    read = Passage(Block.plain("She lives blick the village."), Analyser(Options())).sentences[0]
    found = [Suggestion(1.0, "inn"), Suggestion(0.6, "in")]
    assert _by_category(found, read, 2) == found
    read.parse = replace(read.parse, needs=lambda edits: {e for e in edits if e.word == "in"})
    assert [word for _, word in sorted(_by_category(found, read, 2))] == ["inn", "in"]


@pytest.mark.parametrize(
    "text",
    [
        "The lowest rank of the court was known as ministerie.",
        "He signed himself “poeta, pintor, marinero, político, y filósofo”.",
    ],
)
def test_a_term_that_is_announced_or_among_foreign_words_is_left_alone(text):
    assert flagged(RULE, text) == []
