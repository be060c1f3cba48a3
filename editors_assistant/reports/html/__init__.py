"""One self-contained page: the manuscript, with its findings marked and explained."""

from __future__ import annotations

import base64
import hashlib
from importlib.resources import files
from typing import TextIO

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from ...contract.results import Result
from ..wording import counted, printable
from .page import Page


def write(result: Result, stream: TextIO) -> None:
    environment = Environment(
        loader=PackageLoader(__name__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    script = _asset("report.js")
    page = environment.get_template("report.html").render(
        page=Page(result),
        counted=counted,
        style=_asset("theme.css") + _asset("report.css"),
        script=script,
        # The page's policy lets this script run, and nothing else.
        script_hash=Markup(base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()),
    )
    stream.write(page + "\n")


def _asset(name: str) -> Markup:
    return Markup(files(__name__).joinpath("templates", name).read_text(encoding="utf-8"))
