"""The stop between two sentences: left out, typed as a comma, or typed where none ends."""

from __future__ import annotations

import re
from collections.abc import Iterator

from editors_assistant.internal import FINITE
from editors_assistant.plugin import (
    Example,
    Finding,
    NoSettings,
    Passage,
    Sentence,
    Span,
    lexicon,
    rule,
)

from .sentences import AUXILIARIES, extent, is_prose, outline, word_ending_at
from .speech import is_speech_verb, sounds_narrated
from .wordlists import words as word_set

_CAPITAL_INSIDE = re.compile(r" (?<=[a-z,)] )(?:[A-Z][a-z]+(?:[’'][a-z]+)?,? [a-z]|“[A-Z])")
_SMALL_AFTER_POINT = re.compile(r"\. (?=[a-z]+(?:['’][a-z]+)?,? [^\W\d])")
#: These join what follows to the sentence before, and seldom start one of their own.
_JOINS = re.compile(r"(?:and|or|but|nor|which|who|whose|whereas|(?:\w+ )?of (?:which|whom))\b")
#: No sentence ends with one of these.
_NEVER_LAST = frozenset("a an the and or but nor my your our their its than whose".split())
_POINT_AFTER_LINK = re.compile(r"\.(?<=[a-z]\.)(?<![\w.’'-]{7}\.) (?=[A-Za-z])")
#: Some writers give God's pronouns a capital.
_REVERENT = frozenset("his my your our".split())
#: The tags of a word that may end a sentence, as prefixes.
_MAY_END = ("NN", "JJ", "RB", "RP", "PRP", "VBN", "VBD", "CD")


def ends_abbreviation(passage: Passage, point: int) -> bool:
    """Whether the word before a point might be one, being no ordinary word."""
    word = word_ending_at(passage.text, point).lower()
    if len(word) < 2 or "." in word or (lexicon().rarity(word) or 100) > 50:
        return True
    return not _stands_apart(passage, point)


def _stands_apart(passage: Passage, point: int) -> bool:
    """Whether a point is a token, as that of a known abbreviation is not."""
    return any(token.start == point for token in passage.tokens)


def ends_sentence(passage: Passage, point: int) -> bool:
    """Whether there is more before a point than a label or a short form such as "var"."""
    before = passage.text[max(point - 40, 0) : point].split()
    if len(before) < 2 or ends_abbreviation(passage, point):
        return False
    return len(before[-1]) > 4 or lexicon().frequency(before[-1].lower()) > 3000


def wants_comma(passage: Passage, point: int) -> bool:
    """Whether a stop before a small letter is a slip for a comma, and no capital is missing."""
    text = passage.text
    if _JOINS.match(text, point + 2):
        return True
    sentence = next(s for s in passage.sentences if point < s.span.end)
    words, tags, first = outline(sentence)
    stop = next((n for n, token in enumerate(sentence.tokens) if token.start == point), 0)
    # "When it rained. we left" has only the opening of a sentence before its stop.
    is_opening = tags[first] == "IN" or words[first] in ("when", "whenever")
    verbs = sum(tag in FINITE for tag in tags[:stop])
    is_clause = tags[first + 1] in ("PRP", "EX") or words[first] in ("if", "when", "although")
    return is_opening and "," not in words[:stop] and verbs <= is_clause


