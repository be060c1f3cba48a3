"""Fuzz the grammar loader, the tokeniser and the compiled chart.

    python -m tools.fuzz --seconds 120

Each case depends only on its target and seed. `--target chart --seed 17 --cases 1` repeats one.
A case that crashes or hangs the process is named in the file given by `--last`.

The chart is compiled without bounds checks, and they would not cover its raw pointers anyway. To
see a stray access, fuzz a scratch copy that has both them and AddressSanitizer:

    copy=$(mktemp -d) && cp -r editors_assistant tools grammars setup.py "$copy" && cd "$copy"
    sed -i 's/boundscheck=False/boundscheck=True/' editors_assistant/*/*.pyx
    CFLAGS='-O1 -g -fsanitize=address' LDFLAGS=-fsanitize=address python -c \\
        'from Cython.Build.Cythonize import main; main(["-if", "-j1", "editors_assistant/*/*.pyx"])'
    LD_PRELOAD=$(gcc -print-file-name=libasan.so) ASAN_OPTIONS=detect_leaks=0 \\
        PYTHONMALLOC=malloc python -m tools.fuzz --seconds 120
"""

from __future__ import annotations

import argparse
import faulthandler
import itertools
import math
import shutil
import sys
import tempfile
import time
import traceback
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from random import Random

import numpy as np

from editors_assistant.base.errors import EditorsAssistantError
from editors_assistant.model.labels import RELATIONS, TAGS
from editors_assistant.model.prices import Changes, Floats, Prices
from editors_assistant.parsing.notation import read_grammar
from editors_assistant.parsing.parser import Parser
from editors_assistant.text.sentences import split_sentences
from editors_assistant.text.tokens import tokenise

GRAMMARS = Path(__file__).parent.parent / "grammars"
#: A case that takes longer than this many seconds is taken to hang.
PATIENCE = 10

_PIECES = (
    *"the a an dogs dog is were who and of Mr U.S e.g etc I 1,000 3.5 $ % www. http:// @".split(),
    *".,;:!?'\"‘’“”()[]-–—…/&_ \t\n\r\0\u00a0\u00ad\u0301\u200b\u2028\ufeff\ufffcİß²😀",
    *" " * 12,
)
_SYNTAX = ("", *": * ( ) < > = | -> # X0 X9 <X1> 0 -1 1e9 ² 99999999999 \0 rule include".split())
_SENTENCES = ("The dogs barks at a owl.", "She and me have went home, (he said).", "“Who?”", "")
_ODD_PRICES = (math.nan, math.inf, -math.inf, -1e30, 1e30, -5.0)


def fuzz_tokens(chance: Random, folder: Path) -> None:
    """Tokens hold all the text but its spaces, and sentences hold all the tokens."""
    text = "".join(
        chance.choice(_PIECES) if chance.random() < 0.9 else chr(chance.randrange(0x110000))
        for _ in range(chance.randrange(200))
    )
    tokens = tokenise(text)
    assert all(token.text and text[token.start : token.end] == token.text for token in tokens), text
    assert all(one.end <= two.start for one, two in itertools.pairwise(tokens)), text
    assert "".join("".join(token.text for token in tokens).split()) == "".join(text.split()), text
    assert [token for sentence in split_sentences(tokens) for token in sentence] == tokens, text


def fuzz_grammar(chance: Random, folder: Path) -> None:
    """The English grammar with a few slips in it is either refused or can be parsed with."""
    shutil.copytree(GRAMMARS, folder, dirs_exist_ok=True)
    file = chance.choice(sorted(folder.glob("*.patr")))
    lines = file.read_text(encoding="utf-8").splitlines()
    for _ in range(chance.randint(1, 2)):
        at = chance.randrange(len(lines))
        lines[at] = _mutated(lines[at], chance.choice(lines), chance)
    file.write_text("\n".join(lines), encoding="utf-8")
    try:
        parser = Parser(read_grammar([folder / "english.patr"]), chance.randint(0, 3))
    except EditorsAssistantError:
        return
    _parse(parser, chance.choice(_SENTENCES), chance)


def _mutated(line: str, other: str, chance: Random) -> str:
    words = line.split(" ")
    words[chance.randrange(len(words))] = chance.choice([*_SYNTAX, *other.split() * 3])
    cut = chance.randint(0, len(line))
    slips = ("", other, line[:cut], line[:cut] + line[cut + 1 :], line[:cut] + other[cut:])
    return chance.choice([*slips, *[" ".join(words)] * 3])


def fuzz_chart(chance: Random, folder: Path) -> None:
    """Any small grammar, cycles and all, gives well-formed trees at any prices."""
    file = folder / "random.patr"
    file.write_text(_random_grammar(chance), encoding="utf-8")
    parser = Parser(read_grammar([file]), chance.randint(0, 2))
    for _ in range(4):
        length = chance.choice([0, 1, 2, 3, 5, 8, 13] * 4 + [60, 250])
        words = chance.choices(["a", "b", "s", '"', "unknown"], [30, 30, 30, 3, 1], k=length)
        _parse(parser, " ".join(words), chance)


