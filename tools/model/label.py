"""Label a sample of the prose with spaCy's small English parser, as training data for ours.

    python -m tools.model.label DATA WORK --teacher en_core_web_sm --part 0/2

Each output line is a sentence, then a tab and `offset length tag head relation` for each of the
teacher's tokens. The labels are a model's, and are never used to measure accuracy.
"""

from __future__ import annotations

import argparse
import lzma
import random
from collections.abc import Iterator
from pathlib import Path

from editors_assistant.text.sentences import split_sentences
from editors_assistant.text.tokens import tokenise

#: The share of each file's paragraphs to label: all of the modern, edited prose.
SHARES = {"textbooks": 1.0, "oanc": 1.0, "speeches": 1.0, "novels": 0.4, "wikipedia": 0.2}
LONGEST = 60


def sample(data: Path, part: int, parts: int) -> list[str]:
    """This part's paragraphs, shuffled so that a run cut short still gives a fair mixture."""
    chance = random.Random(1)
    paragraphs: list[str] = []
    for path in sorted(data.glob("prose/*.txt.xz")):
        share = SHARES.get(path.name.split(".")[0].split("-")[0], 0.0)
        with lzma.open(path, "rt", encoding="utf-8") as lines:
            paragraphs += (" ".join(line.split()) for line in lines if chance.random() < share)
    chance.shuffle(paragraphs)
    return paragraphs[part::parts]


def sentences(paragraphs: list[str]) -> Iterator[str]:
    for paragraph in paragraphs:
        for tokens in split_sentences(tokenise(paragraph)):
            if 2 <= len(tokens) <= LONGEST:
                yield paragraph[tokens[0].start : tokens[-1].end]


def main() -> None:
    import spacy

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("work", type=Path)
    parser.add_argument("--teacher", default="en_core_web_sm")
    parser.add_argument("--part", default="0/1")
    args = parser.parse_args()
    part, parts = map(int, args.part.split("/"))
    teacher = spacy.load(args.teacher, exclude=["ner", "lemmatizer", "attribute_ruler", "senter"])
    straight = str.maketrans("’‘“”", "''\"\"")

    def unsplit(text: str) -> tuple[spacy.tokens.Doc, str]:
        doc = teacher.make_doc(text.translate(straight))
        for token in doc[1:]:
            token.is_sent_start = False
        return doc, text

    docs = map(unsplit, sentences(sample(args.data, part, parts)))
    with (args.work / f"labelled-{part}.tsv").open("w", encoding="utf-8") as out:
        for doc, text in teacher.pipe(docs, as_tuples=True, batch_size=128):
            labels = (f"{t.idx} {len(t)} {t.tag_} {t.head.i} {t.dep_}" for t in doc)
            print(text, *labels, sep="\t", file=out)


if __name__ == "__main__":
    main()
