"""Reads grammar files. docs/grammar.md describes the notation."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path

from ..base.decoding import decode
from ..model.labels import TAGS
from ..text.tokens import OPAQUE, fold
from .equations import Mistake, place_of, read_assignments, read_constraint, unknown
from .grammar import (
    Daughter,
    Entry,
    Grammar,
    GrammarError,
    Package,
    Production,
    Relaxation,
    Template,
)

#: The version of the notation, which a file that states none is taken to have.
FORMAT = 1
#: A feature's values are the bits of one machine word.
MOST_VALUES = 64
MOST_DAUGHTERS = 8
#: No price or weight need be higher, and the chart adds them in 32 bits.
HIGHEST_NUMBER = 100

_COMMENT = re.compile(r"(?:^|\s)#(?:\s.*|$)")
_NAME = r"[A-Za-z][\w-]*"
_DAUGHTER = re.compile(rf"(\()?({_NAME}(?:\|{_NAME})*)(\*|:{_NAME})?(?(1)\))")
_CATEGORY_TEST = re.compile(rf"(?:(\d{{1,6}})\s+)?<(X\d) cat>\s*=\s*({_NAME})")
_ENTRY = re.compile(rf"\s*({_NAME}(?:\|{_NAME})*)(?:/(\S+))?(.*)")

Continuation = Callable[[str], None]


def read_grammar(paths: Iterable[Path]) -> Grammar:
    """Read files in turn into one grammar. A later rule replaces an earlier one of its name."""
    reader = _Reader()
    for path in paths:
        reader.read(path)
    reader.finish()
    return reader.grammar


class _Reader:
    """Each statement is a method, which returns what reads the indented lines under it."""

    def __init__(self) -> None:
        self.grammar = Grammar()
        self._open: list[Path] = []
        self._where = self._start_where = ""
        self._rule_places: dict[str, str] = {}
        self._package_places: dict[tuple[str, str], str] = {}

    def read(self, path: Path) -> None:
        try:
            text = decode(path.read_bytes(), str(path)).text
        except (OSError, ValueError) as error:
            cause = error.strerror if isinstance(error, OSError) else error
            raise GrammarError(f"{self._where}cannot read the grammar {path}: {cause}.") from None
        self._open.append(path.resolve())
        self._start_where = self._start_where or f"{path}:1: "
        more: Continuation | None = None
        for number, written in enumerate(text.splitlines(), 1):
            self._where = f"{path}:{number}: "
            line = (_COMMENT.sub("", written) if "#" in written else written).strip()
            try:
                if line and not written[0].isspace():
                    more = self._statement(line)
                elif line and more is None:
                    raise Mistake("this line is indented, but nothing above it takes more lines.")
                elif line and more is not None:
                    more(line)
            except Mistake as mistake:
                raise GrammarError(f"{self._where}{mistake}") from None
        self._open.pop()
        self._where = ""

    def _statement(self, line: str) -> Continuation | None:
        statements: dict[str, Callable[[str], Continuation | None]] = {
            "format": _check_format,
            "include": self._include,
            "start": self._start,
            "feature": self._feature,
            "leftmost": lambda rest: self.grammar.leftmost.update(
                read_assignments(rest, self.grammar)
            ),
            "category": self._category,
            "rule": self._rule,
            "weight": self._weight,
            "order": self._order,
            "necessary": self._necessary,
            "package": self._package,
            "word": self._word,
            "tag": self._tag,
            "forms": self._forms,
            "transparent": lambda rest: self.grammar.transparent.update(map(fold, rest.split())),
        }
        keyword, rest = _first_word(line)
        if keyword not in statements:
            raise unknown("statement", keyword, statements)
        return statements[keyword](rest)

    def _include(self, name: str) -> None:
        path = self._open[-1].parent / name.replace("\0", "")
        if path.resolve() in self._open:
            raise Mistake(f"{name} includes itself.")
        self.read(path)

    def _start(self, category: str) -> None:
        self.grammar.start, self._start_where = category, self._where

    def _feature(self, rest: str) -> None:
        path, listed = _halves(rest, "feature <agr num>: sg pl")
        feature = " ".join(path.strip("<>").split())
        values = tuple(dict.fromkeys([*self.grammar.features.get(feature, ()), *listed.split()]))
        if not 0 < len(values) <= MOST_VALUES:
            raise Mistake(f"a feature has from 1 to {MOST_VALUES} values.")
        if feature in self.grammar.features and self.grammar.rules:
            raise Mistake(f"<{feature}> cannot gain values once rules use it: add a new feature.")
        self.grammar.features[feature] = values

    def _category(self, rest: str) -> Continuation:
        names, features = _halves(rest, "category NP: <agr> <case>")

        def more(line: str) -> None:
            for name in names.split():
                self.grammar.categories.setdefault(name, {}).update(
                    read_assignments(line, self.grammar)
                )

        more(features)
        return more

    def _rule(self, rest: str) -> Continuation:
        name, shape = _halves(rest, "rule clause: S -> NP:subj VP*")
        mother, arrow, right = (part.strip() for part in shape.replace("→", "->").partition("->"))
        matches = [match for word in right.split() if (match := _DAUGHTER.fullmatch(word))]
        if not (arrow and re.fullmatch(_NAME, mother)) or len(matches) != len(right.split()):
            raise Mistake("expected a rule such as “S -> (Adv:advmod) NP:subj VP*”.")
        daughters = [
            Daughter(
                frozenset() if re.fullmatch(r"X\d", match[2]) else frozenset(match[2].split("|")),
                "head" if match[3] == "*" else (match[3] or "").lstrip(":"),
                optional=bool(match[1]),
            )
            for match in matches
        ]
        heads = [daughter for daughter in daughters if daughter.relation == "head"]
        if len(heads) > 1 or any(d.optional for d in heads) or all(d.optional for d in daughters):
            raise Mistake("a rule has at most one head, and cannot do without it or be empty.")
        if len(daughters) > MOST_DAUGHTERS:
            raise Mistake(f"a rule has at most {MOST_DAUGHTERS} daughters.")
        rule = Production(name, mother, daughters, [mother, *(match[2] for match in matches)])
        self.grammar.rules[name], self._rule_places[name] = rule, self._where
        return lambda line: self._constraint(rule, line)

    def _constraint(self, rule: Production, line: str) -> None:
        if test := _CATEGORY_TEST.fullmatch(line):
            # Category tests index the rules, so they always come first (figure 8).
            if place := place_of(test[2], rule):
                rule.daughters[place - 1] = replace(
                    rule.daughters[place - 1], categories=frozenset({test[3]})
                )
            else:
                rule.mother = test[3]
            rule.necessary.update([int(test[1])] if test[1] else [])
            return
        constraint = read_constraint(line, rule, self.grammar)
        if constraint.number is not None and constraint.number in _numbers(rule):
            raise Mistake(f"rule “{rule.name}” already has a constraint {constraint.number}.")
        rule.constraints.append(constraint)

    def _weight(self, rest: str) -> None:
        name, weight = _halves(rest, "weight clause: 1.5")
        self._named_rule(name).weight = _number(weight)

    def _order(self, rest: str) -> None:
        rule, numbers = self._numbered(rest)
        rule.constraints.sort(
            key=lambda c: numbers.index(c.number) if c.number in numbers else len(numbers)
        )

    def _necessary(self, rest: str) -> None:
        rule, numbers = self._numbered(rest)
        rule.necessary.update(numbers)

    def _named_rule(self, name: str) -> Production:
        if name not in self.grammar.rules:
            raise unknown("rule", name, self.grammar.rules)
        return self.grammar.rules[name]

    def _numbered(self, rest: str) -> tuple[Production, tuple[int, ...]]:
        name, listed = _halves(rest, "RULE: 1 2")
        rule = self._named_rule(name)
        known = {str(number): number for number in _numbers(rule)}
        for number in listed.replace(",", " ").split() or [""]:
            if number not in known:
                raise Mistake(f"rule “{name}” has no constraint numbered “{number}”.")
        return rule, tuple(known[number] for number in listed.replace(",", " ").split())

    def _package(self, name: str) -> Continuation:
        if not re.fullmatch(r"[a-z][a-z0-9.-]*", name):
            raise Mistake("a package's name is in lower case, such as “less-fewer”.")
        reports = name if "." in name else f"grammar.{name}"
        package = self.grammar.packages.setdefault(name, Package(name, reports))
        return lambda line: self._package_line(package, *_first_word(line))

    def _package_line(self, package: Package, keyword: str, rest: str) -> None:
        match keyword:
            case "reports":
                package.reports = rest
            case "message":
                package.message = rest
            case "level":
                package.level = max(1, int(_number(rest)))
            case "price":
                package.price = _number(rest)
            case "evidence":
                package.evidence = _number(rest)
            case "edits":
                package.edits = tuple(rest.split())
            case "confuse":
                package.confusions.append(tuple(map(fold, rest.split())))
            case "confuse-tags":
                written, meant = _halves(rest, "confuse-tags NNS: NN+POS")
                tags = _tags([written, *meant.split()])
                package.confused_tags += ((written, tag) for tag in tags[1:])
            case "relax":
                rule, numbers = self._numbered(rest)
                package.relaxes[rule.name] = Relaxation(numbers)
                self._package_places[package.name, rule.name] = self._where
            case "instead" if package.relaxes:
                name, relaxation = list(package.relaxes.items())[-1]
                relaxation.instead.append(
                    read_constraint(rest, self.grammar.rules[name], self.grammar)
                )
            case "instead":
                raise Mistake("“instead” must follow a “relax” line.")
            case _:
                known = (
                    "reports message level price evidence edits confuse confuse-tags relax instead"
                )
                raise unknown("package line", keyword, known.split())

    def _entries(self, text: str, tags: tuple[str, ...] = ()) -> tuple[Entry, ...]:
        match = _ENTRY.fullmatch(text)
        if not match:
            raise Mistake("expected a category, such as “Det/DT <num> = sg”.")
        values = read_assignments(match[3], self.grammar)
        given = tuple((feature, value) for feature, value in values.items() if value is not None)
        tags = _tags(match[2].split("|")) if match[2] else tags
        return tuple(Entry(category, tags, given) for category in match[1].split("|"))

    def _word(self, rest: str) -> Continuation:
        words, entry = _halves(rest + " ", "word this that: Det/DT <num> = sg")

        def more(line: str) -> None:
            entries = self._entries(line)
            for word in words.split():
                key = OPAQUE if word == "OPAQUE" else fold(word)
                self.grammar.words.setdefault(key, []).extend(entries)

        if entry:
            more(entry)
        return more

    def _tag(self, rest: str) -> None:
        left, entry = _halves(rest, "tag NN +mass: N <num> = sg")
        required = frozenset(word[1:] for word in left.split() if word[0] == "+")
        barred = frozenset(word[1:] for word in left.split() if word[0] == "-")
        for tag in _tags(word for word in left.split() if word[0] not in "+-"):
            template = Template(required, barred, self._entries(entry, (tag,)))
            self.grammar.templates.setdefault(tag, []).append(template)

    def _forms(self, rest: str) -> None:
        for group in rest.split(","):
            words = fold(group).split()
            for word in words:
                self.grammar.forms.setdefault(word, []).extend(w for w in words if w != word)

    def finish(self) -> None:
        """Check what can be told only from the whole grammar."""
        grammar = self.grammar
        entries = [entry for listed in grammar.words.values() for entry in listed]
        entries += (e for listed in grammar.templates.values() for t in listed for e in t.entries)
        made = {entry.category for entry in entries} | {r.mother for r in grammar.rules.values()}
        for name, rule in grammar.rules.items():
            for place, daughter in enumerate(rule.daughters, 1):
                for category in sorted((daughter.categories or {f"X{place}"}) - made):
                    raise GrammarError(
                        f"{self._rule_places[name]}{unknown('category', category, made)}"
                    )
        if grammar.start not in made:
            raise GrammarError(
                f"{self._start_where}{unknown('start category', grammar.start, made)}"
            )
        for (package, name), where in self._package_places.items():
            rule, numbers = grammar.rules[name], grammar.packages[package].relaxes[name].numbers
            for number in numbers:
                if number in rule.necessary or number not in _numbers(rule):
                    raise GrammarError(f"{where}constraint {number} of “{name}” cannot be relaxed.")


def _check_format(number: str) -> None:
    if number != str(FORMAT):
        raise Mistake(
            f"this release reads format {FORMAT}, not “{number}”. A later release may be needed."
        )


def _numbers(rule: Production) -> set[int]:
    return rule.necessary | {c.number for c in rule.constraints if c.number is not None}


def _first_word(line: str) -> tuple[str, str]:
    first, *rest = line.split(maxsplit=1)
    return first, "".join(rest)


def _halves(text: str, example: str) -> tuple[str, str]:
    """What stands before and after the colon. The first character is never it: ":" is a word."""
    at = (text + " ").find(": ", 1)
    if at < 0:
        raise Mistake(f"expected a colon and a space, as in “{example}”.")
    return text[:at].strip(), text[at + 1 :].strip()


def _number(text: str) -> float:
    if not re.fullmatch(r"[0-9]+(\.[0-9]+)?", text) or float(text) > HIGHEST_NUMBER:
        raise Mistake(f"expected a number from 0 to {HIGHEST_NUMBER}, but found “{text}”.")
    return float(text)


def _tags(names: Iterable[str]) -> tuple[str, ...]:
    tags = tuple(names)
    for tag in tags:
        if tag not in TAGS:
            raise unknown("tag", tag, TAGS)
    return tags
