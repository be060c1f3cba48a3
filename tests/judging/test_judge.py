import json
import random

import pytest

from editors_assistant import Checker, EditorsAssistantError
from editors_assistant.base.options import Options
from editors_assistant.engine.admission import Hit
from editors_assistant.engine.analyser import Analyser
from editors_assistant.engine.fault_rate import weigh_fault_rate
from editors_assistant.internal import Edit, lookalikes
from editors_assistant.model.phrases import phrases, word_key
from editors_assistant.plugin import Block, Finding, LanguageModel, Passage, Scores, Span, Stage
from editors_assistant.testing import corrected, findings

PLAIN = "The letter came form the bank on Monday."


def sentence(text, analyser=None):
    return Passage(Block.plain(text), analyser or Analyser(Options())).sentences[0]


def with_stages(*more, language_model=None):
    from ea_plugins.recovery.stage import recover

    stages = [Stage(30, recover, proposes=True), *more]
    return Analyser(Options(thorough=language_model is not None), stages, language_model)


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("She waited at the comer of the street.", "She waited at the corner of the street."),
        ("We belief that the plan will work.", "We believe that the plan will work."),
        ("The rule is close related to the first.", "The rule is closely related to the first."),
        ("“Come in,” be said at last.", "“Come in,” he said at last."),
        ("He took you coat by mistake.", "He took your coat by mistake."),
        ("It is is a small matter.", "It is a small matter."),
        ("This is road does not lead to town.", "This road does not lead to town."),
    ],
)
def test_slips_that_people_make_are_mended(wrong, right):
    assert corrected("grammar.*", wrong) == right


@pytest.mark.parametrize(
    "text",
    [
        "The dogs bark.",
        "Consider the part these two offices play in an election.",
        "Blood was drawn at two time points.",
        "Notes on the care and feeding of hens",
        "The log is written to after each run ends.",
        "Marsh et al argue that the tide was lower.",
    ],
)
def test_sound_sentences_draw_no_query(text):
    assert [found.message for found in findings("grammar.*", text)] == []


def test_the_json_report_gives_the_chance_that_a_finding_is_right(ea, write):
    report = json.loads(ea("check", "--format", "json", write("a.txt", PLAIN)).out)
    [found] = report["files"][0]["findings"]
    assert 0.5 < found["confidence"] <= 1


def test_one_setting_gives_more_queries_or_fewer(write):
    text = f"{PLAIN} The keepers was paid. We saw small boat. They met in corner shop at noon."

    def count(least):
        rulebase = write("h.yaml", f"extends: general\ngrammar: {{min-confidence: {least}}}")
        found = Checker(rulebase).check_text(text).findings
        assert all(f.confidence >= least - 0.005 for f in found if f.confidence is not None)
        return len(found)

    assert count(0.02) > count(0.9) > count(1)


@pytest.mark.parametrize("least", ["0", "50", "many"])
def test_a_confidence_that_is_no_chance_is_refused(write, least):
    with pytest.raises(EditorsAssistantError, match=r"h\.yaml:1: Expected a (chance|number)"):
        Checker(write("h.yaml", f"grammar: {{min-confidence: {least}}}"))


def test_a_package_can_ask_for_more_evidence(write):
    write("press.patr", "package subject-verb\n  evidence 30\n")
    checker = Checker(write("h.yaml", "extends: general\ngrammar: {add: [press.patr]}"))
    text = "The keys to the cellar is on the hook."
    assert Checker().check_text(text).findings
    assert not checker.check_text(text).findings


def test_a_stage_that_proposes_nothing_finds_the_repairs_made():
    seen = []

    def look(_, parse):
        seen.append((list(parse.proposals), [repair.replacements[0] for repair in parse.repairs]))
        return parse

    assert sentence(PLAIN, with_stages(Stage(40, look))).parse.method == "recovered"
    assert seen == [([], ["from"])]


def test_a_sentence_is_judged_alike_in_any_company():
    checker = Checker()
    [alone] = checker.check_text(PLAIN).findings
    among = checker.check_text(f"It is one if the oldest mills.\n\n{PLAIN}\n\nWe went home.")
    assert among.findings[-1].confidence == alone.confidence


def test_a_few_words_in_italics_are_left_alone():
    text = "She sang *The letter came form the bank* at the concert last night."
    assert not findings("grammar.*", text, format="markdown")


def test_what_a_book_does_again_and_again_is_queried_less_surely():
    once = "The tidal flats is hard to cross in winter."
    [alone] = findings("grammar.*", once)
    first, *_ = findings("grammar.*", "\n\n".join([once] * 3))
    assert first.confidence < alone.confidence
    assert first.message.endswith("The book has this 3 times.")


