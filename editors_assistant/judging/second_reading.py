"""The evidence of a pretrained language model: how much likelier each edit makes its sentence."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..analysis.language_model import LanguageModel, Scores
from ..base.document import Span
from ..parsing.proposals import edited
from ..text.tokens import OPAQUE
from .cases import Case

#: How many tokens the model reads before a place in its paragraph, and after it in its sentence.
_BEFORE, _AFTER = 28, 6


class Question(NamedTuple):
    """A context, and its endings: the text as it stands, and then as each rival edit leaves it."""

    context: str
    endings: Sequence[str]


def second_reading(model: LanguageModel, cases: Sequence[Sequence[Case]]) -> None:
    """Add to each case what the model thinks of it. Each inner sequence is one sentence's."""
    places = [rivals for each in cases for rivals in by_place(each)]
    for rivals, scores in zip(places, model.score(list(map(question, places))), strict=True):
        answers = answer(scores, [case.log_odds for case in rivals])
        for case, evidence in zip(rivals, answers, strict=True):
            case.evidence |= evidence


def by_place(cases: Sequence[Case]) -> list[list[Case]]:
    """Edits that are close share a question, since the model then reads their context once."""
    places: list[list[Case]] = []
    for case in sorted(cases, key=lambda case: case.proposal.edit.place):
        if not places or case.proposal.edit.at > places[-1][0].proposal.edit.at + 2:
            places.append([])
        places[-1].append(case)
    return places


def question(rivals: Sequence[Case]) -> Question:
    sentence = rivals[0].sentence
    tokens, text = sentence.tokens, sentence.passage.text
    edits = [case.proposal.edit for case in rivals]
    last = edits[-1].at
    start = min(edit.change(tokens, text)[0] for edit in edits)
    span = Span(len(text[:start].rstrip()), tokens[min(last + _AFTER, len(tokens) - 1)].end)
    earlier = [t for t in sentence.passage.tokens if t.start < span.start][-_BEFORE:]
    opening = earlier[0].start if earlier else span.start
    endings = [edited(tokens, text, chosen, span) for chosen in ([], *([e] for e in edits))]
    return Question(_readable(text[opening : span.start]), list(map(_readable, endings)))


def answer(scores: Sequence[Scores], log_odds: Sequence[float]) -> list[dict[str, float]]:
    """The evidence for each rival, from the scores of a question's endings."""
    original, *mended = scores
    gains = [each.total - original.total for each in mended]
    merits = [gain / 2 + odds for gain, odds in zip(gains, log_odds, strict=True)]
    return [
        {
            "odds so far": log_odds[at],
            "reader's gain": gain,
            "reader's merit": merits[at],
            "reader's lead": merits[at] - max(merits[:at] + merits[at + 1 :], default=-9.0),
            "reader's surprise": -min(original.log_probabilities, default=0.0),
            "reader's surprise afterwards": -min(mended[at].log_probabilities, default=0.0),
            "tokens added": len(mended[at].spans) - len(original.spans),
        }
        for at, gain in enumerate(gains)
    ]


def _readable(text: str) -> str:
    return text.replace(OPAQUE, "X").translate(_STRAIGHT)


#: The model takes a curly mark in several pieces, and knows straight ones better.
_STRAIGHT = str.maketrans("’‘“”", "''\"\"")
