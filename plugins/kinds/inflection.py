"""Gives a replacement the inflection of what it replaces."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence

from editors_assistant.internal import part_of_speech
from editors_assistant.plugin import Passage, Sentence, fold, lexicon

PLURALS = ("NNS", "NNPS")
DEGREES = {"JJR": "more", "RBR": "more", "JJS": "most", "RBS": "most"}
INFLECTIONS = (*PLURALS, *DEGREES, "VBZ", "VBD", "VBN", "VBG")
_PAST = ("VBD", "VBN")
#: Adjectives that follow their noun, as in "attorneys general".
_POSTPOSITIVE = ("general", "public", "martial", "apparent", "laureate", "elect", "designate")


def _tags(word: str) -> list[str]:
    return [entry.tag for entry in lexicon().entries(fold(word))]


def head_of(words: Sequence[str], is_verb: bool) -> int:
    """The place of the word at which a phrase inflects."""
    if is_verb:
        first = next((i for i, word in enumerate(words) if _tags(word)[:1] != ["RB"]), 0)
        # "Back up" and "double check" start with a verb, whatever else the word is more often.
        for index in (0, first):
            if "VB" in _tags(words[index]):
                return index
        return len(words) - 1
    after = (index for index in range(1, len(words)) if _follows_noun(words, index))
    return next(after, len(words)) - 1


def _follows_noun(words: Sequence[str], index: int) -> bool:
    """Whether the head noun is just before this word: "person | with diabetes"."""
    word, tags = fold(words[index]), _tags(words[index])
    nouns = [entry for entry in lexicon().entries(fold(words[index - 1])) if entry.tag == "NN"]
    is_person = any("person" in noun.flags for noun in nouns)
    if word.startswith("("):
        return True
    if index == len(words) - 1:
        return word in _POSTPOSITIVE and is_person and fold(words[index - 1]) != "major"
    if tags[:1] in (["IN"], ["TO"], ["WP"], ["WP$"], ["WDT"]):
        return True
    # "Machine learning model" has a participle too, but one that belongs to the next noun.
    is_participle = bool(nouns) and ("VBG" in tags or "VBN" in tags)
    return is_participle and (is_person or _tags(words[index + 1])[:1] in (["IN"], ["TO"], ["DT"]))


def inflected(phrase: str, tag: str) -> str | None:
    """A phrase with its head inflected, keeping its capitals, or None if it has no such form."""
    words = phrase.split()
    if not words:
        return None
    head = head_of(words, tag.startswith("VB"))
    word = words[head]
    if tag.startswith("VB") and _tags(word)[:1] == ["MD"]:
        return None
    form = lexicon().inflect(word.lower(), "NNS" if tag in PLURALS else tag)
    if tag in PLURALS and not word.islower():
        form = word + "s" if word.isupper() else form or lexicon().inflect(word.lower(), "NNPS")
    if form is None:
        return f"{DEGREES[tag]} {phrase}" if tag in DEGREES and tag[:2] in _tags(word) else None
    cased = "".join(
        old if old.lower() == new else new for old, new in zip(word, form, strict=False)
    )
    rest = _agreeing(words[head + 1 :]) if tag in PLURALS else words[head + 1 :]
    return " ".join([*words[:head], cased + form[len(word) :], *rest])


def _agreeing(words: list[str]) -> list[str]:
    """What follows a noun that has become plural: "people | who smoke"."""
    if len(words) < 2 or words[0] not in ("who", "that", "which"):
        return words
    verb = lexicon().reinflect(words[1], "VBZ", "VBP") if "VBZ" in _tags(words[1]) else None
    return [words[0], "were" if words[1] == "was" else verb or words[1], *words[2:]]


def forms_for(phrase: str, sentence: Sentence, index: int) -> list[str]:
    """A phrase in the form of a sentence's word, and in any other that the word may have.

    Empty if the phrase lacks that form. One that is inflected already is left as it is.
    """
    word, tag = sentence.tokens[index].norm, sentence.tags[index].partition("+")[0]
    words = phrase.split()
    is_invariant = tag.startswith("NN") and {"NN", "NNS"} <= {
        entry.tag for entry in lexicon().entries(word) if entry.lemma == word
    }
    if not words or not (is_invariant or tag in (*INFLECTIONS, "VBP")):
        return [phrase]
    head = fold(words[head_of(words, tag.startswith("VB"))])
    if _tags(head) and all(entry.lemma != head for entry in lexicon().entries(head)):
        return [phrase]
    if is_invariant:
        plural = phrase if may_be_many(head) else inflected(phrase, "NNS") or phrase
        is_plural = tag in PLURALS or _is_counted(sentence, index)
        return list(dict.fromkeys([plural, phrase] if is_plural else [phrase, plural]))
    if head == "be" and tag in ("VBD", "VBP"):
        return [phrase.replace("be", form, 1) for form in _forms_of_be(sentence, index, tag)]
    others = [other for other in _PAST if tag in _PAST and other in _tags(word)]
    return list(dict.fromkeys(filter(None, (inflected(phrase, each) for each in (tag, *others)))))


def _is_counted(sentence: Sentence, index: int) -> bool:
    before = sentence.tokens[index - 1].norm if index else "one"
    is_number = sentence.tags[index - 1] == "CD" and before not in ("one", "1")
    return is_number or before in ("these", "those", "many", "several", "both", "few")


def may_be_many(noun: str) -> bool:
    """Whether a noun stands as it is for a plural with no ending: "staff" for "personnel"."""
    entries = lexicon().entries(noun)
    return any(e.tag == "NNS" or not e.flags.isdisjoint(("mass", "collective")) for e in entries)


def _forms_of_be(sentence: Sentence, index: int, tag: str) -> list[str]:
    """The likelier form is the one that agrees with the nearest noun or pronoun before."""
    if sentence.lemmas[index] == "be":
        return [sentence.tokens[index].norm]
    nouns = ("noun", "name", "pronoun")
    at = next((i for i in reversed(range(index)) if part_of_speech(sentence.tags[i]) in nouns), 0)
    subject = sentence.tokens[at].norm
    if tag == "VBP":
        return ["am" if subject == "i" else "are"]
    is_plural = sentence.tags[at] in PLURALS or subject in ("we", "you", "they")
    return ["were", "was"] if is_plural else ["was", "were"]


def word_at(passage: Passage, offset: int) -> tuple[Sentence, int]:
    """The sentence, and the place in it, of the token that has this character."""
    sentences = passage.sentences
    sentence = sentences[max(bisect_right(sentences, offset, key=lambda s: s.span.start) - 1, 0)]
    return sentence, max(bisect_right(sentence.tokens, offset, key=lambda t: t.start) - 1, 0)
