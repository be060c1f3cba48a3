"""Fails if a package's file in a checkout is missing from the installed copy."""

import subprocess
import sys
import tomllib
from importlib.machinery import EXTENSION_SUFFIXES
from importlib.resources import files
from pathlib import Path

checkout = Path(sys.argv[1])
project = tomllib.loads((checkout / "pyproject.toml").read_text(encoding="utf-8"))
missing = []
for package, folder in project["tool"]["setuptools"]["package-dir"].items():
    tracked = subprocess.check_output(["git", "ls-files"], cwd=checkout / folder, text=True)
    for name in tracked.splitlines():
        installed = name.replace(".pyx", EXTENSION_SUFFIXES[0])
        if not name.endswith(".h") and not files(package).joinpath(installed).is_file():
            missing.append(f"{folder}/{name}")
if missing:
    sys.exit(f"Not installed (see package-data in pyproject.toml): {', '.join(missing)}")
