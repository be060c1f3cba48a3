"""Which findings and safe fixes a change adds or removes, on real manuscripts.

    python -m tools.compare save before.json      then make the change
    python -m tools.compare diff before.json      exits with 1 if anything differs
    python -m tools.compare safe before.json      every safe fix that was saved, by pattern

`diff` repeats the check that `save` made. Totals can stay level while a wrong fix comes in.
"""

from __future__ import annotations

import argparse
import json
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from editors_assistant import Checker
from editors_assistant.contract.results import ReportedFinding

_MANUSCRIPTS = Path(__file__).parents[2] / "shared/manuscripts/real"
_CONTEXT = 35


class Row(NamedTuple):
    """A finding, known by the words round it, since a change to a reader moves its offsets."""

    rulebase: str
    file: str
    rule: str
    fix: str
    before: str
    old: str
    new: str
    after: str

    def __str__(self) -> str:
        change = f"{self.old} → {self.new}" if self.fix != "none" else self.old
        return f"{self.before}[{change}]{self.after}"


def check(paths: list[str], rulebases: list[str], select: list[str]) -> Iterator[Row]:
    """Each file is a manuscript of its own."""
    for rulebase in rulebases:
        checker = Checker(rulebase, select=select)
        for path in paths:
            result = checker.check_files([path])
            if result.problems:
                sys.exit("\n".join(result.problems))
            yield from (_row(rulebase, Path(path).name, found) for found in result.findings)


def _row(rulebase: str, file: str, found: ReportedFinding) -> Row:
    text, (start, end) = found.block.text, found.finding.span
    new = next(iter(found.finding.replacements), "")
    before, after = text[max(start - _CONTEXT, 0) : start], text[end : end + _CONTEXT]
    return Row(rulebase, file, found.rule, found.fix, before, text[start:end], new, after)


def differences(old: list[Row], new: list[Row]) -> Iterator[str]:
    removed, added = Counter(old) - Counter(new), Counter(new) - Counter(old)
    changes = [*((row, "-") for row in removed.elements()), *((r, "+") for r in added.elements())]
    for row, sign in sorted(changes, key=lambda change: change[0]._replace(fix="")):
        yield f"{sign} {row.fix:6} {row.rule} ({row.rulebase}, {row.file}): {row}"


def patterns(rows: list[Row], examples: int) -> Iterator[str]:
    """Safe fixes that make the same change but for their figures, with some places of each."""
    groups: dict[tuple[str, str], list[Row]] = defaultdict(list)
    for row in rows:
        if row.fix == "safe":
            groups[row.rule, re.sub(r"\d+", "9", f"“{row.old}” → “{row.new}”")].append(row)
    for (rule, pattern), alike in sorted(groups.items()):
        yield f"{rule} {pattern} ({len(alike)})"
        yield from (f"    {place}" for place in list(dict.fromkeys(map(str, alike)))[:examples])


def _totals(rows: list[Row]) -> str:
    return f"{len(rows):,} findings, {sum(row.fix == 'safe' for row in rows):,} with safe fixes"


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("action", choices=("save", "diff", "safe"))
    parser.add_argument("snapshot", type=Path)
    parser.add_argument("paths", nargs="*", help=f"by default, the files in {_MANUSCRIPTS}")
    parser.add_argument("--rulebases", default="chicago,oxford,apa")
    parser.add_argument("--select", default="", help="rules or families, with commas")
    parser.add_argument("--examples", type=int, default=3, help="places shown of each pattern")
    args = parser.parse_intermixed_args()
    if args.action == "save":
        order: dict[str, Any] = {
            "paths": args.paths or sorted(map(str, _MANUSCRIPTS.iterdir())),
            "rulebases": args.rulebases.split(","),
            "select": args.select.split(",") if args.select else [],
        }
        rows = list(check(**order))
        args.snapshot.write_text(json.dumps({"order": order, "rows": rows}), encoding="utf-8")
        print(_totals(rows))
        return 0
    saved = json.loads(args.snapshot.read_text(encoding="utf-8"))
    old = [Row(*row) for row in saved["rows"]]
    if args.action == "safe":
        print(*patterns(old, args.examples), _totals(old), sep="\n")
        return 0
    new = list(check(**saved["order"]))
    lines = list(differences(old, new))
    print(*lines, f"Before: {_totals(old)}. Now: {_totals(new)}.", sep="\n")
    return bool(lines)


if __name__ == "__main__":
    sys.exit(main())
