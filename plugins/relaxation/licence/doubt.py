"""The further evidence needed, in nats, by how sure it is that the text is right as it stands."""

from __future__ import annotations

from editors_assistant.plugin import Sentence, lexicon

CERTAIN, PROBABLE, LIKELY, POSSIBLE = 20.0, 6.0, 2.5, 1.0
FINITE = ("VBD", "VBP", "VBZ", "MD")


def words(sentence: Sentence, first: int, stop: int) -> list[str]:
    """The folded tokens between two places, either of which may lie outside the sentence."""
    return [token.norm for token in sentence.tokens[max(first, 0) : max(stop, 0)]]


def has_tag(word: str, tag: str) -> bool:
    return any(entry.tag == tag for entry in lexicon().entries(word))


def usual_tag(word: str) -> str:
    """The likeliest tag of a known word, or of a compound of known words."""
    entries = lexicon().entries(word) or (lexicon().guess(word) if "-" in word else ())
    return next((entry.tag for entry in entries), "")


def is_conditional(sentence: Sentence) -> bool:
    """Whether "were" may stand for "if": "she would laugh were she here"."""
    unreal = ("would", "could", "might", "should")
    return any(t.norm.startswith(unreal) or t.norm.endswith("'d") for t in sentence.tokens)
