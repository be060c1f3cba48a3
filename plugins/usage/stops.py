"""How sentences begin and end: capitals, stops and question marks."""

from __future__ import annotations

import re
from collections.abc import Iterator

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

from .reading import AUXILIARIES, FINITE, SUBJECT_PRONOUNS, extent, likeliest_tag, outline

_QUESTION_WORDS = frozenset("what why how where when who which".split())
#: These also start wishes and conditions: "May you thrive", "Had she known".
_INVERTING = AUXILIARIES - {"had", "may", "might", "must", "were"}
_AFTER_QUESTION_WORD = frozenset("exactly else ever then much many long often far old".split())
_BREAKS = frozenset(', ; : — – -- ? ! " please kindly'.split())

_SMALL_START = re.compile(r"\. ([a-z]+(?:['’][a-z]+)?)(?=,? [^\W\d])")
_SMALL_I = re.compile(r"i(?<![^\s“\"]i)(?=['’](?:m|ve|ll|d)\b| ([a-z]+(?:['’]t)?))")
_LAST_WORD = re.compile(r"[\w.'’-]*$")


@rule(
    "punctuation.question-mark",
    needs="tags",
    examples=[
        Example("Where did you put the keys.", "Where did you put the keys?"),
        Example("Is it raining in Leeds.", "Is it raining in Leeds?"),
        Example(right="What he did was wrong."),
        Example(right="Should you need help, ring the bell."),
        Example(right="Would you please shut the door."),
    ],
)
def question_mark(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """A direct question ends with a question mark.

    An indirect question, a polite request and a condition (“Should you need help”) do not.
    """
    words, _, first = outline(sentence)
    last = len(sentence.tokens) - 1
    last -= words[last] in ('"', "'")
    if words[last] != ".":
        return
    has_tag = words[last - 1] in SUBJECT_PRONOUNS and _is_question_tag(sentence, last - 2)
    may_ask = words[first] in _QUESTION_WORDS or words[first] in _INVERTING
    if has_tag or (may_ask and _is_plain(sentence, last) and _is_question(sentence)):
        message = "This is a question, so it ends with a question mark."
        yield Finding(extent(sentence, last, last), message, ["?"], doubtful=has_tag)


def _is_question_tag(sentence: Sentence, at: int) -> bool:
    words = outline(sentence).words
    return at > 2 and words[at - 1] == "," and words[at] in AUXILIARIES and "'" in words[at]


def _is_plain(sentence: Sentence, stop: int) -> bool:
    """Whether a sentence is one whole clause, and no heading or polite request."""
    words, _, first = outline(sentence)
    return (
        _BREAKS.isdisjoint(words[first:stop])
        and sentence.tokens[first].text[0].isupper()
        and sentence.passage.block.kind != "heading"
    )


def _is_question(sentence: Sentence) -> bool:
    words, tags, at = outline(sentence)
    asks = words[at] in _QUESTION_WORDS
    if asks:
        at += 1 + (words[at + 1] in _AFTER_QUESTION_WORD)
        # "What time is it", but not "What men do they do well".
        at += tags[at] in ("NN", "NNS") and sum(tag in FINITE for tag in tags) == 1
    if words[at] not in _INVERTING:
        return False
    verb, subject = words[at], words[at + 1]
    if subject in SUBJECT_PRONOUNS:
        is_order = verb in ("do", "don't", "have") and subject == "it"
        is_order = is_order or (verb, subject) == ("don't", "you")
        is_request = verb in ("will", "would", "could", "can") and subject == "you"
        return asks or not (is_order or is_request or verb == "should")
    # "What does the damage is frost" has a second verb, which is not a bare infinitive.
    has_more = (
        any(tag in FINITE and tag != "VBP" for tag in tags[at + 1 :]) or "are" in words[at + 1 :]
    )
    # Speech drops its subject ("Did the dishes"), so without a question word a verb must follow.
    is_inverted = asks or (verb in ("do", "does", "did") and _has_bare_verb(sentence, at + 2))
    return is_inverted and tags[at + 1].startswith(("DT", "PRP$", "NNP")) and not has_more


def _has_bare_verb(sentence: Sentence, at: int) -> bool:
    """Whether nouns and adjectives lead from here to an infinitive."""
    tags = outline(sentence).tags
    while tags[at].startswith(("NN", "JJ")):
        at += 1
    return tags[at] == "VB"


def ends_abbreviation(passage: Passage, point: int) -> bool:
    """Whether the word before a point might be one, being no ordinary word."""
    found = _LAST_WORD.search(passage.text[max(point - 30, 0) : point])
    word = found[0].lower() if found else ""
    if len(word) < 2 or "." in word or (lexicon().rarity(word) or 100) > 50:
        return True
    return not any(token.start == point for token in passage.tokens)


@rule(
    "punctuation.capital",
    level="block",
    examples=[
        Example("It rained. the match was off.", "It rained. The match was off."),
        Example("Then i went home.", "Then I went home."),
        Example(right="They hauled a 40 lb. sack upstairs."),
        Example(right="Here i is the index of the row."),
        Example(right="It sold well. iPhones always do."),
    ],
)
def capital(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """A sentence starts with a capital, and so does the pronoun “I”.

    The point of an abbreviation, an ellipsis and a list's number end no sentence.
    """
    text = passage.text
    for start in _SMALL_START.finditer(text):
        word, span = start[1], Span(*start.span(1))
        is_common = len(word) > 1 and (lexicon().rarity(word.replace("’", "'")) or 100) <= 35
        if (
            is_common
            and not ends_abbreviation(passage, start.start())
            and _ends_clause(passage, start.start())
        ):
            message = f"“{word}” starts a sentence, so it takes a capital."
            yield Finding(span, message, [word.capitalize()])
    for letter in _SMALL_I.finditer(text):
        span = Span(*letter.span())
        if (not letter[1] or _follows_pronoun(letter[1])) and not passage.is_italic(span):
            yield Finding(span, "The pronoun “I” is always a capital.", ["I"])


def _ends_clause(passage: Passage, point: int) -> bool:
    """Whether there is more before a point than a label or a short form such as "var"."""
    before = passage.text[max(point - 40, 0) : point].split()
    last = before[-1].lower()
    return len(before) > 1 and (len(last) > 4 or lexicon().frequency(last) > 3000)


def _follows_pronoun(word: str) -> bool:
    """Whether a word after "i" shows that it is no variable or numeral."""
    tag = likeliest_tag(word.replace("’", "'"))
    is_verb = tag.startswith(("VB", "MD")) and tag not in ("VBZ", "VBG")
    is_neutral = word in ("be", "are", "denote", "represent", "must", "may", "equal")
    return (is_verb and not is_neutral) or word in ("just", "really", "never", "always")


@rule(
    "punctuation.final-stop",
    level="block",
    examples=[
        Example(
            "It rained all day. We stayed in and played cards",
            "It rained all day. We stayed in and played cards.",
        ),
        Example(right="A heading with no stop"),
        Example(right="It rained all day. The things that we needed were"),
    ],
)
def final_stop(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """The last sentence of a paragraph ends with a stop, like the others.

    A paragraph of one sentence may be a heading or a caption, and is left alone.
    """
    if passage.block.kind != "paragraph" or not passage.text[-1:].islower():
        return
    if len(passage.sentences) < 2 or len(passage.sentences[-2].tokens) < 4:
        return
    sentence = passage.sentences[-1]
    last, tags = sentence.tokens[-1], sentence.tags
    is_whole = len(tags) > 5 and not FINITE.isdisjoint(tags) and tags[-1] in ("NN", "NNS", "NNP")
    if is_whole and last.text.isalpha() and last.norm not in ("equation", "formula", "following"):
        message = "The paragraph ends without a stop."
        yield Finding(Span(last.start, last.end), message, [f"{last.text}."], doubtful=True)
