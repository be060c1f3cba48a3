"""Follows docs/house-style.md as a reader would."""

import re
import shlex
from pathlib import Path

from editors_assistant.registry import Registry

GUIDE = (Path(__file__).parents[2] / "docs/house-style.md").read_text(encoding="utf-8")


def test_every_step_of_the_guide_works(ea, write):
    commands = 0
    for language, body in re.findall(r"```(\w+)\n(.*?)```", GUIDE, re.S):
        if language == "text":
            write("chapter.txt", body)
        elif language == "yaml":
            assert ea("check", "-r", write("house.yaml", body), "chapter.txt").status == 1
        else:
            command, *shown = body.splitlines()
            outcome = ea(*shlex.split(command)[2:])
            assert outcome.status == 0 or (outcome.status == 1 and "test" not in command)
            assert set(shown) <= set(outcome.out.splitlines())
            commands += 1
    assert commands == 5


def test_the_guide_names_every_house_rule():
    names = [id.removeprefix("house.") for id in Registry().rules if id.startswith("house.")]
    assert [name for name in names if f"`{name}`" not in GUIDE] == []
