import random
from pathlib import Path

import lxml.html
import pytest

from tools.browser import chromium, find_chromium

RULES = """
rules:
  grammar.subject-verb: on
  press.terms: {kind: terms, prefer: {email: [e-mail]}}
  press.tags: {kind: regex, pattern: '<[^>]*>', severity: suggestion, message: 'No {text}'}
"""
HOSTILE = """</script><script>document.title="run"</script> <img src=x onerror="alert(1)">"""
TEXT = f"The keys to the cellar is on the hook.\n\nSend an e-mail.\n\nType {HOSTILE} here.\n"


@pytest.fixture
def report(ea, write):
    def make(text, rules=RULES, name="a.txt"):
        house = write("house.yaml", rules)
        outcome = ea("check", "-r", house, "-f", "html", "-o", "report.html", write(name, text))
        assert not outcome.err
        return Path("report.html").resolve()

    return make


def parsed(path):
    return lxml.html.fromstring(path.read_bytes())


def texts(page, query):
    return [element.text_content() for element in page.xpath(query)]


def test_overlapping_marks_leave_the_prose_as_it_was(report):
    chance = random.Random(3)
    patterns = ["a b", "b c a", "c", "&.{3}", "<b"]
    rules = "rules:\n" + "".join(
        f"  press.r{n}: {{kind: regex, pattern: '{pattern}'}}\n"
        for n, pattern in enumerate(patterns)
    )
    words = ["a", "b", "c", "&amp;", "<b>", "😀"]
    paragraphs = [f"The {' '.join(chance.choices(words, k=12))}." for _ in range(30)]
    page = parsed(report("\n\n".join(paragraphs), rules))
    assert texts(page, "//*[contains(@class, 'prose')]") == paragraphs
    assert page.xpath("//mark/mark")
    for card in page.xpath("//article"):
        marks = texts(page, f"//mark[@data-finding='{card.get('data-finding')}']")
        assert ["".join(marks)] == texts(card, ".//*[@class='queried']")


def test_headings_italics_and_code_are_kept(report):
    page = parsed(report("# One\n\nAn *old e-mail* has `x < y` in it.\n", name="a.md"))
    assert texts(page, "//main//h2") == ["One"]
    assert "".join(texts(page, "//main//i")) == "old e-mail"
    assert texts(page, "//code") == ["`x < y`"]


def test_the_tree_marks_the_words_that_clash(report):
    page = parsed(report(TEXT))
    assert texts(page, "//text[@class='word clash']") == ["keys", "is"]
    assert texts(page, "//text[@class='phrase apex']") == ["× sentence"]


def test_a_manuscript_with_no_findings_gets_a_page(report):
    assert "No findings in 0 words." in parsed(report("")).text_content()


@pytest.fixture(scope="module")
def browser():
    if not find_chromium():
        pytest.skip("needs Chromium")
    with chromium() as running:
        yield running


@pytest.fixture
def page(browser, report):
    """The report in a tab, which must fetch nothing and raise no error."""
    tab, events, address = browser.new_page(), [], report(TEXT).as_uri()
    tab.on("request", lambda request: events.append(request.url))
    tab.on("pageerror", events.append)
    tab.on("console", lambda message: events.append(message.text))
    tab.goto(address)
    yield tab
    tab.close()
    assert events == [address]


def test_markup_in_the_manuscript_stays_text(page):
    assert page.title() == "a.txt: copy-editing report"
    assert HOSTILE in page.locator(".prose").last.inner_text()
    assert page.locator("script").count() == 1
    assert page.locator("img").count() == 0


def test_superscripts_and_subscripts_are_kept(report):
    text = "<p>Send 10<sup>6</sup> tons of CO<sub>2</sub> by e-mail.</p>"
    prose = parsed(report(text, name="a.html")).find_class("prose")[0]
    assert [(each.tag, each.text) for each in prose.iter("sup", "sub")] == [
        ("sup", "6"),
        ("sub", "2"),
    ]


def test_keys_move_through_the_findings_that_the_filters_leave(page):
    def current():
        return page.locator(".card.current").get_attribute("data-rule")

    page.keyboard.press("j")
    assert current() == "grammar.subject-verb"
    assert page.locator(".tree").is_visible()
    assert "must agree" in page.locator(".why").inner_text()

    page.locator(".chip.suggestion").click()
    assert page.locator(".card:visible").count() == 2
    assert not page.locator(".tree").is_visible()
    assert page.locator(".bars .suggestion:visible").count() == 0
    page.keyboard.press("k")
    assert current() == "press.terms"

    page.locator(".chip.house").click()
    assert page.locator(".card:visible").count() == 1
    page.locator(".chip.house").click()
    page.locator("select").select_option("press.terms")
    page.locator(".bars a:has(i:visible)").click()
    assert current() == "press.terms"
    assert page.locator("output").inner_text() == "1 of 1"


def test_it_reads_in_the_dark_in_print_and_without_colour(page):
    def style(selector, name):
        return page.locator(selector).first.evaluate(f"e => getComputedStyle(e).{name}")

    marks = ("mark.error", "mark.warning", "mark.suggestion")
    assert len({style(mark, "textDecorationStyle") for mark in marks}) == 3
    ink = style("body", "color")
    page.emulate_media(color_scheme="dark")
    assert style("body", "color") != ink
    page.emulate_media(media="print", color_scheme="dark")
    assert style("body", "color") == ink
    assert not page.locator("nav").is_visible()
    assert page.locator(".card:visible").count() == page.locator(".card").count()
