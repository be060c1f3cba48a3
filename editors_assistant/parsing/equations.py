"""Reads the path equations of the grammar notation."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable

from .grammar import Constraint, Equation, Grammar, Production, Slot

_EQUATION = re.compile(r"(?:(\d{1,6})\s+)?<([^<>]+)>\s*=\s*(?:<([^<>]+)>|(!?[^\s<>!]+))")
_VALUE = re.compile(r"\s*<([^<>]+)>(?:\s*=\s*(!?[^\s<>!]+))?")


class Mistake(Exception):
    """What is wrong with one line. The reader adds the file and line."""


def unknown(what: str, name: str, known: Iterable[str]) -> Mistake:
    close = difflib.get_close_matches(name, sorted(known), 1)
    return Mistake(
        f"there is no {what} “{name}”." + (f" Did you mean “{close[0]}”?" if close else "")
    )


def read_constraint(line: str, rule: Production, grammar: Grammar) -> Constraint:
    """`5 <Det agr> = <N agr>`, `<NP case> = nom|acc` or `<VP form> = !finite`."""
    match = _EQUATION.fullmatch(line)
    if not match:
        raise Mistake("expected an equation such as “1 <NP agr> = <VP agr>”.")
    number, left, right, values = match.groups()
    slots = _slots(left, rule, grammar)
    if right is None:
        if "" not in slots:
            raise Mistake(f"<{left}> has features below it, so it cannot take a value.")
        equations = [Equation(slots[""], read_values(values, slots[""].feature, grammar))]
    else:
        others = _slots(right, rule, grammar)
        if slots.keys() != others.keys() or any(
            grammar.features[slot.feature] != grammar.features[others[below].feature]
            for below, slot in slots.items()
        ):
            raise Mistake(f"<{left}> and <{right}> do not have the same features and values.")
        equations = [Equation(slot, others[below]) for below, slot in slots.items()]
    return Constraint(int(number) if number else None, tuple(equations))


def place_of(symbol: str, rule: Production) -> int:
    """A symbol is X0, X1 ... or a category that stands once in the rule."""
    if rule.symbols.count(symbol) > 1:
        raise Mistake(f"“{symbol}” stands twice in this rule: write X0, X1 ... to say which.")
    if symbol in rule.symbols:
        return rule.symbols.index(symbol)
    numbered = [f"X{place}" for place in range(len(rule.symbols))]
    if symbol not in numbered:
        raise unknown("symbol", symbol, rule.symbols)
    return numbered.index(symbol)


def _slots(path: str, rule: Production, grammar: Grammar) -> dict[str, Slot]:
    """The slots at or below a path, by the rest of their own paths."""
    symbol, *steps = path.split() or [""]
    place, prefix = place_of(symbol, rule), " ".join(steps)
    categories = rule.daughters[place - 1].categories if place else {rule.mother}
    features = {feature for category in categories for feature in grammar.features_of(category)}
    features = features if categories else set(grammar.features)
    found = {
        feature[len(prefix) :].strip(): Slot(place, feature)
        for feature in sorted(features)
        if not prefix or feature == prefix or feature.startswith(prefix + " ")
    }
    if not found:
        raise unknown(f"feature of {rule.symbols[place]} called", prefix, features)
    return found


def read_values(text: str, feature: str, grammar: Grammar) -> frozenset[str]:
    known = frozenset(grammar.features[feature])
    values = frozenset(text.lstrip("!").split("|")) if text != "any" else known
    for value in sorted(values - known):
        raise unknown(f"value of <{feature}> called", value, known)
    return known - values if text.startswith("!") else values


def read_assignments(text: str, grammar: Grammar) -> dict[str, frozenset[str] | None]:
    """`<num> = pl <case>`: features in a row, each with or without values."""
    found: dict[str, frozenset[str] | None] = {}
    at = 0
    while match := _VALUE.match(text, at):
        feature, at = " ".join(match[1].split()), match.end()
        if feature not in grammar.features:
            raise unknown("feature", feature, grammar.features)
        found[feature] = read_values(match[2], feature, grammar) if match[2] else None
    if text[at:].strip():
        raise Mistake(f"expected “<feature> = value”, but found “{text[at:].strip()}”.")
    return found