class Fond(LanguageModel):
    """A second reader that likes any text with a word in it."""

    name = "fond"

    def __init__(self, word):
        self.word = word

    def install(self, file, progress):
        return ""

    def prepare(self):
        pass

    def score(self, texts):
        def scores(ending):
            return Scores([Span(0, len(ending))], [-2.0 if self.word in ending.split() else -14.0])

        return [list(map(scores, endings)) for _, endings in texts]


def test_the_second_reader_sways_the_judge():
    def confidence(word):
        repairs = sentence(PLAIN, with_stages(language_model=Fond(word))).parse.repairs
        return repairs[0].confidence if repairs else 0

    assert confidence("from") > confidence("form")


@pytest.mark.parametrize(
    ("text", "edit", "result"),
    [
        ("We want (go) now.", Edit(3, "to", inserts=True), "We want (to go) now."),
        ("We want “go” now.", Edit(2, "to", inserts=True), "We want to “go” now."),
        ("WE WANT GO.", Edit(2, "to", inserts=True), "WE WANT TO GO."),
        ("“Of the end came.”", Edit(1, ""), "“The end came.”"),
        ("It ended of.", Edit(2, ""), "It ended."),
        ("It is of (nearly) over.", Edit(2, ""), "It is (nearly) over."),
        ("Form now on, wait.", Edit(0, "from"), "From now on, wait."),
        ("We sat I the sun.", Edit(2, "in"), "We sat in the sun."),
        ("Two MP's spoke.", Edit(1, "mps"), "Two MPs spoke."),
        ("“Its late.”", Edit(1, "it's"), "“It’s late.”"),
    ],
)
def test_an_edit_keeps_spacing_and_capitals_right(text, edit, result):
    assert sentence(text).edited([edit]).text == result


def test_an_edit_changes_one_token_and_nothing_outside_its_span():
    chance = random.Random(2)
    read = sentence("“ Well , the (old) mill—it stood by the weir,” said Ruth’s aunt.")
    words, text = [token.norm for token in read.tokens], read.text
    for _ in range(200):
        at = chance.choice([at for at, token in enumerate(read.tokens) if token.is_word])
        edit = chance.choice([Edit(at, ""), Edit(at, "new"), Edit(at, "new", inserts=True)])
        after, span = read.edited([edit]), edit.span(read.tokens)
        expected = [*words[:at], *edit.word.split(), *words[at + (not edit.inserts) :]]
        assert [token.norm for token in after.tokens] == expected
        assert (
            after.text == text[: span.start] + edit.corrected(read.tokens, text) + text[span.end :]
        )


def test_lookalikes_are_real_words_with_the_kind_of_slip():
    assert lookalikes("modem")["modern"] == "misread"
    assert lookalikes("belief")["believe"] == "ending"
    assert lookalikes("form")["from"] == "swapped"
    assert not lookalikes("zzzzq")


def test_phrase_counts_prefer_the_usual_words():
    def fluency(text):
        return phrases().fluency(list(map(word_key, text.split()))).log_probability

    assert fluency("for the sake of peace") > fluency("for the same of peace") + 3


def test_in_a_book_with_few_faults_a_query_is_less_sure():
    sound = "\n\n".join(f"The ferry left the quay at {n} and we all went home." for n in range(900))
    text = "We should attention to the cost. Please check you spelling."
    alone, among = findings("grammar.*", text), findings("grammar.*", f"{sound}\n\n{text}")
    assert sum(f.confidence for f in among) < sum(f.confidence for f in alone)


@pytest.mark.parametrize(
    ("chances", "words", "scaled"),
    [
        ([0.3, 0.8, 0.99], 50_000, [0.62, 0.98]),
        ([0.3, 0.8], 200, [0.3, 0.8]),
        ([0.3, *[0.9] * 60], 50_000, [0.3, *[0.9] * 60]),
    ],
)
def test_the_odds_suit_the_books_rate_of_faults_and_are_never_raised(chances, words, scaled):
    block = Block.plain("word " * words)
    found = [Finding(Span(0, 4), "Odd.", doubtful=c < 0.7, confidence=c) for c in chances]
    hits = {block: [Hit("grammar.wrong-word", finding) for finding in found]}
    weigh_fault_rate(hits, [block], lambda _: True, 0.23)
    assert [hit.finding.confidence for hit in hits[block]] == scaled
    assert [hit.finding.doubtful for hit in hits[block]] == [chance < 0.7 for chance in scaled]


def test_a_thorough_check_proposes_what_only_the_cloze_model_suspects():
    text = "He drank a glass of red wire with his dinner."
    [repair] = sentence(text, with_stages(language_model=Fond("wine"))).parse.repairs
    assert repair.replacements[0] == "wine"
