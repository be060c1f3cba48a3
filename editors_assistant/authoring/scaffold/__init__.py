"""Writes the package that `ea new-plugin` starts a plugin with."""

from __future__ import annotations

import re
from importlib.resources import files
from pathlib import Path
from string import Template

from ...base.errors import EditorsAssistantError
from ...contract.hookspecs import API_VERSION
from ...contract.registry import RESERVED_NAMES
from ...rulebase.model import CATEGORIES

_NAME = re.compile(r"[a-z][a-z0-9]*(-[a-z0-9]+)*")
#: Where each template goes.
_FILES = {
    "pyproject.toml": "pyproject.toml",
    "README.md": "README.md",
    "house.yaml": "house.yaml",
    "__init__.py": "src/$package/__init__.py",
    "rules.py": "src/$package/rules.py",
    "test_rules.py": "tests/test_rules.py",
}


def write_plugin(name: str, folder: Path) -> str:
    """Write a plugin into a new or empty folder, and give the id of its rule."""
    short = re.sub("^ea-", "", name.lower().replace("_", "-"))
    if not _NAME.fullmatch(short) or len(short) > 30:
        raise EditorsAssistantError(
            f"“{name}” cannot be a plugin's name. Use up to 30 letters, figures and hyphens, "
            "as in “acme-press”, and give the folder with --output."
        )
    # The last three would make packages with the names of our own.
    if short in (*RESERVED_NAMES, *CATEGORIES, "plugins", "rulebases", "grammars"):
        raise EditorsAssistantError(f"“{short}” is the name of a part of ea. Choose another.")
    if folder.exists() and not (folder.is_dir() and not any(folder.iterdir())):
        raise EditorsAssistantError(f"{folder} already exists. Move it, or give another --output.")
    values = {
        "name": short,
        "package": f"ea_{short.replace('-', '_')}",
        "api": API_VERSION,
    }
    for template, target in _FILES.items():
        text = files(__name__).joinpath("templates", f"{template}.in").read_text(encoding="utf-8")
        path = folder / Template(target).substitute(values)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(Template(text).substitute(values), encoding="utf-8")
    return f"{short}.exclamations"
