"""How much the grammar parses, and where it breaks.

    python -m tools.coverage prose FILE...    the share parsed strictly, and the commonest breaks
    python -m tools.coverage subjects DATA    subject heads, against treebank sentences held out

FILE has a paragraph to a line, and may be .xz, or .jsonl with a "text" in each row.
"""

from __future__ import annotations

import argparse
import json
import lzma
import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

from editors_assistant.analysis.passage import Passage, Sentence
from editors_assistant.base.document import Block
from editors_assistant.engine.analyser import Analyser
from editors_assistant.engine.session import Session
from editors_assistant.model.labels import RELATION_IDS, TAGS
from editors_assistant.parsing.tree import Node

from .model.corpus import treebank
from .model.scheme import FINITE


def paragraphs(path: Path) -> list[str]:
    data = path.read_bytes()
    lines = (lzma.decompress(data) if path.suffix == ".xz" else data).decode().split("\n")
    return [json.loads(line)["text"] if path.suffix == ".jsonl" else line for line in lines if line]


def analysed(texts: Iterable[str], analyser: Analyser, *, split: bool = True) -> Iterator[Sentence]:
    texts = iter(texts)
    while passages := [Passage(Block.plain(text), analyser) for text in islice(texts, 100)]:
        for passage in passages if not split else ():
            passage.sentences = [Sentence(passage, passage.tokens)]
        analyser.prepare(passages, "tree")
        for passage in passages:
            yield from passage.sentences


def break_in(sentence: Sentence) -> tuple[str, str]:
    """The kind of failure, and the sentence marked to show it.

    The first seam beside a fitted parse's head is usually where the grammar failed (Jensen et al.).
    """
    tree = sentence.tree
    if tree.label != "FITTED":
        relaxed = next((node for node in tree.walk() if node.relaxed), tree)
        return f"relaxed {relaxed.rule}", f"{sentence.slice(relaxed.span)} IN {sentence.text}"
    pieces = [piece for piece in tree.children if piece.label != "Mark"] or list(tree.children)
    at = next((at for at, piece in enumerate(pieces) if piece.relation == "head"), 0)
    near = pieces[max(at - 2, 0) : at + 1] if at else pieces[:3]
    kind = " ".join(piece.label + "*" * (piece.relation == "head") for piece in near)
    return kind, " ".join(f"[{piece.label} {sentence.slice(piece.span)}]" for piece in pieces)


def report_prose(sentences: Iterable[Sentence], kinds: int, examples: int) -> None:
    methods: Counter[str] = Counter()
    breaks = defaultdict(list)
    for sentence in sentences:
        methods[sentence.parse.method] += 1
        if sentence.parse.method != "strict":
            kind, marked = break_in(sentence)
            breaks[kind].append(marked)
    for kind, found in sorted(breaks.items(), key=lambda item: -len(item[1]))[:kinds]:
        print(
            f"{len(found)}  {kind}",
            *sorted(found, key=len)[len(found) // 4 :][:examples],
            sep="\n      ",
        )
    shares = (f"{method} {count / methods.total():.1%}" for method, count in methods.most_common())
    print(f"{methods.total()} sentences:", ", ".join(shares))


def subjects(tree: Node) -> dict[int, int]:
    """Each verb's subject, by the places of their head words."""
    return {node.index: child.index for node in tree.walk() if (child := node.child("subj"))}


def report_subjects(data: Path, analyser: Analyser, examples: int) -> None:
    texts, golds = zip(*treebank(data, held_out=True), strict=True)
    total, misses = 0, []
    for sentence, gold in zip(analysed(texts, analyser, split=False), golds, strict=True):
        found = subjects(sentence.tree)
        for at, (verb, relation) in enumerate(zip(gold.heads, gold.relations, strict=True)):
            if (
                relation == RELATION_IDS["subj"]
                and gold.tags[verb] >= 0
                and TAGS[gold.tags[verb]] in FINITE
            ):
                total += 1
                if found.get(verb) != at:
                    got = gold.words[found[verb]] if verb in found else "none"
                    miss = f"{gold.words[at]} {gold.words[verb]}, but found {got}"
                    misses.append(f"{miss}: {sentence.text}")
    print(*random.Random(1).sample(misses, min(examples, len(misses))), sep="\n")
    print(f"{total} finite verbs with a subject: {1 - len(misses) / total:.1%} right")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("measure", choices=["prose", "subjects"])
    parser.add_argument("paths", type=Path, nargs="+")
    parser.add_argument("--rulebase", help="one that names your grammar")
    parser.add_argument("--sample", type=int, help="paragraphs to draw from each file")
    parser.add_argument("--kinds", type=int, default=20)
    parser.add_argument("--examples", type=int, default=3)
    args = parser.parse_args()
    analyser = Session(args.rulebase).engine().blocks.analyser
    if args.measure == "subjects":
        report_subjects(args.paths[0], analyser, args.examples)
        return
    texts = []
    for found in map(paragraphs, args.paths):
        texts += (
            random.Random(1).sample(found, min(args.sample, len(found))) if args.sample else found
        )
    report_prose(analysed(texts, analyser), args.kinds, args.examples)


if __name__ == "__main__":
    main()
