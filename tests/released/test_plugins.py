"""Plugins written against a release pass their own tests, unedited, in every later one."""

import os
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

PROJECTS = sorted(Path(__file__).parent.glob("*/plugins/*/pyproject.toml"))


@pytest.mark.parametrize("project", PROJECTS, ids=lambda path: path.parent.name)
def test_a_released_plugin_passes_its_tests(project, tmp_path):
    points = tomllib.loads(project.read_text(encoding="utf-8"))["project"]["entry-points"]
    ((name, module),) = points["editors_assistant"].items()
    info = tmp_path / f"{name}-1.0.dist-info"
    info.mkdir()
    (info / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {name}\nVersion: 1.0\n")
    (info / "entry_points.txt").write_text(f"[editors_assistant]\n{name} = {module}\n")
    path = os.pathsep.join(map(str, (project.with_name("src"), tmp_path)))
    ran = subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider"],
        cwd=project.parent,
        env={**os.environ, "PYTHONPATH": path, "PYTHONDONTWRITEBYTECODE": "1"},
        capture_output=True,
        text=True,
        timeout=200,
    )
    assert ran.returncode == 0, ran.stdout
