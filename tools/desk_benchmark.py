"""Time the desk in headless Chromium, against `ea check` on the same book and rule base.

    python -m tools.desk_benchmark ../shared/manuscripts/textbook.txt

The book is made a Word file by pandoc. A rule on common words brings its findings up to 2,000.
"""

from __future__ import annotations

import argparse
import json
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

from playwright.sync_api import Page

from .browser import chromium
from .desk_process import desk

FINDINGS = 2000
#: Milliseconds from a key's going down to the frame after the page has said that it is saved.
TIME_A_KEY = """() => {
  window.timing = new Promise((resolve) => {
    addEventListener("keydown", ({ timeStamp }) => {
      const observer = new MutationObserver(() => {
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
      });
      observer.observe(document.getElementById("said"), { childList: true });
    }, { once: true, capture: true });
  });
}"""


def check(book: Path, rulebase: Path | str) -> tuple[float, int]:
    """How long `ea check` takes, and how much it finds."""
    command = [sys.executable, "-m", "editors_assistant", "check", book, "-f", "json"]
    started = time.perf_counter()
    output = subprocess.run([*command, "-r", rulebase], stdout=subprocess.PIPE, check=False).stdout
    return time.perf_counter() - started, len(json.loads(output)["files"][0]["findings"])


def padded_rulebase(text: str, wanted: int) -> str:
    words = []
    for word, count in Counter(re.findall(r"\b[a-z]{6,}\b", text)).most_common()[20:]:
        if wanted <= 0:
            break
        words.append(word)
        wanted -= count
    rule = {
        "kind": "regex",
        "category": "style",
        "scope": {"quotations": True},
        "pattern": rf"\b({'|'.join(words) or '(?!)'})\b",
        "replace": r"\1s",
    }
    return json.dumps({"extends": "general", "rules": {"press.padding": rule}})


def timed_key(page: Page, key: str) -> float:
    page.evaluate(TIME_A_KEY)
    page.keyboard.press(key)
    return float(page.evaluate("window.timing"))


def queries(page: Page, count: int) -> list[float]:
    card = page.locator(".margin .card")
    accept, ignore = card.locator(".choices"), card.locator(".wider")
    times = []
    while len(times) < count and ignore.count():
        times.append(timed_key(page, "a" if accept.count() else "i"))
    return times


def cards(page: Page) -> list[float]:
    times = []
    while page.locator(".cards .actions").count():
        times.append(timed_key(page, "a"))
    return times


def summary(times: list[float]) -> str:
    ordered = sorted(times) or [0.0]
    high = ordered[int(0.95 * (len(ordered) - 1))]
    return (
        f"{len(times)}, median {statistics.median(ordered):.0f} ms, "
        f"95th percentile {high:.0f} ms, slowest {ordered[-1]:.0f} ms"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("book", type=Path)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--decisions", type=int, default=FINDINGS, help="at most this many queries")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as name, chromium() as browser:
        folder = Path(name)
        book, rulebase = folder / "book.docx", folder / "house.yaml"
        subprocess.run(["pandoc", "--from", "commonmark", args.book, "-o", book], check=True)
        wanted = FINDINGS - check(book, "general")[1]
        rulebase.write_text(padded_rulebase(args.book.read_text(encoding="utf-8"), wanted))
        checks, readies = [], []
        for left in reversed(range(args.rounds)):
            seconds, found = check(book, rulebase)
            checks.append(seconds)
            page = browser.new_page(viewport={"width": 1360, "height": 820})
            page.set_default_timeout(600_000)
            started = time.perf_counter()
            with desk(folder, book, "--rulebase", rulebase) as running:
                page.goto(running.address)
                page.click("#steps [href$=queries]")
                page.wait_for_selector("mark.current")
                readies.append(time.perf_counter() - started)
                if not left:
                    page.click("#steps [href$=once]")
                    page.wait_for_selector(".cards")
                    card_times = cards(page)
                    page.click("#steps [href$=queries]")
                    page.wait_for_selector("mark.current")
                    query_times = queries(page, args.decisions)
            page.close()
    checked, ready = statistics.median(checks), statistics.median(readies)
    print(f"ea check: {checked:.1f} s ({min(checks):.1f} to {max(checks):.1f}), {found} findings")
    print(f"From the command to the first query: {ready:.1f} s, {ready / checked:.2f} times that")
    print(f"Cards: {summary(card_times)}")
    print(f"Queries: {summary(query_times)}")


if __name__ == "__main__":
    main()