@rule(
    "punctuation.stray-stop",
    level="block",
    examples=[
        Example("We rang twice. and nobody came.", "We rang twice, and nobody came."),
        Example("If it rains again. we will stay in.", "If it rains again, we will stay in."),
        Example("She opened the. door at last.", "She opened the door at last."),
        Example(right="Bring pens, ink, etc. and some paper."),
    ],
)
def stray_stop(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """A full stop stands where the sentence goes on, in place of a comma or of nothing."""
    text = passage.text
    for point in _POINT_AFTER_LINK.finditer(text):
        at = point.start()
        word = word_ending_at(text, at)
        if word in _NEVER_LAST and len(word) > 1 and _is_used(passage, at - len(word), at):
            message = f"No sentence ends with “{word}”. Remove the stop."
            yield Finding(Span(at, at + 1), message, [""], doubtful=text[at + 2].isupper())
    for point in _SMALL_AFTER_POINT.finditer(text):
        at = point.start()
        word = word_ending_at(text, at)
        is_name = len(word) > 4 and word.istitle() and _JOINS.match(text, at + 2)
        is_stop = ends_sentence(passage, at) or (is_name and _stands_apart(passage, at))
        if word not in _NEVER_LAST and is_stop and wants_comma(passage, at):
            message = f"The sentence goes on after “{word}”, so this stop should be a comma."
            yield Finding(Span(at, at + 1), message, [","])


def _is_used(passage: Passage, start: int, end: int) -> bool:
    """Whether a word is used, and not mentioned as in "the word the." or "a, an and the."."""
    before = passage.text[max(start - 30, 0) : start].replace(",", " ").split()
    is_named = not before or before[-1].lower() in _NEVER_LAST | word_set("quoting-words")
    return not (is_named or passage.is_italic(Span(start, end)))


@rule(
    "punctuation.missing-stop",
    needs="tags",
    examples=[
        Example("We shut the gate The dog got out.", "We shut the gate. The dog got out."),
        Example("We shut the gate, But the dog got out.", "We shut the gate. But the dog got out."),
        Example(
            "We knew that If it rained we would stay.", "We knew that if it rained we would stay."
        ),
        Example(right="She reviewed it for The Times."),
        Example(right="The question is, Why did the dog get out?"),
    ],
)
def missing_stop(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """A word such as “The” or “But” has a capital, and no sentence has ended before it.

    Either a stop is missing, or a comma stands for one, or the capital is a slip. Titles, and
    thoughts or sayings that are given without quotation marks, are left alone.
    """
    passage = sentence.passage
    found = [m.start() + 1 for m in _CAPITAL_INSIDE.finditer(passage.text, *sentence.span)]
    if not found or passage.block.kind in ("heading", "cell") or _is_verse(passage.text, found):
        return
    for at, token in enumerate(sentence.tokens):
        if token.start not in found or passage.is_italic(Span(token.start, token.end)):
            continue
        if token.text == "“":
            yield from _before_speech(sentence, at)
        elif re.split("[’']", token.text)[0] in word_set("sentence-starters"):
            yield from _before_capital(sentence, at)


def _is_verse(text: str, capitals: list[int]) -> bool:
    """Whether words have their capitals because they start lines that have been run together."""
    starts = (text[at : at + 20].partition(" ")[0] for at in capitals)
    return sum(word in word_set("sentence-starters") or word == "Which" for word in starts) > 1


def _before_capital(sentence: Sentence, at: int) -> Iterator[Finding]:
    words, tags, first = outline(sentence)
    tokens, has_comma = sentence.tokens, words[at - 1] == ","
    last = at - 1 - has_comma
    word = tokens[at].text
    quoting = word_set("quoting-words")
    if last < first or any(w in quoting or is_speech_verb(w) for w in words[max(last - 3, 0) : at]):
        return
    if not is_prose(sentence) or _is_title(sentence, at) or words[at] in _REVERENT:
        return
    if words[last] in ("that", "and", "but", "because") and tags[at] == "IN" and not has_comma:
        message = f"“{word}” stands inside a sentence, so it takes no capital."
        yield Finding(extent(sentence, at, at), message, [word.lower()], doubtful=True)
    may_end = (tags[last].startswith(_MAY_END) and tags[last] != "PRP$") or words[last] == ")"
    if not may_end or tokens[last].text in AUXILIARIES or FINITE.isdisjoint(tags[first : last + 1]):
        return
    if FINITE.isdisjoint(tags[at:]) and "VB" not in tags[at : at + 2]:
        return
    ending = tokens[last].text
    if not has_comma:
        message = f"A stop is missing between “{ending}” and “{word}”."
        yield Finding(extent(sentence, last, last), message, [f"{ending}."])
    elif "?" not in words[at:] or tags[first] not in ("IN", "WRB"):
        message = f"“{word}” starts a new sentence, so the comma before it should be a stop."
        span = extent(sentence, at - 1, at)
        yield Finding(span, message, [f". {word}", f", {word.lower()}"])


def _is_title(sentence: Sentence, at: int) -> bool:
    """Whether capitals soon after a word, or just before it, show that it is part of a title."""
    tokens, tags = sentence.tokens, outline(sentence).tags
    ahead = [token.text for token in tokens[at + 1 : at + 3] if token.text != "I"]
    is_link = tags[at] in ("IN", "TO", "CC", "DT")
    return is_link and any(text[0].isupper() for text in ahead)


def _before_speech(sentence: Sentence, at: int) -> Iterator[Finding]:
    """The stop after what a speaker does: She shut the door “Sit down.”"""
    words, tags, _ = outline(sentence)
    passage, last = sentence.passage, sentence.tokens[at - 1]
    start = max((n + 1 for n in range(at) if words[n] == '"'), default=0)
    speech = next((span for span in passage.quotations if span.start == last.end + 2), None)
    if speech is None or at - start < 2 or not tags[at - 1].startswith(("NN", "RB", "RP", "PRP")):
        return
    is_whole = passage.text[speech.end - 1] in ".?!" and " " in sentence.slice(speech)
    is_named = not word_set("quoting-words").isdisjoint(words[start:at])
    beat = sentence.slice(extent(sentence, start, at - 1))
    if is_whole and not is_named and sounds_narrated(beat):
        message = f"A stop is missing between “{last.text}” and the speech."
        yield Finding(extent(sentence, at - 1, at - 1), message, [f"{last.text}.", f"{last.text},"])
