"""Characters speak their own grammar, and an editor leaves it to them."""

from __future__ import annotations

import re

from editors_assistant.plugin import Clash, Passage, Sentence, Span

#: Words that show a speaker's dialect: "ain't", "goin'", "'em", "yes'day", "he don't".
_DIALECT = re.compile(
    r"\b(?:ain't|ye|yer|nowt|summat|wot|wos|wus|afore|allus|dunno|s?he don't|it don't)\b"
    r"|\win'(?!\w)|\s'(?:em|e|im|er|ere|ad|as|ave)\b"
    r"|\w\w'(?!s\b|t\b|d\b|m\b|re\b|ve\b|ll\b|am\b|er\b)[a-z]{2,}"
)
#: How far from a sentence they are looked for, in characters.
_REACH = 600


def is_spoken(sentence: Sentence, fault: Clash) -> bool:
    first, last = fault.daughters[0], fault.daughters[-1]
    if not sentence.passage.is_quoted(Span(first.token.start, last.token.end)):
        return False
    subject = next((node for node in fault.daughters if node.relation == "subj"), None)
    heads = {node.token.norm for node in fault.daughters}
    # Nobody types "they goes" by accident as often as a character says it.
    spoken = subject and ("don't" in heads or subject.has("kind", "pronoun"))
    elided = any(t.norm[0] == "'" and t.norm[1:].isalpha() for t in sentence.tokens)
    return bool(spoken or elided or _has_dialect(sentence.passage, sentence.span))


def is_dialect(sentence: Sentence, at: int) -> bool:
    """Whether a word is in the speech of a character who shows a dialect."""
    token, passage = sentence.tokens[at], sentence.passage
    return passage.is_quoted(Span(token.start, token.end)) and _has_dialect(passage, sentence.span)


def _has_dialect(passage: Passage, near: Span) -> bool:
    """Whether the paragraph shows dialect nearby. It has one speaker."""
    text = passage.text[max(near.start - _REACH, 0) : near.end + _REACH]
    return bool(_DIALECT.search(text.lower().replace("’", "'")))
