"""`ea new-plugin`, the guide that starts from it, and the example plugin."""

import io
import re
import shlex
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent


@pytest.fixture
def link(install, monkeypatch):
    """Makes a plugin's source folder visible to ea, as an editable install does."""

    def link_plugin(folder):
        project = tomllib.loads((folder / "pyproject.toml").read_text(encoding="utf-8"))["project"]
        ((name, package),) = project["entry-points"]["editors_assistant"].items()
        install(name, "")
        # The source is earlier on the path, so it hides the empty module of the same name.
        monkeypatch.syspath_prepend(folder / "src")
        assert package == f"ea_{name}"

    return link_plugin


def passes_its_tests(folder):
    command = [sys.executable, "-B", "-m", "pytest", "-q", "-p", "no:cacheprovider"]
    ran = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=200)
    assert ran.returncode == 0, ran.stdout
    return int(re.search(r"(\d+) passed", ran.stdout)[1])


def test_the_guide_works_from_start_to_end(ea, write, link, monkeypatch):
    guide = (ROOT / "docs/plugins.md").read_text(encoding="utf-8")
    assert ea(*re.search(r"^ea (new-plugin .*)", guide, re.MULTILINE)[1].split()).status == 0
    link(Path("acme").resolve())
    monkeypatch.chdir("acme")
    assert "max: 1" in ea("explain", "acme.exclamations", "--rulebase", "house.yaml").out

    commands = 0
    for block in re.finditer(r"^```(python|yaml|console)\n(.*?)^```", guide, re.M | re.S):
        if block[1] != "console":
            # A block of code is the file that was last named before it.
            write(re.findall(r"`([\w/]+\.(?:py|yaml))`", guide[: block.start()])[-1], block[2])
            continue
        for name in [name for name in sys.modules if name.startswith("ea_acme")]:
            del sys.modules[name]
        text, arguments, shown = re.fullmatch(
            r'\$ echo "(.*)" \| ea (.*?)\n(.*)', block[2], re.S
        ).groups()
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
        outcome = ea(*shlex.split(arguments))
        assert (outcome.out, outcome.err) == (shown, "")
        commands += 1
    assert commands == 4
    assert passes_its_tests(".") == 3


def test_the_example_plugin_passes_its_tests_and_ships_a_rule_base(ea, write, link):
    assert passes_its_tests(ROOT / "examples/dangling") == 3
    link(ROOT / "examples/dangling")
    write("a.txt", "Walking down the lane, the rain began to fall.")
    assert "[dangling.participle]" in ea("check", "-r", "dangling", "-f", "concise", "a.txt").out


@pytest.mark.parametrize("name", ["ea-acme-press", "Acme_Press"])
def test_a_name_is_tidied(ea, write, name):
    assert "acme-press.exclamations" in ea("new-plugin", name).out
    assert Path(name, "src/ea_acme_press/rules.py").is_file()


@pytest.mark.parametrize("name", ["../up", "two words", "9lives", "style", "plugins", "taken"])
def test_a_bad_name_or_a_folder_in_use_is_refused(ea, write, name):
    write("taken/README.md", "Mine.")
    outcome = ea("new-plugin", name)
    assert (outcome.status, name in outcome.err) == (2, True)
    assert [path.read_text() for path in Path().rglob("*.*")] == ["Mine."]
