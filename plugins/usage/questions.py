"""Questions that end in a full stop."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.internal import FINITE
from editors_assistant.plugin import Example, Finding, NoSettings, Sentence, rule

from .sentences import AUXILIARIES, SUBJECT_PRONOUNS, extent, outline

_QUESTION_WORDS = frozenset("what why how where when who which".split())
#: These also start wishes and conditions: "May you thrive", "Had she known".
_INVERTING = AUXILIARIES - {"had", "may", "might", "must", "were"}
_AFTER_QUESTION_WORD = frozenset("exactly else ever then much many long often far old".split())
_BREAKS = frozenset(', ; : — – -- ? ! " please kindly'.split())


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
