"""How many of Vale's own expected findings an imported style makes, at the same line and column.

python -m tools.vale_agreement ../shared/eval/vale

The folder is a style's repository: fixtures/NAME/ holds test files and a .vale.ini, and
features/*.feature holds the output that Vale gives for each.
"""

from __future__ import annotations

import argparse
import re
import tempfile
from pathlib import Path

from editors_assistant.authoring.importing.vale import import_vale
from editors_assistant.contract.registry import Registry
from editors_assistant.engine.session import Session

#: A finding's fixture, file, line, column and rule.
Place = tuple[str, str, int, int, str]


def expected(repository: Path) -> dict[str, set[Place]]:
    text = "".join(f.read_text(encoding="utf-8") for f in repository.glob("features/*.feature"))
    _, *pieces = re.split(r'When I test "([^"]+)"', text)
    return {
        fixture: {
            (fixture, file, int(line), int(column), rule)
            for file, line, column, rule in re.findall(r"(\S+?):(\d+):(\d+):([\w.-]+):", output)
        }
        for fixture, output in zip(pieces[::2], pieces[1::2], strict=True)
    }


def found(fixture: Path, registry: Registry) -> set[Place]:
    with tempfile.TemporaryDirectory() as scratch:
        rulebase = Path(scratch, "imported.yaml")
        rulebase.write_text(
            import_vale(fixture / ".vale.ini", registry).as_yaml(), encoding="utf-8"
        )
        session = Session(rulebase)
        result = session.check(*session.read(sorted(fixture.glob("[!.]*"))))
    for problem in result.problems:
        print(problem)
    return {
        (fixture.name, Path(file.path).name, finding.line, finding.column, finding.rule)
        for file in result.files
        for finding in file.findings
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("repository", type=Path)
    repository, registry = parser.parse_args().repository, Registry()
    by_fixture = expected(repository)
    theirs = set().union(*by_fixture.values())
    ours = set().union(*(found(repository / "fixtures" / name, registry) for name in by_fixture))
    for label, places in (("missed", theirs - ours), ("extra", ours - theirs)):
        for place in sorted(places):
            print(label, *place)
    share = len(theirs & ours) / max(len(theirs), 1)
    print(f"{len(theirs & ours)} of {len(theirs)} ({share:.0%}), and {len(ours - theirs)} more.")


if __name__ == "__main__":
    main()