def _random_grammar(chance: Random) -> str:
    lines = ["feature <num>: sg pl", "category S A B: <num>", 'transparent "']
    for word in "sab":
        for category in (word.upper(), chance.choice("SAB")):
            value = chance.choice(["", "<num> = sg", "<num> = pl"])
            lines.append(f"word {word}: {category}/{chance.choice(['NN', 'VB'])} {value}")
    relations = chance.choice([[""], [":nsubj", ":conj", ":other"]])
    for number in range(chance.randint(1, 12)):
        size = chance.choice([1, 1, 2, 2, 2, 3, 4])
        daughters = [chance.choice("SAB") + chance.choice(relations) for _ in range(size)]
        daughters = [f"({one})" if chance.random() < 0.1 else one for one in daughters]
        daughters[chance.randrange(size)] = chance.choice("SAB") + "*"
        lines += [
            f"rule r{number}: {chance.choice('SAB')} -> {' '.join(daughters)}",
            f"  1 <X{chance.randint(0, size)} num> = <X{chance.randint(0, size)} num>",
            f"weight r{number}: {chance.choice([0, 0, 0.5, 3, 100])}",
        ]
        if chance.random() < 0.4:
            lines += [f"package p{chance.randrange(3)}", f"  relax r{number}: 1"]
            lines += [f"  price {chance.choice([0, 1, 100])}", "  edits change"]
    return "\n".join(lines)


def _random_prices(length: int, chance: Random) -> Prices:
    numbers = np.random.default_rng(chance.getrandbits(32))
    scale, oddness = chance.choice([0, 0.3, 5]), chance.choice([0, 0, 0.05, 1])

    def table(width: int) -> Floats:
        prices = numbers.random((length, width)) * scale
        odd = numbers.random(prices.shape) < oddness
        prices[odd] = numbers.choice(_ODD_PRICES, odd.sum())
        return prices.astype(np.float32)

    with np.errstate(all="ignore"):
        edits = Changes.of(table(2), ["keep", "change"], {"keep": 0, "change": 1})
    return Prices(table(len(TAGS)), table(len(RELATIONS)), table(length), edits)


def _parse(parser: Parser, sentence: str, chance: Random) -> None:
    tokens = tokenise(sentence)
    chart = parser.parse(tokens, _random_prices(len(tokens), chance), strict=chance.random() < 0.3)
    found = list(chart.constituents())
    for constituent in (*chance.sample(found, min(5, len(found))), *filter(None, [chart.best])):
        leaves = [node.index for node in chart.tree(constituent).walk() if not node.children]
        first, last = chart.words[constituent.first], chart.words[constituent.stop - 1]
        assert leaves == list(range(first, last + 1)), sentence
        assert bool(chart.faults(constituent)) == bool(constituent.faults), sentence


TARGETS: dict[str, Callable[[Random, Path], None]] = {
    "tokens": fuzz_tokens,
    "grammar": fuzz_grammar,
    "chart": fuzz_chart,
}


def _passes(target: str, seed: int) -> bool:
    faulthandler.dump_traceback_later(PATIENCE, exit=True)
    try:
        with tempfile.TemporaryDirectory() as folder:
            TARGETS[target](Random(seed), Path(folder))
    except Exception:
        print(f"--target {target} --seed {seed}\n{traceback.format_exc(-2)}", flush=True)
        return False
    finally:
        faulthandler.cancel_dump_traceback_later()
    return True


def main() -> None:
    parser = argparse.ArgumentParser(description="Fuzz the grammar loader, tokeniser and chart.")
    parser.add_argument("--seconds", type=float, default=60, help="shared among the targets")
    parser.add_argument("--target", choices=TARGETS, action="append")
    parser.add_argument("--seed", type=int, default=0, help="that of the first case")
    parser.add_argument("--cases", type=int, default=sys.maxsize, help="the most for each target")
    parser.add_argument("--last", type=Path, help="a file that names the case in hand")
    arguments = parser.parse_args()
    targets, failed = arguments.target or list(TARGETS), False
    for target in targets:
        deadline = time.monotonic() + arguments.seconds / len(targets)
        outcomes: Counter[bool] = Counter()
        while time.monotonic() < deadline and outcomes.total() < arguments.cases:
            seed = arguments.seed + outcomes.total()
            if arguments.last:
                arguments.last.write_text(f"--target {target} --seed {seed}\n", encoding="utf-8")
            outcomes[_passes(target, seed)] += 1
        print(f"{target}: {outcomes.total()} cases, {outcomes[False]} failed", flush=True)
        failed = failed or False in outcomes
    sys.exit(failed)


if __name__ == "__main__":
    main()
