"""One Vale rule, as an entry of a rule base."""

from __future__ import annotations

import re
from collections.abc import Callable

from . import syntax
from .actions import convert_action
from .definition import Entry, Rule, Unconvertible
from .scopes import Scope, convert_scope

_NOT_CONVERTED = {
    "script": "it is a script, and no script is ever run",
    "spelling": "ea has a spelling check of its own; give it your words in spelling.word-lists",
    "metric": "it is a formula over a whole file",
    "readability": "it is a readability score of a whole file",
    "sequence": "it goes by Vale's own tagger; write it as a rule of the kind “tokens”",
}
#: In a pattern for the raw file, these are about its lines and its markup.
_MARKUP = re.compile(r"(?<!\[)\^|\$|\\[nrtAz\[\]*|{]|[`#]|(?<!\(\?)(?<!\(\?P)<|::|==|//")
#: What could match a piece of inline code as well as words.
_ANYTHING = re.compile(r"(?<!\\)\.[*+{]|\[\^|\\S")


def convert_rule(rule: Rule, vocabulary: list[str]) -> Entry:
    """`vocabulary` is one list for all the rules, so that YAML writes it once."""
    kind = rule.text("extends")
    if kind not in _CONVERTERS:
        unknown = f"it extends “{kind}”, which ea does not know" if kind else "it has no “extends”"
        raise Unconvertible(_NOT_CONVERTED.get(kind, unknown))
    scope = convert_scope(rule.texts("scope"))
    if scope.is_empty:
        raise Unconvertible(f"ea has no scope like “{scope.unknown[0]}”")
    rule.losses += [f"its scope “{selector}”" for selector in scope.unknown]
    settings = _CONVERTERS[kind](rule, scope)
    if scope.is_raw:
        sources = [*rule.texts("raw"), *rule.texts("tokens"), *settings.get("swap", ())]
        sources += [rule.text(key) for key in ("first", "second", "match")]
        if any(map(_MARKUP.search, sources)):
            raise Unconvertible("it reads the markup itself (scope: raw), and ea reads the prose")
        rule.losses.append("its reach into code and markup (scope: raw)")
    if rule.number("limit"):
        rule.losses.append("its limit on findings in a file")
    exceptions: list[object] = [*rule.patterns("exceptions")]
    # Vale counts, and compares forms, without regard to the vocabulary.
    if vocabulary and rule.is_on("vocab", "true") and kind not in ("occurrence", "consistency"):
        exceptions = [vocabulary, *exceptions]
    description = syntax.message(rule.text("description"), ["…"]).strip()
    link = rule.text("link") and f"See {rule.text('link')}"
    entry = {
        "kind": settings.pop("kind"),
        "severity": rule.text("level", "warning").lower(),
        "message": settings.pop("message", None),
        "explanation": f"{description} {link}".strip(),
        "scope": scope.key,
        "ignore-case": rule.is_on("ignorecase") and kind != "capitalization",
        **settings,
        "except": exceptions,
    }
    kept = {key: value for key, value in entry.items() if value not in (None, "", [], {})}
    # A switch is off unless it is named, except for these two.
    return {
        k: v for k, v in kept.items() if v is not False or k in ("inflect", "long-prepositions")
    }


def _per(scope: Scope) -> str | None:
    return "sentence" if scope.by_sentence else None


def _existence(rule: Rule, scope: Scope) -> Entry:
    tokens = rule.patterns("tokens")
    # Vale passes the raw pattern through a format string.
    raw = syntax.pattern("".join(rule.texts("raw")).replace("%%", "%"))
    whole_words = bool(tokens) and not rule.is_on("nonword")
    if not (raw or tokens):
        raise Unconvertible("it has no “tokens” and no “raw”")
    if raw and tokens:
        group = (r"\b(?:{})\b" if whole_words else "(?:{})").format("|".join(tokens))
        raw = group + raw if rule.is_on("append") else raw + group
    patterns = [raw] if raw else tokens
    return {
        "kind": "regex",
        "message": rule.message("{text}"),
        "per": _per(scope),
        "whole-words": whole_words and not raw,
        "across-code": any(map(_ANYTHING.search, patterns)),
        **convert_action(rule, whole_words and not raw),
        "pattern": patterns if len(patterns) > 1 else patterns[0],
    }


def _substitution(rule: Rule, scope: Scope) -> Entry:
    if rule.text("pos"):
        raise Unconvertible("it goes by Vale's own tagger (pos); write it with the kind “terms”")
    swaps = {syntax.pattern(k): syntax.replacements(v) for k, v in rule.pairs("swap").items()}
    return {
        "kind": "regex",
        "message": rule.message("{replacement}", "{text}"),
        "per": _per(scope),
        "whole-words": not rule.is_on("nonword"),
        "keep-capitals": rule.is_on("capitalize"),
        "inflect": False,
        "swap": {key: texts[0] if len(texts) == 1 else texts for key, texts in swaps.items()},
    }


def _occurrence(rule: Rule, scope: Scope) -> Entry:
    if scope.is_whole_file:
        raise Unconvertible("it counts over a whole file, and ea over a paragraph or sentence")
    least, most = rule.number("min"), rule.number("max")
    return {
        "kind": "count",
        "advice": rule.message("{count}"),
        "per": _per(scope),
        "pattern": syntax.pattern(rule.text("token")),
        "min": least or None,
        "max": most if most or not least else None,
    }


def _repetition(rule: Rule, scope: Scope) -> Entry:
    message = rule.message("\0")
    return {
        "kind": "repetition",
        # Vale's placeholder is the word once, and ours is the whole repetition.
        "message": None if "\0" in message else message,
        "letters-only": rule.is_on("alpha"),
        "max": rule.number("max") + 1 if rule.number("max") else None,
        "pattern": rule.patterns("tokens"),
    }


def _consistency(rule: Rule, scope: Scope) -> Entry:
    return {
        "kind": "either",
        "message": rule.message("{text}"),
        "per": "file",
        "whole-words": not rule.is_on("nonword"),
        "pairs": {syntax.pattern(k): syntax.pattern(v) for k, v in rule.pairs("either").items()},
    }


def _conditional(rule: Rule, scope: Scope) -> Entry:
    return {
        "kind": "defined",
        "message": rule.message("{text}"),
        "per": "file",
        "pattern": syntax.pattern(rule.text("first")),
        "definition": syntax.pattern(rule.text("second")),
    }


def _capitalization(rule: Rule, scope: Scope) -> Entry:
    match = rule.text("match")
    case = match[1:] if match in ("$sentence", "$title", "$lower", "$upper") else None
    return {
        "kind": "capitals",
        "message": rule.message("{text}", "{replacement}"),
        "per": _per(scope),
        "case": case,
        "pattern": None if case else syntax.pattern(match),
        "long-prepositions": False if case == "title" and rule.text("style") == "Chicago" else None,
        "threshold": rule.number("threshold", 0.8) if case in ("sentence", "title") else None,
        "free-after": rule.texts("indicators"),
        "prefix": syntax.pattern(rule.text("prefix")),
    }


_CONVERTERS: dict[str, Callable[[Rule, Scope], Entry]] = {
    "existence": _existence,
    "substitution": _substitution,
    "occurrence": _occurrence,
    "repetition": _repetition,
    "consistency": _consistency,
    "conditional": _conditional,
    "capitalization": _capitalization,
}
