"""Makes docs/report.png from the sample manuscript: python -m tools.screenshot"""

from __future__ import annotations

import argparse
import io
from pathlib import Path

from editors_assistant.engine.session import Session
from editors_assistant.reports import html

from .browser import chromium

_ROOT = Path(__file__).parent.parent


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rulebase", default=_ROOT / "examples/house.yaml")
    parser.add_argument("--output", default=_ROOT / "docs/report.png")
    options = parser.parse_args()

    session, report = Session(options.rulebase), io.StringIO()
    result = session.check(*session.read([_ROOT / "examples/manuscript.txt"]))
    if result.problems:
        raise SystemExit("\n".join(result.problems))
    html.write(result, report)
    with chromium() as browser:
        page = browser.new_page(viewport={"width": 1240, "height": 900}, device_scale_factor=1.5)
        page.set_content(report.getvalue())
        page.locator('.card[data-category="grammar"]').first.click()
        page.screenshot(path=options.output)


if __name__ == "__main__":
    main()
