import gc
import multiprocessing
import weakref
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest

from editors_assistant import Checker, EditorsAssistantError
from editors_assistant.base.document import Block
from editors_assistant.base.options import Options
from editors_assistant.engine import workers
from editors_assistant.engine.analyser import Analyser
from editors_assistant.plugin import Finding, Passage, Span, rule
from editors_assistant.testing import findings

PLUGIN = """
    import os

    def names(passage):
        return [Span(t.start, t.end) for t in passage.tokens if t.text == "Zed"]

    NAMES = Survey(names)

    @rule("book.again", level="manuscript", surveys=[NAMES])
    def again(manuscript, settings):
        first, *rest = manuscript.facts(NAMES)
        for block, span in rest:
            yield Finding(span, f"See {manuscript.where(*first)}.", block=block, doubtful=True)

    @rule("book.count", level="manuscript")
    def count(manuscript, settings):
        (document,) = manuscript.documents
        manuscript.notify(document, f"{len(document.blocks)} blocks.")
        yield Finding(Span(4, 8), "The first.", block=document.blocks[0])

    @rule("book.borrow", level="manuscript")
    def borrow(manuscript, settings):
        manuscript.notify(manuscript.documents[0], "Counting.")
        manuscript.notify(manuscript.documents[0], f"{len(manuscript.facts(NAMES))} names.")

    @rule("book.die")
    def die(sentence, settings):
        os._exit(1)

    @rule("book.parsed", needs="tree")
    def parsed(sentence, settings):
        yield Finding(sentence.span, "Seen.")

    @hookimpl
    def ea_critics():
        return [Critic("book", "Books.", [again, count, borrow, die, parsed])]
"""
BOOK = "\n\n".join(f"Zed sent e-mail {number} to “Zed”." for number in range(40))


@pytest.fixture
def rulebase(install, write, house, monkeypatch):
    install("book", PLUGIN)
    monkeypatch.setattr(workers, "CHUNK_CHARACTERS", 100)
    return write("a.yaml", f"extends: {house}\nrules: {{book.again: on}}")


def test_files_are_one_manuscript_in_the_order_of_their_numbers(rulebase, write):
    write("book/ch10.txt", "Then Zed left “Zed”.")
    write("book/ch2.txt", "Hello.\n\nZed came.")
    (found,) = Checker(rulebase).check_files(["book"]).findings
    assert found.message.replace("\\", "/") == "See book/ch2.txt, line 3."
    assert found.severity == "suggestion"


def test_findings_are_the_same_however_the_work_is_shared(rulebase):
    alone = Checker(rulebase).check_text(BOOK).findings
    assert len(alone) == 79
    assert Checker(rulebase, jobs=3).check_text(BOOK).findings == alone
    spawn = multiprocessing.get_context("spawn")
    for executor in (ThreadPoolExecutor(2), ProcessPoolExecutor(1, spawn)):
        with executor:
            assert Checker(rulebase, executor=executor).check_text(BOOK).findings == alone


@pytest.mark.parametrize("jobs", [1, 2])
def test_rules_that_run_ahead_of_the_workers_report_once_and_in_order(rulebase, jobs):
    select = ["book.again", "book.count", "book.borrow"]
    result = Checker(rulebase, select=select, jobs=jobs).check_text(BOOK)
    assert list(result.files[0].notices) == ["40 blocks.", "Counting.", "80 names."]
    assert [found.text for found in result.findings if found.rule == "book.count"] == ["sent"]
    assert not result.problems


def test_a_worker_that_dies_is_an_error(rulebase):
    with pytest.raises(EditorsAssistantError, match="worker process died"):
        Checker(rulebase, select="book.die", jobs=2).check_text(BOOK)


def test_a_short_text_starts_no_workers(rulebase, monkeypatch):
    monkeypatch.delattr(workers, "process_pool")
    assert len(Checker(rulebase, jobs=8).check_text("Zed sent an e-mail.").findings) == 1


def test_passages_do_not_outlive_their_chunk(rulebase):
    def alive():
        return sum(isinstance(item, Passage) for item in gc.get_objects())

    checker = Checker(rulebase, select="press.terms")
    gc.collect()
    before = alive()
    result = checker.check_text(BOOK)
    assert (len(result.findings), alive()) == (40, before)


def test_a_chart_that_is_its_own_strict_one_is_freed_at_once():
    (sentence,) = Passage(Block.plain("The cat sat."), Analyser(Options())).sentences
    chart = sentence.passage.analyser.chart(sentence)
    assert chart.strict is chart
    reference = weakref.ref(chart)
    del chart
    assert reference() is None


def test_an_overlong_sentence_gets_a_notice_and_the_other_checks(rulebase, monkeypatch):
    asked = []
    monkeypatch.setattr(Analyser, "prepare", lambda self, passages, needs: asked.append(needs))
    checker = Checker(rulebase, select=["book.parsed", "press.terms"])
    result = checker.check_text("It is short. An e-mail" + " and a cat" * 100 + ".")
    assert [found.text for found in result.findings] == ["It is short.", "e-mail"]
    assert "too long to parse" in result.files[0].notices[0]
    assert asked == ["tree"]


@pytest.mark.parametrize(
    "finding", [Finding(Span(0, 99), "Past the end."), Finding(Span(0, 1), None), "text"]
)
def test_a_malformed_finding_is_the_rules_failure(finding):
    with pytest.raises(AssertionError, match=r"“a\.b” of the plugin"):
        findings(rule("a.b")(lambda sentence, settings: [finding]), "Short.")
