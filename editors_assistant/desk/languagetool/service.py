"""The routes. They check only the text that they are sent, and open no file."""

from __future__ import annotations

import re
import threading
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from importlib.metadata import version
from urllib.parse import parse_qsl

from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from ...base.errors import EditorsAssistantError
from ...contract.configured import ConfiguredRule
from ...engine.run import Engine
from ...formats.reading import read_string
from ...rulebase.build import build_rulebase
from ...rulebase.model import RuleBase
from ..guard import as_json, body
from .matches import KINDS, matches
from .text import Text

#: Enough for the longest text, with every character encoded.
_MAX_BYTES = 2_000_000
_UNENCODED = re.compile(r"text=(?P<text>.*)&language=(?P<language>[\w-]+)", re.DOTALL)
_LANGUAGES = {
    "en": "English",
    "en-US": "English (US)",
    "en-GB": "English (GB)",
    "en-AU": "English (Australian)",
    "en-CA": "English (Canadian)",
    "en-NZ": "English (New Zealand)",
    "en-ZA": "English (South African)",
}


class Service:
    def __init__(self, engine: Engine) -> None:
        self._house = engine
        # An engine keeps working state, so requests take turns.
        self._turn = threading.Lock()
        self._engine = lru_cache(maxsize=8)(self._engine_for)
        self._software = {
            "name": "The Editor's Assistant",
            "version": version("editors-assistant"),
            "buildDate": "",
            "apiVersion": 1,
            "premium": False,
            "status": "",
        }
        self.routes = [
            Route("/v2/check", self._check, methods=["GET", "POST"]),
            Route("/v2/languages", _languages),
        ]

    async def _check(self, request: Request) -> Response:
        form = (await body(request, _MAX_BYTES)).decode(errors="replace")
        fields = {**request.query_params, **_fields(form)}
        return await run_in_threadpool(self._answer, fields)

    def _answer(self, fields: Mapping[str, str]) -> Response:
        language, text = _language(fields), Text(fields)
        rules = _rules_wanted(self._house.rulebase, fields)
        found, problems = [], False
        if rules:
            try:
                with self._turn:
                    result = self._engine(rules).check(
                        [read_string(text.prose, self._house.registry)]
                    )
                    found, problems = matches(text, result.files[0]), bool(result.problems)
            except EditorsAssistantError as error:
                raise HTTPException(400, str(error)) from None
        return as_json(
            {
                "software": self._software,
                "warnings": {"incompleteResults": problems},
                "language": {**language, "detectedLanguage": language},
                "matches": found,
            }
        )

    def _engine_for(self, rules: frozenset[str]) -> Engine:
        house = self._house
        if rules == {rule.id for rule in house.rulebase.enabled}:
            return house
        recipe = replace(house.rulebase.recipe, select=tuple(sorted(rules)), ignore=())
        return Engine(build_rulebase(recipe, house.registry), house.registry)


async def _languages(request: Request) -> Response:
    return as_json([{"name": n, "code": "en", "longCode": code} for code, n in _LANGUAGES.items()])


def _fields(form: str) -> dict[str, str]:
    """LibreOffice 7.4 does not encode its text, whose every &, + and % is then just that."""
    raw = _UNENCODED.fullmatch(form)
    if raw and " " in form and not re.search(r"&\w+=", raw["text"]):
        return raw.groupdict()
    return dict(parse_qsl(form, keep_blank_values=True))


def _language(fields: Mapping[str, str]) -> dict[str, str]:
    """Any English is taken. Its spelling is for the house style to say."""
    asked = fields.get("language", "auto").replace("_", "-")
    if asked.lower() == "auto":
        preferred = (code.strip() for code in fields.get("preferredVariants", "").split(","))
        asked = next((code for code in preferred if code.lower().startswith("en-")), "en")
    if asked.lower().partition("-")[0] != "en":
        raise HTTPException(400, f"Only English is checked here, and '{asked[:20]}' is not that.")
    code = next((code for code in _LANGUAGES if code.lower() == asked.lower()), "en")
    return {"name": _LANGUAGES[code], "code": code}


def _rules_wanted(rulebase: RuleBase, fields: Mapping[str, str]) -> frozenset[str]:
    """Ids that we do not have are passed over, since clients send LanguageTool's own."""

    def listed(name: str) -> set[str]:
        return {each.strip().lower() for each in fields.get(name, "").split(",")} - {""}

    rules_on, rules_off = listed("enabledRules"), listed("disabledRules")
    kinds_on, kinds_off = listed("enabledCategories"), listed("disabledCategories")
    only = fields.get("enabledOnly", "").lower() in ("true", "yes")
    if only and not (rules_on or kinds_on):
        raise HTTPException(400, "'enabledOnly' needs 'enabledRules' or 'enabledCategories'.")
    is_picky = fields.get("level", "").lower() == "picky"
    running = {rule.category for rule in rulebase.enabled}

    def is_wanted(rule: ConfiguredRule) -> bool:
        names = {rule.category, KINDS[rule.category].id.lower()}
        if rule.id.lower() in rules_on | rules_off:
            return rule.id.lower() not in rules_off
        if names & kinds_off or (only and not names & kinds_on):
            return False
        woken = bool(names & kinds_on) and rule.category not in running
        woken = woken or (is_picky and rule.category == "style")
        return rule.enabled or (woken and not rule.rule.opt_in)

    return frozenset(id_ for id_, rule in rulebase.rules.items() if is_wanted(rule))
