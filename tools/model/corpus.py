"""The training sentences: the teacher's labelled prose and the treebanks, in our scheme.

python -m tools.model.corpus WORK/labelled-0.tsv     writes WORK/labelled-0.pickle
"""

from __future__ import annotations

import lzma
import pickle
import sys
import zlib
from array import array
from collections.abc import Iterator
from pathlib import Path

from .scheme import Labelled, Word, from_teacher, from_universal, in_our_tokens

#: A sentence in a few hundred bytes, so that a million fit in memory.
Packed = tuple[str, bytes]


def pack(sentence: Labelled) -> Packed:
    numbers = array("b", sentence.tags + sentence.heads + sentence.relations)
    return "\t".join(sentence.words), numbers.tobytes()


def unpack(packed: Packed) -> Labelled:
    words, numbers = packed[0].split("\t"), array("b", packed[1]).tolist()
    size = len(words)
    return Labelled(words, numbers[:size], numbers[size : 2 * size], numbers[2 * size :])


def labelled_prose(path: Path) -> Iterator[Labelled]:
    with path.open(encoding="utf-8", newline="\n") as lines:
        for line in lines:
            if not line.endswith("\n"):
                return
            text, *labels = line[:-1].split("\t")
            rows = [label.split(" ") for label in labels]
            words = [
                Word(at := int(start), text[at : at + int(size)], tag, relation)
                for start, size, tag, _, relation in rows
            ]
            for word, row in zip(words, rows, strict=True):
                word.head = None if word.relation == "ROOT" else words[int(row[3])]
            from_teacher(words)
            yield in_our_tokens(text, words)


def treebank(data: Path, *, held_out: bool) -> Iterator[tuple[str, Labelled]]:
    """Sentences with gold trees. One document in ten is kept out of training."""
    for path in sorted(data.glob("treebanks/*.conllu.xz")):
        wanted = False
        for entry in lzma.decompress(path.read_bytes()).decode().strip().split("\n\n"):
            lines = entry.split("\n")
            for line in lines:
                if line.startswith("# newdoc"):
                    wanted = (zlib.crc32(line.encode()) % 10 == 0) == held_out
            if wanted and (sentence := _gold_sentence(lines)):
                yield sentence


def _gold_sentence(lines: list[str]) -> tuple[str, Labelled] | None:
    text = next(line[9:] for line in lines if line.startswith("# text = "))
    rows = [row for row in (line.split("\t") for line in lines) if row[0].isdigit()]
    words, at = [], 0
    for row in rows:
        at = text.find(row[1], at)
        if at < 0 or len(rows) > 100:
            return None
        words.append(Word(at, row[1], row[4], row[7]))
        at += len(row[1])
    for word, row in zip(words, rows, strict=True):
        word.head = words[int(row[6]) - 1] if row[6] != "0" else None
    from_universal(words)
    labelled = in_our_tokens(text, words)
    return (text, labelled) if len(labelled.words) <= 100 else None


if __name__ == "__main__":
    source = Path(sys.argv[1])
    sentences = [pack(sentence) for sentence in labelled_prose(source)]
    source.with_suffix(".pickle").write_bytes(pickle.dumps(sentences))
