"""Chooses among a misspelt word's corrections by the rest of its sentence."""

from __future__ import annotations

from collections.abc import Sequence
from math import log

from editors_assistant.internal import PROSE_WORDS, Edit
from editors_assistant.plugin import Sentence, lexicon, pair_count

from .suggestions import Suggestion

#: The dearer evidence is sought only if the best two are within so many nats.
_CLOSE_FOR_MODEL, _CLOSE_FOR_SEARCH = 7.0, 1.0
#: A sentence with more tokens than this is not worth running the model for.
_LONG = 120


def in_context(
    found: Sequence[Suggestion], sentence: Sentence, index: int, floor: float
) -> list[Suggestion]:
    """Suggestions for a token, scored again by how they fit."""
    tokens = sentence.tokens
    before = tokens[index - 1].norm if index else ""
    after = tokens[index + 1].norm if index + 1 < len(tokens) else ""
    company = {
        word: _affinity(before, word.split()[0]) + _affinity(word.split()[-1], after)
        for _, word in found
    }
    ranked = sorted((Suggestion(s + company[word], word) for s, word in found), reverse=True)
    if not _is_close(ranked, _CLOSE_FOR_MODEL) or ranked[0].score < floor or len(tokens) > _LONG:
        return ranked
    fit = sentence.blanks.fit
    fits = {w: company[w] if " " in w else fit(2 * index + 1, w) for _, w in found}
    fitted = sorted((Suggestion(s + fits[word], word) for s, word in found), reverse=True)
    if _is_close(fitted, _CLOSE_FOR_SEARCH):
        fitted = _by_category(fitted, sentence, index)
    # These only choose between suggestions. They are no evidence that the word is wrong.
    return [Suggestion(score + ranked[0].score - fitted[0].score, word) for score, word in fitted]


def _is_close(ranked: Sequence[Suggestion], within: float) -> bool:
    return len(ranked) > 1 and ranked[0].score - ranked[1].score < within


def _by_category(found: list[Suggestion], sentence: Sentence, index: int) -> list[Suggestion]:
    """Recovery's search tells what category of word the chart needs for the unknown one."""
    needs, edits = sentence.parse.needs, {Edit(index, w) for _, w in found if " " not in w}
    if needs is None or not edits or not (met := needs(sorted(edits))):
        return found
    unneeded = {edit.word for edit in edits - met}
    scored = (Suggestion(s - _CLOSE_FOR_SEARCH * (word in unneeded), word) for s, word in found)
    return sorted(scored, reverse=True)


def _affinity(first: str, second: str) -> float:
    """How much more often than by chance two words stand together, damped for small counts."""
    expected = lexicon().frequency(first) * lexicon().frequency(second) / PROSE_WORDS
    if not expected:
        return 0.0
    seen = pair_count(first, second) or min(expected, 1.0)
    return 0.7 * log((seen + 0.5) / (expected + 0.5))
