import os
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest

HOOKS = Path(__file__).parent.parent / ".pre-commit-hooks.yaml"


@pytest.mark.skipif(
    not (find_spec("pre_commit") and shutil.which("git")), reason="needs pre-commit and git"
)
def test_the_hook_fails_on_a_finding_and_passes_once_it_is_mended(write, house, tmp_path):
    # Inside a git hook, GIT_DIR and its kin would point these commands at the real repository.
    environment = {name: value for name, value in os.environ.items() if name[:4] != "GIT_"} | {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        "PRE_COMMIT_HOME": str(tmp_path / "cache"),
    }

    def run(folder, *command):
        return subprocess.run(
            command, cwd=folder, env=environment, capture_output=True, encoding="utf-8", timeout=200
        )

    def hook(text):
        write("book/one.md", text)
        run("book", "git", "add", ".")
        return run(
            "book", sys.executable, "-m", "pre_commit", "try-repo", "../hooks", "ea-installed"
        )

    write(f"hooks/{HOOKS.name}", HOOKS.read_bytes())
    write("book/ea.yaml", f"extends: ../{house}  # Send an e-mail.")
    for folder in ("hooks", "book"):
        run(folder, "git", "init")
        run(folder, "git", "add", ".")
    run("hooks", "git", "-c", "user.name=test", "-c", "user.email=", "commit", "-m", "Hooks")

    failed = hook("Send an e-mail.\n")
    assert (failed.returncode, "one.md:1:9: warning" in failed.stdout) == (1, True), failed.stdout
    passed = hook("Send an email.\n")
    assert (passed.returncode, "Passed" in passed.stdout) == (0, True), passed.stdout
