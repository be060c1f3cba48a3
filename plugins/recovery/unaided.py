"""Recovery as the papers have it, by syntax alone, for a grammar that the model cannot price."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice, product

from editors_assistant.plugin import Chart, Repair, Sentence

from .backbones import backbone, symbols
from .edits import UNNAMED, Edit, Fault, corrected, mended, span_of
from .search import METHODS, Error, Found, Kind, Problem
from .wording import RULE_IDS, message

_BUDGET, _MOST_ERRORS = 20_000, 3
#: The most solutions that are checked with features, and the most wordings tried for each.
_MOST_SOLUTIONS, _MOST_WORDINGS = 12, 6

_FAULTS = {
    Kind.MISSING: Fault.MISSING_KIND,
    Kind.EXTRA: Fault.EXTRA_WORD,
    Kind.REPLACED: Fault.WRONG_KIND,
}


def minimal_repairs(sentence: Sentence, chart: Chart) -> dict[Edit, Repair]:
    """The first minimal solution that parses with features. Its messages name the others."""
    solutions = [
        edits
        for errors in islice(_solutions(sentence, chart), _MOST_SOLUTIONS)
        if (edits := _worded(sentence, chart, errors))
    ]
    if not solutions:
        return {}
    tokens = sentence.tokens
    others = "".join(
        " Or: " + " ".join(message(sentence, edit, span_of(tokens, edit)) for edit in edits)
        for edits in solutions[1:]
    )
    repairs: dict[Edit, Repair] = {}
    for edit in solutions[0]:
        span = span_of(tokens, edit)
        replacements = [] if edit.fault in UNNAMED else [corrected(sentence, [edit], span)]
        text = message(sentence, edit, span) + ("" if repairs else others)
        repairs[edit] = Repair(RULE_IDS[edit.fault], span, text, replacements, doubtful=True)
    return repairs


def _solutions(sentence: Sentence, chart: Chart) -> Iterator[Sequence[Error]]:
    """Every error costs 1, but only a category that has words may be supposed."""
    length, words = len(chart.words), chart.grammar.words
    found = dict.fromkeys(
        Found(symbol, piece.first, piece.stop)
        for piece in chart.constituents()
        for symbol in symbols(chart.grammar, piece.category)
    )
    errors = [
        *(Error(at, Kind.EXTRA) for at in range(length)),
        *(Error(at, Kind.MISSING, category) for at in range(length + 1) for category in words),
        *(
            Error(at, Kind.REPLACED, category)
            for at, category in product(range(length), words)
            if (category, at, at + 1) not in found
        ),
    ]
    problem = Problem(
        backbone(chart.grammar), length, found, dict.fromkeys(errors, 1.0), _MOST_ERRORS
    )
    search = METHODS[sentence.passage.options.grammar.recovery](problem, _BUDGET)
    # Sorted, so that the two methods give one answer.
    return iter(sorted(solution.errors for solution in search.solutions()))


def _worded(sentence: Sentence, chart: Chart, errors: Sequence[Error]) -> list[Edit]:
    """Edits for the errors, with words that make the sentence parse strictly, if any do."""
    places = [*chart.words, len(sentence.tokens)]
    kept = len(chart.words) - sum(error.kind is not Kind.MISSING for error in errors)
    if kept <= len(errors):
        return []
    wordings = product(*(chart.grammar.words.get(error.category, [""]) for error in errors))
    for wording in islice(wordings, _MOST_WORDINGS):
        edits = [
            Edit(_FAULTS[error.kind], places[error.at], word, 1.0)
            for error, word in zip(errors, wording, strict=True)
        ]
        after = mended(sentence, edits).chart
        if after is not None and after.strict.best:
            return edits
    return []
