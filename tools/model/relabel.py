"""Label prose with the shipped model, so that its training can go on over more of it.

    python -m tools.model.relabel DATA WORK --part 0/2        writes WORK/relabelled-0.pickle

A sentence is listed as often as it should be seen. Those that the model wrongly wants to change
are listed more often, so that it learns from its own false alarms.
"""

from __future__ import annotations

import argparse
import pickle
import random
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from editors_assistant.model.network import network
from editors_assistant.model.prices import Prices
from editors_assistant.text.sentences import split_sentences
from editors_assistant.text.tokens import tokenise

from .corpus import Packed, pack
from .prose import runs
from .scheme import UNKNOWN, Labelled

#: How many times each source is seen. Under 1, it is the share that is sampled.
SIGHTS = {
    "technical": 3.0,
    "textbooks": 1.6,
    "fiction": 1.2,
    "oanc": 1.0,
    "speeches": 0.6,
    "novels": 0.15,
    "wikipedia": 0.1,
}
#: Nobody has proofread these, so what the model is sure is wrong there often is.
UNPROOFED = {"technical", "wikipedia"}
#: The prices under which an edit is an alarm, and a sure one; how many more sights an alarm earns.
ALARM, SURE, MORE_SIGHTS = -2.0, -6.0, 1.5
#: A head is left unlabelled if another comes within this many nats of it.
CLOSE = 0.4
LONGEST = 60


def labelled(words: list[str], prices: Prices) -> Labelled:
    is_clear = (prices.arcs < CLOSE).sum(axis=1) == 1
    heads = np.where(is_clear, prices.arcs.argmin(axis=1), UNKNOWN)
    tags, relations = prices.tags.argmin(axis=1), prices.relations.argmin(axis=1)
    return Labelled(words, tags.tolist(), heads.tolist(), relations.tolist())


def sightings(source: str, paragraphs: list[str], chance: random.Random) -> Iterator[Packed]:
    sentences = [
        [token.text for token in tokens]
        for paragraph in paragraphs
        if chance.random() < SIGHTS[source]
        for tokens in split_sentences(tokenise(paragraph))
        if 2 <= len(tokens) <= LONGEST
    ]
    for words, prices in zip(sentences, network().price(sentences, LONGEST), strict=True):
        alarms = (*prices.edits_under(ALARM), *prices.gaps_under(ALARM))
        lowest = min((price for _, _, price in alarms), default=0.0)
        sights = max(SIGHTS[source], 1.0)
        if source not in UNPROOFED:
            sights += MORE_SIGHTS * (lowest < ALARM)
        elif lowest < SURE:
            continue
        yield from [pack(labelled(words, prices))] * int(sights + chance.random())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("work", type=Path)
    parser.add_argument("--part", default="0/1")
    args = parser.parse_args()
    part, parts = map(int, args.part.split("/"))
    chance, seen, sentences = random.Random(part), set(), []
    for number, (source, paragraphs) in enumerate(runs(args.data, kept_back=False)):
        # Templates repeat whole paragraphs.
        fresh = [p for p in paragraphs if hash(p) not in seen]
        seen.update(map(hash, paragraphs))
        if number % parts == part:
            sentences += sightings(source, fresh, chance)
    (args.work / f"relabelled-{part}.pickle").write_bytes(pickle.dumps(sentences))


if __name__ == "__main__":
    main()
