"""Repeats the experiment of Mellish (1989) and Kato (1994), and prints cycles as their tables do.

    python -m tools.recovery_benchmark [--sentences 30] [--seed 1]

Random sentences of 6, 9 and 12 words are drawn from a small grammar and given one error each.
"""

from __future__ import annotations

import argparse
import random
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from statistics import fmean

from ea_plugins.recovery.search import Backbone, Found, Kato, Mellish, Problem, Search

RULES = """
S -> NP VP | Adv S | SBar S | S Conj S | Aux NP VP | Wh Aux NP VGap
SBar -> Sub S
NP -> Det Nom | Name | Pron | Plural | NP Conj NP | NP PP | NP Rel
Nom -> N | AP Nom | Plural
AP -> Adj | Deg Adj
PP -> P NP
Rel -> Wh VP | Wh NP VGap
VP -> Vi | Vt NP | Vd NP NP | Vs That S | Vc To VP | Be AP | Be NP | Aux VP
VP -> VP PP | VP Adv | VP SBar
VGap -> Vt | Vd NP | Vi P | Vc To VGap
"""
WORDS = """
Det: the a her that
N: miller boat river rope watch light
Plural: boats ropes rows
Name: Ada Tom
Pron: she her that
Adj: old light fast
Deg: very
Adv: fast today
P: by on to before
Sub: before if
Conj: and
Wh: who that
That: that
To: to
Aux: will has
Be: is
Vi: sleeps rows watch
Vt: has rows watch light
Vd: gives
Vs: says knows
Vc: wants
"""
LENGTHS = (6, 9, 12)
UNKNOWN = "zzz"

Words = list[str]


def read_grammar() -> tuple[Backbone, dict[str, Words]]:
    """The grammar, and the words of each lexical category."""
    rules = []
    for line in RULES.strip().splitlines():
        mother, expansions = line.split(" -> ")
        rules += [(mother, tuple(daughters.split())) for daughters in expansions.split(" | ")]
    lines = (line.split(": ") for line in WORDS.strip().splitlines())
    words = {category: listed.split() for category, listed in lines}
    return Backbone("S", rules, words), words


GRAMMAR, LEXICON = read_grammar()
VOCABULARY = sorted({word for words in LEXICON.values() for word in words})


def generate(length: int, chance: random.Random) -> Words:
    """Expand the start symbol at random until it happens to give a sentence of this length."""
    while True:
        words, waiting = [], [GRAMMAR.start]
        while waiting and len(words) + len(waiting) <= length:
            category = waiting.pop()
            if category in LEXICON:
                words.append(chance.choice(LEXICON[category]))
            else:
                waiting += reversed(chance.choice(GRAMMAR.expansions[category]))
        if not waiting and len(words) == length:
            return words


def parse_bottom_up(words: Words) -> tuple[list[Found], int]:
    """Left-corner chart parsing with no top-down filter: the inactive edges, and the cycles."""
    agenda: list[tuple[str, int, int, tuple[str, ...]]] = [
        (category, at, at + 1, ())
        for at, word in enumerate(words)
        for category, members in LEXICON.items()
        if word in members
    ]
    chart = {}
    stops: dict[tuple[str, int], list[int]] = defaultdict(list)
    waiting: dict[tuple[str, int], list[tuple[str, int, tuple[str, ...]]]] = defaultdict(list)
    while agenda:
        category, first, stop, needs = edge = agenda.pop()
        if edge in chart:
            continue
        chart[edge] = not needs
        if needs:
            waiting[needs[0], stop].append((category, first, needs[1:]))
            agenda += ((category, first, end, needs[1:]) for end in stops[needs[0], stop])
        else:
            stops[category, first].append(stop)
            agenda += ((c, start, stop, rest) for c, start, rest in waiting[category, first])
            uses = GRAMMAR.uses.get(category, ())
            agenda += ((mother, first, stop, after) for mother, before, after in uses if not before)
    return [Found(*edge[:3]) for edge, inactive in chart.items() if inactive], len(chart)


def _spliced(dropped: int, added: Sequence[str]) -> Callable[[Words, random.Random], Words]:
    def spoil(words: Words, chance: random.Random) -> Words:
        at = chance.randint(0, len(words) - dropped)
        return words[:at] + ([chance.choice(added)] if added else []) + words[at + dropped :]

    return spoil


ERRORS = {
    "Delete one word": _spliced(1, ()),
    "Add unknown word": _spliced(0, [UNKNOWN]),
    "Add known word": _spliced(0, VOCABULARY),
    "Substitute unknown word": _spliced(1, [UNKNOWN]),
    "Substitute known word": _spliced(1, VOCABULARY),
}


def ill_formed(
    error: str, length: int, chance: random.Random
) -> Iterator[tuple[Problem, int, int]]:
    """Problems, with the bottom-up cycles of the spoilt sentence and of the correct one.

    A spoilt sentence that still parses is passed over, since it would flatter both methods.
    """
    while True:
        correct = generate(length, chance)
        words = ERRORS[error](correct, chance)
        found, cycles = parse_bottom_up(words)
        if (GRAMMAR.start, 0, len(words)) not in found:
            yield Problem(GRAMMAR, len(words), found), cycles, parse_bottom_up(correct)[1]


def measure(search: Search) -> tuple[int, ...]:
    """Bidirectional cycles, solutions, and the later cycles to the first, the last and the end."""
    solutions = list(search.solutions())
    before = search.bidirectional_cycles if isinstance(search, Kato) else 0
    first, last = solutions[0].cycle - before, solutions[-1].cycle - before
    return before, len(solutions), first, last, search.cycles - before


def table(method: type[Search], sentences: int, seed: int) -> Iterator[str]:
    """A table in Markdown. The last column is all the work over that of the correct parse."""
    chance = random.Random(seed)
    last = "LR" if method is Kato else "TD"
    yield f"| Error | Length | BU | BD | Solutions | First | Last | {last} | Times |"
    yield "|---|" + "--:|" * 8
    for length in LENGTHS:
        cycles = fmean(parse_bottom_up(generate(length, chance))[1] for _ in range(sentences))
        yield f"| None | {length} | {cycles:.0f} | | | | | | 1.0 |"
    ratios = []
    for error in ERRORS:
        for length in LENGTHS:
            cases = zip(range(sentences), ill_formed(error, length, chance), strict=False)
            rows = [(*cycles, *measure(method(problem))) for _, (problem, *cycles) in cases]
            up, correct, both, solutions, first, final, down = map(fmean, zip(*rows, strict=True))
            ratios.append((up + both + down) / correct)
            yield (
                f"| {error} | {length} | {up:.0f} | {both:.0f} | {solutions:.1f} "
                f"| {first:.0f} | {final:.0f} | {down:.0f} | {ratios[-1]:.1f} |"
            )
    yield f"\n{method.__name__}: {fmean(ratios):.1f} times on average, {max(ratios):.1f} at most.\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--sentences", type=int, default=30, help="how many for each row")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    if options.sentences < 1:
        parser.error("--sentences must be at least 1")
    rules = sum(map(len, GRAMMAR.expansions.values()))
    print(f"{rules} rules and {len(VOCABULARY)} words; {options.sentences} sentences a row.\n")
    for method in (Mellish, Kato):
        print(*table(method, options.sentences, options.seed), sep="\n")


if __name__ == "__main__":
    main()
