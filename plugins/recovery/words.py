"""What the lexicon says of a word, whatever the model has taken it for."""

from __future__ import annotations

from editors_assistant.plugin import Sentence, lexicon

from .edits import opens

FINITE = {"VBZ", "VBP", "VBD", "MD"}
#: Those whose objects have been counted.
PREPOSITIONS = set("of in on at for to with by from about into as".split())
_FUNCTION_TAGS = set("DT IN TO CC MD PRP PRP$ WDT WP WRB EX".split())


def usual_tag(word: str) -> str:
    """The likeliest tag (for a contraction, that of its first part), or "" for an unknown word."""
    return next((entry.tag.partition("+")[0] for entry in lexicon().entries(word)), "")


def usual_lemma(word: str) -> str:
    return next((entry.lemma for entry in lexicon().entries(word)), word)


def flags(word: str) -> set[str]:
    return {flag for entry in lexicon().entries(word) for flag in entry.flags}


def is_function_word(word: str) -> bool:
    return usual_tag(word) in _FUNCTION_TAGS or usual_lemma(word) in ("be", "have")


def phrase(sentence: Sentence, first: int, stop: int) -> str:
    """The folded tokens between two places, with spaces between them."""
    return " ".join(token.norm for token in sentence.tokens[max(first, 0) : stop])


def is_plain_word(sentence: Sentence, at: int) -> bool:
    """Whether a token is an ordinary word, and not a name, a label or part of a formula."""
    tokens = sentence.tokens
    text = tokens[at].text
    if not text.isalpha():
        return False
    if at and tokens[at - 1].end == tokens[at].start and tokens[at - 1].norm not in "\"'([—–--":
        return False
    if len(text) == 1 and any(token.norm == "'" for token in tokens[at + 1 : at + 2]):
        return False  # An elision: "o' clock".
    return text.islower() or text == "I" or (text.istitle() and opens(tokens, at))
