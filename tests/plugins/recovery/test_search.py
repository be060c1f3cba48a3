import random
from functools import cache

import pytest
from ea_plugins.recovery.search import METHODS, Backbone, Error, Found, Kind, Problem

MISSING, EXTRA, REPLACED = Kind


@pytest.fixture(params=METHODS.values(), ids=METHODS)
def method(request):
    return request.param


def backbone(text, lexical):
    rules = [rule.split() for rule in text.split(",")]
    return Backbone("S", [(mother, tuple(rest)) for mother, *rest in rules], lexical.split())


def chart(grammar, words):
    """Every constituent, by closure. A word is the set of its categories."""
    found = {Found(c, at, at + 1) for at, word in enumerate(words) for c in word}
    agenda = list(found)
    while agenda:
        category, first, stop = agenda.pop()
        for mother, before, after in grammar.uses.get(category, ()):
            firsts, stops = {first}, {stop}
            for sister in reversed(before):
                firsts = {e.first for e in found if e.category == sister and e.stop in firsts}
            for sister in after:
                stops = {e.stop for e in found if e.category == sister and e.first in stops}
            new = {Found(mother, i, j) for i in firsts for j in stops} - found
            found |= new
            agenda += new
    return sorted(found)


def problem(grammar, words, *more):
    return Problem(grammar, len(words), chart(grammar, words), *more)


def solved(method, grammar, text, *more):
    words = [word.split("/") for word in text.split()]
    return {s.errors for s in method(problem(grammar, words, *more)).solutions()}


def corrections(grammar, words, size, at=0, after_extra=False):
    """Each way to make `size` errors from `at` on, with the words that it leaves."""
    if not size:
        yield (), words[at:]
        return
    options = []
    if not after_extra:
        every = sorted({*grammar.expansions, *grammar.lexical})
        options += [(Error(at, MISSING, c), ((c,),), at) for c in every]
    if at < len(words):
        for errors, rest in corrections(grammar, words, size, at + 1):
            yield errors, (words[at], *rest)
        options.append((Error(at, EXTRA), (), at + 1))
        if not after_extra:
            options += [(Error(at, REPLACED, c), ((c,),), at + 1) for c in sorted(grammar.lexical)]
    for error, put, resume in options:
        for errors, rest in corrections(grammar, words, size - 1, resume, error.kind is EXTRA):
            yield (error, *errors), put + rest


def brute_force(grammar, words, sizes):
    parses = cache(lambda words: ("S", 0, len(words)) in chart(grammar, words))
    for size in sizes:
        yield {errors for errors, rest in corrections(grammar, words, size) if parses(rest)}


def random_case(seed):
    """Grammars with recursion, unary cycles and ambiguity, and some words that they lack."""
    chance = random.Random(seed)
    lexical = "abA" if seed % 3 == 0 else "abc"
    rules = [
        (mother, tuple(chance.choices("SABaabbc", k=chance.choice([1, 2, 2, 2, 3]))))
        for mother in "SSAAB"
    ]
    rules = [(m, tuple(d.replace("c", lexical[2]) for d in daughters)) for m, daughters in rules]
    words = tuple(
        tuple(chance.sample(lexical, chance.choice([0, 1, 1, 1, 1, 2])))
        for _ in range(chance.randint(1, 4))
    )
    return Backbone("S", rules, lexical), words


@pytest.mark.parametrize("seed", range(60))
def test_both_methods_list_just_the_minimal_solutions_that_brute_force_finds(seed):
    grammar, words = random_case(seed)
    expected = next(filter(None, brute_force(grammar, words, range(4))), set())
    for method in METHODS.values():
        found = [s.errors for s in method(problem(grammar, words, None, 3)).solutions()]
        assert sorted(found) == sorted(expected), method
        if expected:
            assert {s.errors for s in method(problem(grammar, words)).solutions()} == expected


@pytest.mark.parametrize("seed", range(120, 160))
def test_with_penalties_both_methods_find_the_cheapest_errors_on_offer(seed):
    grammar, words = random_case(seed)
    chance = random.Random(seed)
    singles = [errors[0] for errors, _ in corrections(grammar, words, 1)]
    penalties = {error: chance.randint(2, 6) for error in chance.sample(singles, len(singles) // 2)}
    priced = {
        errors: sum(penalties[error] for error in errors)
        for solutions in brute_force(grammar, words, range(3))
        for errors in solutions
        if all(error in penalties for error in errors)
    }
    expected = {errors for errors, price in priced.items() if price == min(priced.values())}
    for method in METHODS.values():
        found = {s.errors for s in method(problem(grammar, words, penalties, 2)).solutions()}
        assert found == expected, method


KATO = backbone(
    "S NP VP, NP NP C NP, NP N, NP Det N, VP VP PP, VP Vt NP, VP Vi, PP P NP", "N Det C P Vt Vi"
)


def test_the_example_of_katos_figure_3(method):
    assert solved(method, KATO, "Det N Vt/Vi N Det Det N") == {
        (Error(4, REPLACED, "P"),),
        (Error(4, REPLACED, "C"),),
    }


def test_a_whole_phrase_may_be_missing(method):
    assert (Error(3, MISSING, "NP"),) in solved(method, KATO, "N Vi P")


def test_an_extra_word_at_either_end(method):
    assert (Error(0, EXTRA),) in solved(method, KATO, "? Det N Vi")
    assert solved(method, KATO, "Det N Vi ?") == {(Error(3, EXTRA),)}


def test_errors_far_apart(method):
    solutions = solved(method, KATO, "Det ? Vt Det N P Det N C Det Det N P")
    assert {len(errors) for errors in solutions} == {3}
    assert (Error(1, REPLACED, "N"), Error(9, EXTRA), Error(13, MISSING, "NP")) in solutions


def test_a_sentence_that_parses_costs_nothing(method):
    search = method(problem(KATO, [["N"], ["Vi"]]))
    assert [s.errors for s in search.solutions()] == [()]
    assert search.cycles == 0


def test_work_stops_at_the_budget(method):
    search = method(problem(KATO, [[]] * 12), budget=40)
    list(search.solutions())
    assert search.cycles == 40
