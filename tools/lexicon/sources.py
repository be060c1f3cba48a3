"""Readers for the dictionaries and treebanks that the lexicon is derived from."""

from __future__ import annotations

import lzma
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

#: A word and its class: NN, VB, JJ or RB.
Key = tuple[str, str]


def unpacked(path: Path, encoding: str = "utf-8") -> str:
    return lzma.decompress(path.read_bytes()).decode(encoding, "replace")


@dataclass
class Paradigm:
    """A dictionary's line. Each slot lists the forms of one inflection, the usual one first."""

    lemma: str
    kind: str
    slots: list[list[str]]
    uncountable: bool = False


def twelve_dicts(path: Path) -> Iterator[Paradigm]:
    """The lines of 2of12id, without the words and forms that it marks as archaic or unusual."""
    for line in unpacked(path, "latin-1").splitlines():
        match = re.fullmatch(r"\+?([a-z]+) ([NVAI]): ?(.*)", re.sub(r" ?\{.*?\}", "", line))
        if match:
            slots = [
                re.findall(r"(?<![-@\w'])[a-z]+(?![\w'])", slot.replace("~", ""))
                for slot in match[3].split("  ")
            ]
            yield Paradigm(match[1], match[2], slots, "~" in match[3])


def agid(path: Path) -> Iterator[Paradigm]:
    """The lines of AGID, without what it marks as doubtful or rare."""
    for line in unpacked(path, "latin-1").splitlines():
        match = re.fullmatch(r"([A-Za-z]+) ([NVA])\??: (.*)", re.sub(r" \{.*?\}", "", line))
        if match:
            slots = [
                re.findall(r"(?:^|, )([A-Za-z]+)<?(?: [01][.\d]*)?(?=,|$)", slot)
                for slot in match[3].split(" | ")
            ]
            yield Paradigm(match[1], match[2], slots)


def scowl(folder: Path) -> dict[str, int]:
    """Each word and name as it is written, with the size of the smallest list that has it."""
    sizes: dict[str, int] = {}
    for path in sorted(folder.iterdir()):
        size = int(path.suffix[1:])
        if path.name.startswith(("special-hacker", "variant_3")):
            size = 95
        elif "variant_2" in path.name or "abbreviations" in path.name:
            size = max(size, 70)
        for word in path.read_text("utf-8").split():
            if not word.endswith("'s"):
                sizes[word] = min(size, sizes.get(word, size))
    return sizes


@dataclass
class Sense:
    """A WordNet sense: its lexicographer file, a verb's frames, and its count in SemCor."""

    topic: int
    frames: set[int]
    uses: int


def wordnet(folder: Path) -> dict[Key, list[Sense]]:
    """The senses of each lower-case word, commonest first."""
    uses: Counter[tuple[str, str, int]] = Counter()
    for line in (folder / "cntlist.rev").read_text().splitlines():
        key, rank, count = line.split()
        word, _, rest = key.partition("%")
        uses[word, rest[0].replace("5", "3"), int(rank)] = int(count)
    senses: dict[Key, list[Sense]] = defaultdict(list)
    files = [("noun", "NN", "1"), ("verb", "VB", "2"), ("adj", "JJ", "3"), ("adv", "RB", "4")]
    for name, tag, code in files:
        synsets = {line[:8]: line for line in (folder / f"data.{name}").read_text().splitlines()}
        for line in (folder / f"index.{name}").read_text().splitlines():
            word, *fields = line.split()
            if line[0] == " " or not re.fullmatch(r"[a-z]+(?:-[a-z]+)*", word):
                continue
            for number, offset in enumerate(fields[-int(fields[1]) :], 1):
                synset = synsets[offset].partition("|")[0]
                parts = synset.split()
                members = [w.partition("(")[0] for w in parts[4 : 4 + 2 * int(parts[3], 16) : 2]]
                if word in members:
                    frames = {
                        int(frame)
                        for frame, member in re.findall(r"\+ (\d\d) (\w\w)\b", synset)
                        if int(member, 16) in (0, members.index(word) + 1)
                    }
                    senses[word, tag].append(Sense(int(parts[1]), frames, uses[word, code, number]))
    return dict(senses)


def erg(path: Path) -> Iterator[tuple[str, str, list[str]]]:
    """Each one-word entry of the ERG: its stem, lexical type, and the words that it selects."""
    for entry in unpacked(path).split("\n\n"):
        match = re.search(r':= (\S+)_le &\s+\[ STEM < "([a-z-]+)" >', entry)
        if match:
            yield match[2], match[1], re.findall(r"--O?COMPKEY _([a-z]+)_p", entry)


def erg_countability(path: Path) -> Iterator[tuple[str, str]]:
    """The nouns that the ERG's later semantic interface marks as count or mass."""
    for word, sign in re.findall(r"_([a-z-]+)_n_\S+ : ARG0 x \{[^}]*IND ([+-])", unpacked(path)):
        yield word, "count" if sign == "+" else "mass"


def treebank_readings(folder: Path) -> Counter[tuple[str, str, str]]:
    """How often each form has each lemma and tag, leaving out the words marked as typos."""
    readings: Counter[tuple[str, str, str]] = Counter()
    for path in sorted(folder.glob("*.conllu.xz")):
        for line in unpacked(path).splitlines():
            row = line.split("\t")
            if len(row) == 10 and row[0].isdigit() and not re.search("Typo|Abbr", row[5]):
                readings[row[1].lower(), row[2].lower(), row[4]] += 1
    return readings


def first_phones(path: Path) -> dict[str, set[str]]:
    """The sounds that each word of the CMU dictionary can begin with."""
    phones: dict[str, set[str]] = defaultdict(set)
    for line in path.read_text().splitlines():
        word, phone, *_ = line.split()
        phones[word.partition("(")[0]].add(phone)
    return dict(phones)
