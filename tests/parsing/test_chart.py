import math
import random
from functools import cache

import pytest

from editors_assistant.parsing.parser import BUDGET


def random_grammar(chance):
    """Rules as (mother, daughters, head, weight). Unary rules go one way, so brute force ends."""
    rules = [("S", ("A",), 0, 1), ("A", ("B",), 0, 0)]
    for _ in range(7):
        daughters = tuple(chance.choices("SAB", k=chance.choice([2, 2, 3])))
        rules.append(
            (chance.choice("SAB"), daughters, chance.randrange(len(daughters)), chance.randrange(4))
        )
    return rules


def cheapest(rules, words):
    @cache
    def sequence(categories, first, stop):
        if len(categories) > 1:
            splits = range(first + 1, stop)
            costs = (
                sequence(categories[:1], first, at) + sequence(categories[1:], at, stop)
                for at in splits
            )
            return min(costs, default=math.inf)
        lexical = 0 if words[first:stop] == [categories[0].lower()] else math.inf
        return min(
            [lexical, *(w + sequence(d, first, stop) for m, d, _, w in rules if m == categories[0])]
        )

    return sequence(("S",), 0, len(words))


@pytest.mark.parametrize("seed", range(25))
def test_the_chart_finds_the_cheapest_parse_that_brute_force_does(charts, seed):
    chance = random.Random(seed)
    rules = random_grammar(chance)
    lines = ["word a: A", "word b: B"]
    for number, (mother, daughters, head, weight) in enumerate(rules):
        marked = " ".join(d + "*" * (at == head) for at, d in enumerate(daughters))
        lines += [f"rule r{number}: {mother} -> {marked}", f"weight r{number}: {weight}"]
    parse = charts("\n".join(lines))
    for _ in range(12):
        words = chance.choices("ab", k=chance.randint(1, 7))
        chart = parse(" ".join(words))
        assert (chart.best.cost if chart.best else math.inf) == cheapest(rules, words)
        if chart.best:
            leaves = [
                node.token.text for node in chart.tree(chart.best).walk() if not node.children
            ]
            assert leaves == words


def test_a_unary_cycle_ends(charts):
    chart = charts("""
        rule up: S -> A
        rule down: A -> S
        rule self: A -> A
        word a: A
    """)("a")
    assert [node.label for node in chart.tree(chart.best).walk()] == ["S", "A"]


@pytest.mark.parametrize("arc", [-math.inf, -1e30, math.inf, math.nan])
def test_no_price_overflows_a_cost(charts, arc):
    parse = charts("""
        rule pair: S -> S* S:conj
        word a: S
    """)
    costs = [constituent.cost for constituent in parse("a a a", arc).constituents()]
    assert costs
    assert all(0 <= cost < 100 for cost in costs)


def test_work_stops_at_the_budget(charts):
    chart = charts("""
        rule left: S -> S* S
        rule right: S -> S S*
        word a: S
    """)("a " * 120)
    assert chart.best is None
    assert BUDGET <= len(chart) < 1.1 * BUDGET


def test_quotation_marks_are_passed_over_but_stay_in_the_tree(charts):
    chart = charts("""
        transparent "
        rule pair: S -> A* A
        word a: A
    """)("a “a”")
    assert [child.token.text for child in chart.tree(chart.best).children] == ["a", "“", "a"]
