"""Finds the words of a block that the lexicon cannot vouch for."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from editors_assistant.internal import likeliest_tag, tags_of, word_list
from editors_assistant.plugin import (
    Passage,
    Sentence,
    Span,
    Survey,
    fold,
    lexicon,
    pair_count,
    unaccented,
)

from .accepted import accepted
from .broken_words import broken_words, clipped_words, is_fragment
from .context import in_context
from .dialect import is_dialect
from .suggestions import Suggestion, suggest
from .word_scores import PREFIXES, is_established, word_score

#: A longer string is not a word, and would only be slow to weigh.
_LONGEST = 40
#: How often the prose has a word or name that every reader would know, and one so famous that it
#: keeps its capital in the name of a thing.
_WELL_KNOWN, _FAMOUS = 200, 2000
#: What each sign that a word is meant adds to its score.
_BENEFIT = 3.0
#: What a name loses as the correction of a word in lower case, which would be a second slip.
_LOST_CAPITAL = 3.0
#: A commoner word than this keeps company with anything, misspellings included.
_CONTENT_WORD = 20_000
#: A word of this score is not worth looking for corrections to.
_UNBEATABLE = 3.0
#: The score of a correction that rests on two letters and their neighbours.
_GUESSED = 1.5
_LATIN_WORDS = re.compile(r"[A-Za-zÀ-ɏ'’‐‑/-]+")
_PART = re.compile(r"[^‐‑/-]+")
_CLITIC = re.compile(r"(?:(?<=\w\w)['’](?:s|d|ll|ve|re)|(?<=s)['’])$", re.IGNORECASE)
_DRAWN_OUT = re.compile(r"(\w)\1{3}|([^lsf])\2\2$|^.{0,2}(\w)\3\3.?$|^(\w\w)\4+.?$|^[ivxlc]+$")
_TRIPLED = re.compile(r"([^\Wi])\1\1")
#: Marks that make a word a part of something else, and an editor's "[sic]".
_JOINED_BEFORE = re.compile(r"[’\]@#\\_=*]$|\w[.()‘ʿʾ]$")
_JOINED_AFTER = re.compile(r"[\[_=*@]|[.(‘]\w|.?.\[sic")
_FOREIGN = frozenset(word_list(__file__, "foreign-function-words"))
_UNITS = frozenset(word_list(__file__, "units"))
_GENUS_INITIAL = re.compile(r"(?<![\w.])[A-Z]\.\s$")
_GLOSS = re.compile(r" \([a-z]{3,}(?: [a-z]+){0,2}\)")
_INTRODUCERS = frozenset("called termed term word named dubbed sic".split())
_ANNOUNCING = ("known as ", "referred to as ", "termed ", "dubbed ", "is called ", "are called ")
_LATIN_ENDINGS = ("us", "a", "um", "is", "i", "ae", "ens", "ans")


@dataclass(frozen=True)
class Suspect:
    span: Span
    #: Folded, and without any possessive ending.
    word: str
    is_capitalised: bool
    #: The score that a suggestion has to beat.
    score: float = 0.0
    suggestions: Sequence[Suggestion] = ()
    #: The word with its capital, if it is a well-known name in lower case.
    name: str | None = None
    #: Whether it stands in quotation marks, and among other words that are spelt as they sound.
    is_spoken: bool = False
    is_dialect: bool = False


def find_suspects(passage: Passage) -> Iterator[Suspect]:
    texts = {token.text for token in passage.tokens}
    doubted, fragments = set(filter(_doubtful_parts, texts)), set(filter(is_fragment, texts))
    if not doubted and not fragments:
        return
    house = accepted(passage.options.spelling.accept)
    shielded = house.phrases_in(passage.text)
    for span, whole in broken_words(passage, doubted | fragments):
        halves = passage.text[span.start : span.end]
        if not any(half in house for half in halves.split(" ")):
            shielded.append(span)
            yield Suspect(span, fold(halves), False, 0.0, [Suggestion(_UNBEATABLE, whole)])
    for span, whole in clipped_words(passage, fragments):
        piece = passage.text[span.start : span.end]
        if piece not in house and not any(other.covers(span) for other in shielded):
            yield Suspect(span, piece, False, 0.0, [Suggestion(_GUESSED, whole)])
    if not doubted:
        return
    has_dialect = is_dialect(passage, doubted)
    for sentence in passage.sentences:
        for index, token in enumerate(sentence.tokens):
            if token.text not in doubted or token.text in house:
                continue
            for start, end in _doubtful_parts(token.text):
                text, span = token.text[start:end], Span(token.start + start, token.start + end)
                if text in house or any(phrase.covers(span) for phrase in shielded):
                    continue
                if has_dialect and passage.is_quoted(span):
                    yield Suspect(span, fold(text), text[0].isupper(), _UNBEATABLE, is_dialect=True)
                elif not _is_deliberate(sentence, span):
                    yield _weigh(sentence, index, span)


SUSPECTS = Survey(find_suspects)


@lru_cache(1 << 16)
def _doubtful_parts(token: str) -> Sequence[tuple[int, int]]:
    """Where in a token the doubtful words are. Figures, addresses and acronyms have none."""
    if len(token) > _LONGEST or not _LATIN_WORDS.fullmatch(token) or _is_sound(token):
        return ()
    parts = list(_PART.finditer(_CLITIC.sub("", token)))
    if len(parts) > 1:
        joined = "".join(part[0] for part in parts)
        if lexicon().frequency(fold(token)) or is_established(fold(joined)):
            return ()
        if any(len(part[0]) == 1 for part in parts[1:-1]):
            return ()  # A foreign phrase, or a word by its syllables: "tête-à-tête".
        if lexicon().frequency(fold(f"{parts[-2][0]}-{parts[-1][0]}")):
            parts = parts[:-2]
        parts = [p for p in parts if len(p[0]) > 3 and fold(p[0]) not in PREFIXES]
        # A combining form: "politico-religious".
        parts = [p for p in parts if p.end() == len(token) or not p[0].endswith("o")]
    return [part.span() for part in parts if not _is_sound(part[0])]


def _is_sound(text: str) -> bool:
    word = fold(text)
    if len(word) < 3 or is_established(word):
        return True
    if "-" in word or "/" in word:
        return False
    if text.isupper():
        return len(word) < 7 or word in lexicon()
    if not text[1:].islower() or (text[0].isupper() and word in lexicon()):
        return True
    if "'" in word and not _CLITIC.search(word):
        # An elision ("ne'er", "goin'"), unless it is a contraction gone wrong ("did'nt").
        return not word.endswith(("'nt", "n't"))
    return bool(_DRAWN_OUT.search(word)) or _is_known_but_for_accents(word)


def _is_known_but_for_accents(word: str) -> bool:
    """Whether a word is like "rôle" or "divorcee". Accents are a matter for the house."""
    if not word.isascii():
        return is_established(unaccented(word))
    accented = (
        f"{word[:at]}é{word[at + 1 :]}" for at in (-3, -2, len(word) - 1) if word[at] == "e"
    )
    return len(word) > 6 and any(map(lexicon().rarity, accented))


def _is_deliberate(sentence: Sentence, span: Span) -> bool:
    """Whether a word is clipped, altered by an editor, or part of a short phrase in italics."""
    passage = sentence.passage
    text, word = passage.text, fold(sentence.slice(span))
    before, after = text[max(span.start - 2, 0) : span.start], text[span.end : span.end + 7]
    if _JOINED_BEFORE.search(before) or _JOINED_AFTER.match(after):
        return True
    if after.startswith(("—", "--", "- ", "…")) and passage.is_quoted(span):
        return not word.endswith(("s", "ed", "ing", "ly"))
    if before.endswith(("'", "‘")) and is_established("h" + word):
        return True
    if word in _UNITS and before[:1].isdigit():
        return True
    if word in _FOREIGN and after[1:2].isupper():  # "Piazza del Popolo"
        return True
    lacks_g = word.endswith("in") and is_established(word + "g")
    if lacks_g and (after.startswith(("'", "’", '"', "”")) or passage.is_quoted(span)):
        return True
    if not passage.is_italic(span):
        return False
    italics = passage.block.italics or ()
    italic = italics[bisect_right(italics, span.start, key=lambda italic: italic.start) - 1]
    return text.count(" ", italic.start, italic.end) < 5


def _weigh(sentence: Sentence, index: int, span: Span) -> Suspect:
    text = sentence.slice(span)
    word, is_capitalised = fold(text), text[0].isupper()
    name = None if is_capitalised else _well_known_name(word)
    if name and _benefit_of_doubt(sentence, index, span) < _BENEFIT:
        is_meant = _is_named_after(sentence, index, word)
        return Suspect(span, word, False, _UNBEATABLE, name=None if is_meant else name)
    floor = _score_as_name(sentence, index, word) if is_capitalised else word_score(word)
    most_edits = 1 if is_capitalised or len(word) < 5 else 2 if len(word) < 8 else 3
    suggestions = suggest(word, round(floor), most_edits) if floor < _UNBEATABLE else ()
    if not suggestions:
        return Suspect(span, word, is_capitalised, floor)
    if not is_capitalised:
        suggestions = [
            Suggestion(score - _LOST_CAPITAL * bool(_well_known_name(meant)), meant)
            for score, meant in suggestions
        ]
    score = max(floor, word_score(word) + _benefit_of_doubt(sentence, index, span))
    ranked = in_context(suggestions, sentence, index, score)
    is_spoken = sentence.passage.is_quoted(span)
    return Suspect(span, word, is_capitalised, score, ranked, is_spoken=is_spoken)


def _well_known_name(word: str) -> str | None:
    words = lexicon()
    name = words.name(word)
    is_known = words.frequency(word) >= _WELL_KNOWN and len(word) > 4 and not words.rarity(word)
    return name if name and name.istitle() and is_known else None


def _is_named_after(sentence: Sentence, index: int, word: str) -> bool:
    """A thing that is named after a person or place often drops the capital: "a panama hat"."""
    if not 0 < index < len(sentence.tokens) - 1:
        return False
    before, _, after = (token.text for token in sentence.tokens[index - 1 : index + 2])
    phrase = f"{word} {after}"
    if not {phrase, phrase.removesuffix("s")}.isdisjoint(word_list(__file__, "lower-case-names")):
        return True
    is_thing = likeliest_tag(before.lower()) in ("DT", "PRP$") and likeliest_tag(after) == "NN"
    is_lesser = lexicon().frequency(word) < _FAMOUS and not word.endswith("day")
    return is_thing and is_lesser and "JJ" not in tags_of(word)


def _benefit_of_doubt(sentence: Sentence, index: int, span: Span) -> float:
    """How much the setting suggests a foreign word or a term that is being introduced."""
    tokens = sentence.tokens
    earlier = [token for token in tokens[max(index - 4, 0) : index] if token.text != ","]
    later = [token for token in tokens[index + 1 : index + 5] if token.text != ","]
    around = [*earlier[-2:], *later[:2]]
    strangers = sum(
        token.norm in _FOREIGN or (token.text.islower() and _looks_foreign(token.text))
        for token in around
    )
    previous = tokens[index - 1].norm if index else ""
    word = fold(sentence.slice(span))
    text = sentence.passage.text
    marks = text[max(span.start - 1, 0) : span.end + 2]
    is_set_off = bool(re.match(r"[\"“‘'(].*\w[,.]?[\"”’')]", marks))
    # A new term is the very thing to expect straight after "known as".
    is_announced = text.endswith(_ANNOUNCING, 0, span.start)
    is_introduced = is_announced or any(token.norm in _INTRODUCERS for token in around)
    nearby = tokens[max(index - 6, 0) : index + 7]
    strangers += sum(unaccented(token.text) != token.text for token in nearby) > 1
    is_species = _GENUS_INITIAL.search(text, max(span.start - 3, 0), span.start) or (
        index > 0
        and tokens[index - 1].text[0].isupper()
        and not is_established(previous)
        and word.endswith(_LATIN_ENDINGS)
    )
    after = tokens[index + 1].norm if index + 1 < len(tokens) else ""
    is_idiom = not _well_known_name(word) and (
        _is_phrase(previous, word, previous) or _is_phrase(word, after, after)
    )
    is_abbreviated = len(word) == 3 and after == "."
    is_glossed = _GLOSS.match(text, span.end)
    signs = (is_set_off, is_introduced, is_glossed, is_species, is_abbreviated, not word.isascii())
    may_be_dialect = len(word) < 7 and sentence.passage.is_quoted(span)
    count = strangers + sum(map(bool, signs)) + is_announced + 2 * is_idiom + may_be_dialect / 2
    return _BENEFIT * count


def _is_phrase(first: str, second: str, neighbour: str) -> bool:
    """Whether the prose has a word beside this very neighbour: "ad hoc", "hurly burly"."""
    words = lexicon()
    is_telling = neighbour.replace("'", "").isalpha() and words.frequency(neighbour) < _CONTENT_WORD
    return bool(words.frequency(f"{first}-{second}") or (is_telling and pair_count(first, second)))


def _looks_foreign(word: str) -> bool:
    return unaccented(word) != word or bool(_doubtful_parts(word) and not _well_known_name(word))


def _score_as_name(sentence: Sentence, index: int, word: str) -> float:
    """Any capitalised string may be a name, above all a short one or one beside another."""
    tokens = sentence.tokens
    opens = not any(token.is_word for token in tokens[:index])
    beside = [*tokens[max(index - 1, 1) : index], *tokens[index + 1 : index + 2]]
    in_name = any(token.text[0].isupper() and token.text != "I" for token in beside)
    if word.endswith("s") and tokens[index - 1].norm == "the" and lexicon().name(word[:-1]):
        return _UNBEATABLE  # A family: "the Hendersons".
    if _TRIPLED.search(word):
        return word_score(word)
    return max(8.0 - 1.6 * len(word), -6.5) + (3.5 if in_name or not opens else 0.0)
