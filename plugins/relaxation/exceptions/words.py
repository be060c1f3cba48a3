"""What the exceptions ask of the words round a clash."""

from __future__ import annotations

from editors_assistant.plugin import Sentence, lexicon


def words(sentence: Sentence, first: int, stop: int) -> list[str]:
    """The folded tokens between two places, either of which may lie outside the sentence."""
    return [token.norm for token in sentence.tokens[max(first, 0) : max(stop, 0)]]


def has_tag(word: str, tag: str) -> bool:
    return any(entry.tag == tag for entry in lexicon().entries(word))


def is_conditional(sentence: Sentence) -> bool:
    """Whether "were" may stand for "if": "she would laugh were she here"."""
    unreal = ("would", "could", "might", "should")
    return any(t.norm.startswith(unreal) or t.norm.endswith("'d") for t in sentence.tokens)
