"""The desk as the editor meets it, in headless Chromium."""

import shutil
import subprocess
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tools.browser import chromium, find_chromium

pytestmark = pytest.mark.skipif(
    not (find_chromium() and shutil.which("pandoc")), reason="needs Chromium and pandoc"
)
expect.set_options(timeout=30_000)

BOOK = """
# The post

Email me. An email came, and one more email. My e-mail left. Your e-mail stayed.

The web-site has 10^6^ pages, and its sister web-site has none.

The first zorp sang. The second blick ran.[^1] The third zorp hid, and the last blick slept.

::: {custom-style="Printout"}
The machine said zorp and stopped.
:::

[^1]: It ran to the *other* side.
"""
MARKUP = """<img src=x onerror="document.title='run'">"""


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture
def open_page(browser):
    """No page may have an error in its script, break its policy, or ask another server."""
    context, faults = browser.new_context(), []

    def open_at(address):
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda said: "Policy" in said.text and faults.append(said.text))
        home = address.partition("#")[0]
        page.on("request", lambda asked: asked.url.startswith(home) or faults.append(asked.url))
        page.goto(address)
        return page

    yield open_at
    context.close()
    assert faults == []


def pandoc(*arguments, text=None):
    command = ["pandoc", "--wrap=none", *arguments]
    return subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout


def accessible(page, scheme="light"):
    page.emulate_media(color_scheme=scheme)
    results = Axe().run(page)
    assert results.violations_count == 0, results.generate_report()


def press(page, key, said):
    page.keyboard.press(key)
    expect(page.locator("#said")).to_contain_text(said)


def test_her_whole_path_on_a_word_file(client, open_page, tmp_path):
    original = tmp_path / "The post.docx"
    pandoc("-o", original, text=BOOK)
    before = original.read_bytes()
    page = open_page(client.address)
    expect(page.get_by_text("Drop a manuscript here")).to_be_visible()
    accessible(page)
    page.get_by_label("Choose a file").set_input_files(original)
    expect(page.get_by_label("quick.yaml")).to_be_checked()
    accessible(page, "dark")
    page.keyboard.press("Enter")

    page.get_by_label("Style or heading").select_option(label="Printout (1 use)")
    page.get_by_label("Treat it as").select_option("code")
    page.get_by_role("button", name="Correct it").click()
    expect(page.locator(".found")).to_contain_text("by the style “Printout”, as you said")
    accessible(page)
    page.keyboard.press("Enter")

    expect(page.locator(".forms")).to_contain_text("email3 places")
    page.keyboard.press("2")
    page.get_by_label("Email").and_(page.locator(".places input")).first.uncheck()
    accessible(page)
    accessible(page, "dark")
    press(page, "Enter", "changed in 2 places")
    press(page, "Enter", "Terms: changed in 2 places")
    page.keyboard.press("Enter")

    expect(page.locator(".manuscript sup")).to_have_text("6")
    press(page, "i", "Ignored “zorp”")
    press(page, "Control+z", "Undone")
    # With no pause, so that the typing starts before the box for it has opened.
    page.keyboard.type("aeowl")
    expect(page.locator("textarea")).to_have_value("owl")
    press(page, "Enter", "Changed to “owl”")
    accessible(page, "dark")
    page.keyboard.type("qIs this a bird?")
    accessible(page)
    press(page, "Enter", "Query written")
    press(page, "w", "Added “blick”")
    expect(page.locator(".margin")).to_contain_text("No queries are left")
    page.keyboard.press("Enter")

    page.get_by_label("Name on the changes").fill("A. Reader")
    accessible(page)
    with page.expect_download() as download:
        page.get_by_role("button", name="Download the Word file").click()
    assert download.value.suggested_filename == "The post.edited.docx"
    edited = tmp_path / "edited.docx"
    download.value.save_as(edited)

    as_written = pandoc(original, "-t", "markdown")
    assert pandoc(edited, "-t", "markdown", "--track-changes=reject") == as_written
    assert pandoc(edited, "-t", "markdown", "--track-changes=accept") == (
        as_written.replace(" email", " e-mail")
        .replace("web-site", "website")
        .replace("first zorp", "first word")
        .replace("second blick", "second owl")
    )
    assert '[Is this a bird?]{.comment-start id="1" author="A. Reader"' in pandoc(
        edited, "-t", "markdown", "--track-changes=all"
    )
    assert original.read_bytes() == before


def test_two_tabs_show_the_same_and_a_closed_one_loses_nothing(client, open_page):
    book = client.open("tabs.txt", "😀 A zorp sang, a blick ran, and the zorp hid.")
    first, second = (open_page(f"{client.address}#{book.id}/queries") for _ in range(2))
    for page in (first, second):
        expect(page.locator("mark.current")).to_have_text("zorp")
    press(first, "Shift+A", "Accepted all")
    expect(second.locator(".manuscript ins")).to_have_count(2)
    second.locator("mark", has_text="blick").click()
    second.get_by_role("button", name="Ignore").first.dblclick()
    expect(second.locator("#said")).to_contain_text("Ignored")
    first.close()
    second.reload()
    expect(second.locator(".stepper")).to_contain_text("0 of 3 left")
    press(second, "u", "Undone")
    expect(second.locator("mark.current")).to_have_text("blick")


def test_the_surest_can_come_first(client, open_page):
    book = client.open("order.txt", "A zorp has a web-site.")
    page = open_page(f"{client.address}#{book.id}/queries")
    expect(page.locator("mark.current")).to_have_text("zorp")
    page.get_by_label("Order").select_option("surest")
    expect(page.locator("mark.current")).to_have_text("web-site")


def test_dropped_names_and_text_stay_text_and_a_bad_file_is_explained(client, open_page):
    page = open_page(client.address)
    expect(page.get_by_text("Drop a manuscript here")).to_be_visible()

    def drop(name, text):
        files = page.evaluate_handle(
            """([name, text]) => {
                const files = new DataTransfer();
                files.items.add(new File([text], name));
                return files;
            }""",
            [name, text],
        )
        page.dispatch_event("body", "drop", {"dataTransfer": files})

    drop("cut.docx", "PK\x03\x04")
    expect(page.get_by_role("alert")).to_contain_text("cut.docx")
    drop("&lt;b&gt; 'x'.txt", f"They wrote {MARKUP} on the wall. Then a zorp came by.")
    page.get_by_role("button", name="Check the manuscript").click()
    page.get_by_role("link", name="Queries").click()
    expect(page.locator(".manuscript")).to_contain_text(MARKUP)
    expect(page.locator("h1")).to_have_text("&lt;b&gt; 'x'.txt")
    assert page.locator("img").count() == 0


def test_the_page_says_when_the_file_has_changed_and_when_the_desk_has_stopped(
    start, write, open_page
):
    desk = start(write("a.txt", "A zorp sang."))
    page = open_page(desk.address)
    page.get_by_role("link", name="Queries").click()
    Path("a.txt").write_text("A blick sang.")
    page.get_by_role("button", name="Check it again").click()
    expect(page.locator("mark.current")).to_have_text("blick")
    desk.process.kill()
    desk.process.wait()
    page.keyboard.press("a")
    expect(page.get_by_role("alert")).to_contain_text("The desk has stopped")
    assert page.locator(".manuscript ins").count() == 0
