"""The compiled unifier against a plain, general one, on random rules and structures."""

import copy
import random

import pytest

from editors_assistant.parsing._unify import apply_rule
from editors_assistant.parsing.tables import Tables

VALUES = ["a", "b", "c"]
LEAVES = ["agr num", "agr person", "subject agr num", "subject agr person", "case"]
BRANCHES = ["agr", "subject agr"]


class Structure:
    """A feature structure as a graph: a set of values, or arcs to other structures."""

    def __init__(self):
        self.forward, self.values, self.arcs = None, set(VALUES), {}

    def resolved(self):
        return self.forward.resolved() if self.forward else self

    def at(self, path):
        node = self.resolved()
        for step in path.split():
            node = node.arcs.setdefault(step, Structure()).resolved()
        return node


def unify(one, other):
    one, other = one.resolved(), other.resolved()
    if one is other:
        return True
    other.forward = one
    one.values &= other.values
    return bool(one.values) and all(unify(one.at(step), node) for step, node in other.arcs.items())


def solve(frame, equations):
    def side(term):
        if isinstance(term, str):
            return frame.at(term)
        atom = Structure()
        atom.values = set(term)
        return atom

    return all(unify(side(left), side(right)) for left, right in equations)


def reference(daughters, necessary, packages):
    """Figure 7 of Douglas and Dale."""
    frame = Structure()
    frame.arcs = {f"X{place}": copy.deepcopy(d) for place, d in enumerate(daughters, 1)}
    if not solve(frame, necessary):
        return None
    relaxed = []
    for number, package in enumerate(packages):
        trial = copy.deepcopy(frame)
        if solve(trial, package):
            frame = trial
        else:
            relaxed.append(number)
    return frame.at("X0"), relaxed


def random_equation(chance, places):
    def path(options):
        return f"X{chance.randrange(places)} {chance.choice(options)}"

    return chance.choice(
        [
            (path(LEAVES), path(LEAVES)),
            (path(BRANCHES), path(BRANCHES)),
            (path(LEAVES), chance.sample(VALUES, chance.randint(1, 2))),
            (path(LEAVES), chance.sample(VALUES, 1)),
        ]
    )


def written(name, shape, groups):
    """A rule whose first group of equations is necessary, and whose others are packages."""
    lines = [f"rule {name}: {shape}"]
    for group, equations in enumerate(groups):
        for number, (left, right) in enumerate(equations):
            value = f"<{right}>" if isinstance(right, str) else "|".join(right)
            lines.append(f"  {100 * group + number} <{left}> = {value}")
    for group, equations in list(enumerate(groups))[1:]:
        numbers = " ".join(str(100 * group + number) for number in range(len(equations)))
        lines += [f"package {name}{group}", f"  relax {name}: {numbers}"]
    return lines


@pytest.mark.parametrize("seed", range(8))
def test_the_compiled_unifier_agrees_with_the_reference(grammar, seed):
    chance = random.Random(seed)
    rules = [
        [[random_equation(chance, 3) for _ in range(size)] for size in (5, 3, 2)] for _ in range(6)
    ]
    lines = [*(f"feature <{leaf}>: a b c" for leaf in LEAVES), "word w: S"]
    for number, groups in enumerate(rules):
        lines += written(f"r{number}x", "S -> S S", groups)
    tables = Tables(grammar("\n".join(lines)), level=1)
    # Mothers become daughters, so that re-entrancy is carried from rule to rule.
    known, outcomes = [(tables.blank, Structure())], set()
    for _ in range(120):
        number = chance.randrange(len(rules))
        flat, (compiled, plain) = (
            tables.rules[number],
            zip(*chance.choices(known, k=2), strict=True),
        )
        got = apply_rule(
            tables.blank, list(compiled), flat.necessary, flat.package_equations, flat.kept
        )
        expected = reference(plain, rules[number][0], rules[number][1:])
        assert (got is None) == (expected is None)
        outcomes.add(got and tuple(got[1]))
        if got:
            assert got[1] == expected[1]
            described = tables.describe(got[0])
            for leaf in LEAVES:
                assert set(described.get(leaf, VALUES)) == expected[0].at(leaf).values
            known.append((got[0], expected[0]))
    assert len(outcomes) > 1
