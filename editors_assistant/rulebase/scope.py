"""A rule's scope, from its category, its declaration and the rule base's `scope` key."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal

from ..contract.rules import Category, Rule
from ..contract.scope import FONTS, SCOPES, FirstUse, Scope
from .settings import convert
from .values import Value

SCOPE_KEYS = (*SCOPES, "only", "first-use")
#: What is wrong in any house, as against a matter of degree or choice.
ERROR_CATEGORIES = ("grammar", "punctuation", "spelling")


def read_scope(value: Value) -> dict[str, object]:
    """One file's `scope`, checked. To be confined to a place is to look there."""
    given = value.mapping(SCOPE_KEYS, "scope")
    scope: dict[str, object] = {}
    if "only" in given:
        names = convert(given["only"], tuple[Literal[SCOPES], ...])  # type: ignore[valid-type]
        scope = {**dict.fromkeys(names, True), "only": names}
    for key, each in given.items():
        if key != "only":
            scope[key] = convert(each, FirstUse if key == "first-use" else bool)
    return scope


def build_scope(rule: Rule, category: Category, given: Mapping[str, object]) -> Scope:
    """The category's scope, as the rule's plugin and then the rule base have changed it."""
    declared = {key: value for key, value in rule.scope.items() if key in SCOPE_KEYS}
    if not all(isinstance(value, bool) for value in declared.values()):
        return _scope(rule, category, {**read_scope(Value.of(declared, rule.id)), **given})
    return _scope(rule, category, {**declared, **given})


def _scope(rule: Rule, category: Category, given: Mapping[str, object]) -> Scope:
    quotations = given.get("quotations", category in ERROR_CATEGORIES)
    # A line of verse, an author's address and an entry in a list are not sentences.
    wants_sentences = category in ("punctuation", "style") or (
        category == "grammar" and rule.needs == "tree"
    )
    switches = {
        "quotations": quotations,
        "verse": quotations and not wants_sentences,
        "title-page": not wants_sentences,
        "abbreviations": not wants_sentences,
        "contents": category == "spelling",
        "references": False,
        "addresses": False,
        **given,
    }
    off = frozenset(name for name in SCOPES if not switches.get(name, True))
    only: frozenset[str] = frozenset(given.get("only", ()))  # type: ignore[call-overload]
    if only & FONTS:
        off |= FONTS - only
    return Scope(off, only - FONTS, given.get("first-use", "off"))  # type: ignore[arg-type]
