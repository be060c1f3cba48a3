"""Generates a plugin, installs it beside this Python's ea, and sees its rule at work.

Run it in an environment that can be thrown away. It needs pytest there, and works on every system.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

RULE = "acme-press.exclamations"


def python(*arguments: str, folder: Path, status: int = 0) -> str:
    ran = subprocess.run(
        [sys.executable, "-m", *arguments], cwd=folder, capture_output=True, encoding="utf-8"
    )
    if ran.returncode != status:
        sys.exit(f"{' '.join(arguments)} gave status {ran.returncode}:\n{ran.stdout}{ran.stderr}")
    return ran.stdout


def main(folder: Path) -> None:
    def ea(*arguments: str, status: int = 0) -> str:
        return python("editors_assistant", *arguments, folder=folder, status=status)

    ea("new-plugin", "acme-press")
    python("pip", "install", "--quiet", "./acme-press", folder=folder)
    python("pytest", "-q", folder=folder / "acme-press")
    assert RULE in ea("rules")
    assert RULE in json.loads(ea("schema"))["properties"]["rules"]["properties"]

    house = f"rules:\n  grammar.*: on\n  {RULE}: {{max: 2}}\n"
    (folder / "house.yaml").write_text(house, encoding="utf-8")
    assert "max: 2" in ea("explain", RULE, "--rulebase", "house.yaml")

    # Long enough to be shared among workers, with a name and text that no one code page holds.
    count, book = 3_000, "Łódź 書.txt"
    (folder / book).write_bytes("We won! The café is open! It is so good!\r\n\r\n".encode() * count)
    check = ("check", book, "--rulebase", "house.yaml", "--format", "json", "--jobs")
    alone, shared = (json.loads(ea(*check, jobs, status=1)) for jobs in ("1", "2"))
    assert alone == shared
    assert [found["rule"] for found in alone["files"][0]["findings"]].count(RULE) == count
    assert "<mark" in ea(
        "check", book, "-r", "house.yaml", "--select", RULE, "-f", "html", status=1
    )
    print("A generated plugin installs and works, with one job and with two.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
