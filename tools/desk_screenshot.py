"""Makes docs/desk.png from tools/desk_sample.md: python -m tools.desk_screenshot"""

from __future__ import annotations

import subprocess
import tempfile
from pathlib import Path

from playwright.sync_api import expect

from .browser import chromium
from .desk_process import desk

_TOOLS = Path(__file__).parent


def main() -> None:
    with tempfile.TemporaryDirectory() as name, chromium() as browser:
        book = Path(name, "The Herring Road.docx")
        subprocess.run(["pandoc", _TOOLS / "desk_sample.md", "--output", book], check=True)
        with desk(Path(name), book, "--rulebase", "oxford") as running:
            size = {"width": 1240, "height": 780}
            page = browser.new_page(viewport=size, device_scale_factor=1.5)
            page.goto(running.address)
            page.click("#steps [href$=once]")
            for _ in range(2):
                page.locator(".actions .primary").click()
                expect(page.locator("#said")).to_contain_text("Saved")
            page.click("#steps [href$=queries]")
            page.wait_for_selector("mark.current")
            page.mouse.move(0, 0)
            page.screenshot(path=_TOOLS.parent / "docs/desk.png")


if __name__ == "__main__":
    main()
