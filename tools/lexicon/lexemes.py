"""Gathers nouns, verbs, adjectives and adverbs, with the inflections that can be trusted."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from editors_assistant.lexicon.morphology import regular_form
from editors_assistant.lexicon.records import word_class

from . import classes
from .sources import Key, Paradigm, Sense

_VERB_SLOTS = ("VBD", "VBN", "VBG", "VBZ")
_FUNCTION_WORDS = frozenset(" ".join(classes.FUNCTION_WORDS.values()).split())
_ANIMAL_TOPIC = 5
_MASS_ENDINGS = ("ness", "ism", "ity", "ing", "ics", "ogy", "phy", "ence", "ance", "tion", "sis")


@dataclass
class Lexeme:
    #: The inflected forms for each tag, the usual one first.
    forms: dict[str, list[str]] = field(default_factory=dict)
    flags: set[str] = field(default_factory=set)


@dataclass
class Evidence:
    """What says whether a word is real, and of which class."""

    #: Counts of words as written.
    counts: Counter[str]
    sizes: Mapping[str, int]
    senses: Mapping[Key, list[Sense]]
    treebank: Counter[tuple[str, str, str]]

    def is_real(self, word: str) -> bool:
        size = self.sizes.get(word, 100)
        return size <= 70 or self.counts[word] >= (1 if size <= 80 else 5)


def gather(
    trusted: Iterable[Paradigm], generated: Iterable[Paradigm], evidence: Evidence
) -> dict[Key, Lexeme]:
    """Take each word from the best source that has it: 12dicts, then AGID, then WordNet."""
    tagged: Counter[Key] = Counter()
    for (_, lemma, tag), count in evidence.treebank.items():
        tagged[lemma, word_class(tag)] += count
    attested = {*evidence.senses, *(key for key, count in tagged.items() if count >= 3)}
    lexemes: dict[Key, Lexeme] = {}
    for paradigm in trusted:
        for tag in _classes(paradigm, attested):
            _add(lexemes.setdefault((paradigm.lemma, tag), Lexeme()), paradigm, tag)
    settled = set(lexemes)
    known = {*_FUNCTION_WORDS, *(lemma for lemma, _ in settled)} | {
        form for lexeme in lexemes.values() for forms in lexeme.forms.values() for form in forms
    }
    for paradigm in generated:
        lemma = paradigm.lemma
        if not (lemma.islower() and evidence.is_real(lemma)):
            continue
        for tag in _classes(paradigm, attested):
            is_new = lemma not in known and all(paradigm.slots) and paradigm.kind != "A"
            if (lemma, tag) not in settled and ((lemma, tag) in attested or is_new):
                _add(lexemes.setdefault((lemma, tag), Lexeme()), paradigm, tag)
    for lemma, tag in sorted(attested - set(lexemes)):
        is_word = evidence.is_real(lemma) or ("-" in lemma and (lemma, tag) in evidence.senses)
        # The treebanks' lemmas have slips, such as "was" for a noun.
        is_slip = lemma in known and (lemma, tag) not in evidence.senses and tag in ("NN", "VB")
        if tag in ("NN", "VB", "JJ", "RB") and is_word and lemma[0].isalpha() and not is_slip:
            lexemes[lemma, tag] = Lexeme(_regular_forms(lemma, tag, evidence))
    for key, irregular in classes.IRREGULAR.items():
        lexemes[key] = Lexeme({tag: forms.split() for tag, forms in irregular.items()})
    for verb in classes.USUAL_PASTS.split():
        lemma, *usual = verb.split(":")
        forms = lexemes[lemma, "VB"].forms
        for slot, form in zip(("VBD", "VBN"), usual, strict=True):
            forms[slot] = list(dict.fromkeys([form, *forms[slot]]))
    for modal in ("may", "shall", "must", "ought", "might", "could", "would", "should"):
        lexemes.pop((modal, "VB"), None)
    for key, lexeme in lexemes.items():
        _prune(key, lexeme, evidence, is_trusted=key in settled)
    return {
        key: lexeme
        for key, lexeme in lexemes.items()
        if key in classes.IRREGULAR or _is_in_use(key, lexeme, evidence)
    }


def _is_in_use(key: Key, lexeme: Lexeme, evidence: Evidence) -> bool:
    """Whether a reading is more than a curiosity, like "to general" or "an are"."""
    lemma, tag = key
    is_tagged = evidence.treebank[lemma, lemma, tag] >= 3
    if tag in ("NN", "JJ") and (lemma in _FUNCTION_WORDS or lemma in ("are", "was", "am")):
        return is_tagged or any(sense.uses for sense in evidence.senses.get(key, ()))
    return tag != "VB" or "-" in lemma or is_tagged or len(lexeme.forms) >= 3


def _classes(paradigm: Paradigm, attested: set[Key]) -> list[str]:
    """The dictionaries have one class, A, for adjectives and adverbs."""
    if paradigm.kind != "A":
        return [{"N": "NN", "V": "VB", "I": "UH"}[paradigm.kind]]
    lemma = paradigm.lemma
    if found := [tag for tag in ("JJ", "RB") if (lemma, tag) in attested]:
        return found
    if lemma in _FUNCTION_WORDS or (lemma, "NN") in attested:
        return []
    return ["RB" if lemma.endswith(("ly", "wards", "wise")) else "JJ"]


def _add(lexeme: Lexeme, paradigm: Paradigm, tag: str) -> None:
    slots = paradigm.slots
    if tag == "VB" and len(slots) == 3:
        slots = [slots[0], *slots]
    tags = {"NN": ("NNS",), "VB": _VERB_SLOTS, "UH": ()}.get(tag, (tag + "R", tag + "S"))
    if len(slots) == len(tags):
        for slot, forms in zip(tags, slots, strict=True):
            lexeme.forms[slot] = list(dict.fromkeys(lexeme.forms.get(slot, []) + forms))
    if paradigm.uncountable:
        lexeme.flags.add("mass")


def _regular_forms(lemma: str, tag: str, evidence: Evidence) -> dict[str, list[str]]:
    if tag == "NN" and "-" in lemma:
        return {}
    tags = {"NN": ("NNS",), "VB": _VERB_SLOTS}.get(tag, ())
    forms = {slot: regular_form(lemma, slot) for slot in tags}
    return {slot: [form] for slot, form in forms.items() if evidence.is_real(form)}


def _prune(key: Key, lexeme: Lexeme, evidence: Evidence, *, is_trusted: bool) -> None:
    """Drop the forms that dictionaries allow but nobody writes: "informations", "famouser"."""
    lemma, tag = key
    counts = evidence.counts
    if tag == "NN" and not is_trusted and lemma.endswith(_MASS_ENDINGS):
        lexeme.flags.add("mass")

    def is_used(form: str) -> bool:
        if key in classes.IRREGULAR:
            return True
        if "mass" in lexeme.flags:
            return counts[form] >= max(2, counts[lemma] / 250)
        if tag in ("JJ", "RB"):
            return counts[form] >= counts[lemma] / 2000 and evidence.is_real(form)
        return is_trusted or evidence.is_real(form)

    for slot, listed in list(lexeme.forms.items()):
        forms = [form for form in listed if is_used(form)]
        if slot == "NNS" and len(forms) > 1 and key not in classes.IRREGULAR:
            is_animal = any(s.topic == _ANIMAL_TOPIC for s in evidence.senses.get(key, ()))
            is_plural_usual = counts[forms[-1]] > (counts[lemma] / 8 if is_animal else 2)
            # The singular's own count says nothing of its use as a plural: "two bear".
            if lemma in forms[1:] or (lemma in forms and is_plural_usual):
                forms.remove(lemma)
            if forms[0] != lemma and counts[forms[0]] * 3 < counts[forms[-1]] < counts[lemma]:
                forms.insert(0, forms.pop())
        if forms:
            lexeme.forms[slot] = forms
        else:
            del lexeme.forms[slot]
