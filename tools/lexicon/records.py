"""Turns lexemes into a record for each word form."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

from editors_assistant.lexicon.morphology import likely_tags, possible_lemmas
from editors_assistant.lexicon.records import Record, word_class

from . import classes
from .lexemes import Evidence, Lexeme
from .sources import Key

#: How often the prose must have a word that no dictionary lists for it to get a record.
_UNLISTED_MINIMUM = 5


def make_records(lexemes: Mapping[Key, Lexeme], evidence: Evidence) -> dict[str, Record]:
    records: dict[str, Record] = defaultdict(Record)
    for word, lemma, tag in _function_words():
        records[word].readings.append((lemma, tag))
    inflected = {
        (form, tag)
        for (lemma, tag), lexeme in lexemes.items()
        for slot, forms in lexeme.forms.items()
        for form in forms
        if form != lemma and slot in ("NNS", "JJR", "JJS", "RBR", "RBS")
    }
    closed = set(records)
    for (lemma, tag), lexeme in sorted(lexemes.items()):
        if (lemma, tag) in inflected and not _stands_alone(lemma, tag, lexeme, evidence):
            continue
        if tag == "NN" and (len(lemma) == 1 or closed.intersection(lexeme.forms.get("NNS", ()))):
            lexeme.forms.clear()
        records[lemma].flags[tag] = " ".join(sorted(lexeme.flags))
        # A mass noun's plural may be read ("waters"), but is never offered as a correction.
        if tag != "NN" or "count" in lexeme.flags:
            records[lemma].forms.update({slot: forms[0] for slot, forms in lexeme.forms.items()})
        for form, slot in _forms(lemma, tag, lexeme):
            records[form].readings.append((lemma, slot))
    _add_listings(records, evidence)
    for word in classes.CALENDAR_NAMES.split():
        records[word].flags["NNP"] = "time"
        records[word].name = word.capitalize()
    frequencies: Counter[str] = Counter()
    for word, count in evidence.counts.items():
        frequencies[word.lower()] += count
    for word, count in frequencies.items():
        is_word = word[0].isalpha() and not word.endswith("'s")
        is_plain = word.isalpha() and evidence.counts[word] >= 2
        if word in records or is_plain or count >= (_UNLISTED_MINIMUM if is_word else 20):
            records[word].frequency = count
    _add_names(records, evidence)
    _rank_readings(records, evidence)
    return dict(records)


def _stands_alone(lemma: str, tag: str, lexeme: Lexeme, evidence: Evidence) -> bool:
    """Whether another word's inflection is also a word itself, like "news" but not "men"."""
    if lexeme.flags & {"plural-only", "invariant"}:
        return True
    plurals = sum(evidence.counts[form] for form in lexeme.forms.get("NNS", ()))
    return evidence.treebank[lemma, lemma, tag] >= 8 or plurals > evidence.counts[lemma] / 50


def _function_words() -> Iterator[tuple[str, str, str]]:
    for tag, words in classes.FUNCTION_WORDS.items():
        yield from ((word, word, tag) for word in words.split())
    for tag, pairs in classes.NEGATIVES.items():
        for pair in pairs.split():
            word, lemma = pair.split(":")
            yield word, lemma, tag
    for clitic, tag, hosts in classes.CLITICS:
        for host in hosts.split():
            yield host + clitic, host, f"{classes.HOST_TAGS.get(host, 'PRP')}+{tag}"


def _forms(lemma: str, tag: str, lexeme: Lexeme) -> Iterator[tuple[str, str]]:
    if "plural-only" in lexeme.flags:
        yield lemma, "NNS"
    if "plural-only" not in lexeme.flags or lemma == "folk":
        yield lemma, tag
    if tag == "VB" and "VBP" not in lexeme.forms:
        yield lemma, "VBP"
    for slot, forms in lexeme.forms.items():
        yield from ((form, slot) for form in forms)


def _add_listings(records: dict[str, Record], evidence: Evidence) -> None:
    """Note each word's SCOWL size, and read by its ending a word that has no paradigm."""
    for word, size in sorted(evidence.sizes.items()):
        if word.islower() and (size <= 70 or evidence.counts[word] >= (1 if size <= 80 else 2)):
            records[word].size = size
    for word, record in list(records.items()):
        if record.size and not record.readings and len(word) > 4 and "'" not in word:
            for tag in likely_tags(word):
                lemmas = possible_lemmas(word, tag)
                lemma = next((lemma for lemma in lemmas if lemma in records), lemmas[0])
                # A form that was pruned from a known paradigm stays out.
                if lemma == word or lemma not in records or not records[lemma].flags:
                    record.readings.append((lemma, tag))


def _add_names(records: dict[str, Record], evidence: Evidence) -> None:
    """A name is listed with a capital, or nearly always has one in the prose."""
    counts = evidence.counts
    listed = {word for word, size in evidence.sizes.items() if size <= (80 if counts[word] else 60)}
    common = {word for word, count in counts.items() if count >= _UNLISTED_MINIMUM - 1}
    for name in sorted(listed | common, key=lambda name: (-counts[name], name)):
        word = name.lower()
        if name == word or not name.replace("'", "").isalpha() or name.endswith("'s"):
            continue
        if word not in records and name not in listed:
            continue
        record = records[word]
        is_plain = not record.readings and counts[name] > counts[word]
        if not record.name and (name in listed or is_plain or counts[name] > 20 * counts[word] + 9):
            record.name = name
    for word, record in records.items():
        # The lists have "english" and "christian", but in lower case they are nearly always slips.
        if record.size > 50 and counts[record.name] >= max(200, 100 * counts[word]):
            record.size = 0
            record.readings = [reading for reading in record.readings if reading[1] == "JJ"]
        is_minor = record.readings and counts[record.name] * 5 < counts[word]
        is_closed = any(word_class(tag) not in _OPEN_CLASSES for _, tag in record.readings)
        if record.name and ("NNP" in record.flags or not (is_minor or is_closed)):
            record.readings.extend(_name_readings(word, records, evidence))


_OPEN_CLASSES = ("NN", "VB", "JJ", "RB", "UH")
_PEOPLES = ("an", "ese", "ish", "ist", "ite", "i", "ic")


def _name_readings(
    word: str, records: Mapping[str, Record], evidence: Evidence
) -> Iterator[tuple[str, str]]:
    singular = records.get(word[:-1])
    if word.endswith("s") and singular and singular.name:
        is_plural = (
            word[:-1].endswith((*_PEOPLES, "day")) or evidence.treebank[word, word[:-1], "NNPS"]
        )
        if is_plural or records[word].name[:-1].isupper():
            yield word[:-1], "NNPS"
            return
    yield word, "NNP"
    if evidence.treebank[word, word, "JJ"] or (word.endswith(("ian", "ese")) and len(word) > 6):
        yield word, "JJ"


def _rank_readings(records: Mapping[str, Record], evidence: Evidence) -> None:
    def weight(word: str, lemma: str, tag: str) -> tuple[int, bool, int, int]:
        senses = evidence.senses.get((lemma, word_class(tag)), ())
        is_name = tag.startswith("NNP")
        return (
            evidence.treebank[word, lemma, tag],
            is_name == (evidence.counts[records[word].name] > 3 * evidence.counts[word]),
            sum(sense.uses for sense in senses),
            evidence.counts[lemma],
        )

    for word, record in records.items():
        if len(record.readings) > 1:
            weights = {reading: weight(word, *reading) for reading in record.readings}
            record.readings = sorted(weights, key=weights.__getitem__, reverse=True)
