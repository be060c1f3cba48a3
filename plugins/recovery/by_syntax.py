"""Recovery as the papers have it, by syntax alone, for a grammar that the model cannot price."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice, product

from editors_assistant.internal import Edit
from editors_assistant.plugin import Chart, Parse, Repair, Sentence

from .backbones import backbone, symbols
from .search import METHODS, Error, Found, Kind, Problem
from .wording import Fault

_BUDGET, _MOST_ERRORS = 20_000, 3
#: The most solutions that are checked with features, and the most wordings tried for each.
_MOST_SOLUTIONS, _MOST_WORDINGS = 12, 6

_FAULTS = {
    Kind.MISSING: Fault.MISSING_KIND,
    Kind.EXTRA: Fault.EXTRA_WORD,
    Kind.REPLACED: Fault.WRONG_KIND,
}


def recovered_by_syntax(sentence: Sentence, parse: Parse, chart: Chart) -> Parse:
    """The first minimal solution that parses with features. Its messages name the others."""
    solutions = [
        edits
        for errors in islice(_solutions(sentence, chart), _MOST_SOLUTIONS)
        if (edits := _worded(sentence, chart, errors))
    ]
    if not solutions:
        return parse
    others = "".join(
        " Or: " + " ".join(fault.message(sentence, edit) for edit, fault in edits.items())
        for edits in solutions[1:]
    )
    repairs: list[Repair] = []
    for edit, fault in solutions[0].items():
        span = edit.span(sentence.tokens)
        replacements = (
            [] if fault.is_unnamed else [edit.corrected(sentence.tokens, sentence.passage.text)]
        )
        text = fault.message(sentence, edit) + ("" if repairs else others)
        repairs.append(Repair(fault.rule, span, text, replacements, doubtful=True))
    mended = sentence.edited(list(solutions[0]))
    rules = {edit: fault.rule for edit, fault in solutions[0].items()}
    parse = replace(parse, repairs=[*parse.repairs, *repairs])
    return parse.recovered(rules, mended.chart, len(mended.tokens))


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


def _worded(sentence: Sentence, chart: Chart, errors: Sequence[Error]) -> dict[Edit, Fault]:
    """Edits for the errors, with words that make the sentence parse strictly, if any do."""
    places = [*chart.words, len(sentence.tokens)]
    kept = len(chart.words) - sum(error.kind is not Kind.MISSING for error in errors)
    if kept <= len(errors):
        return {}
    wordings = product(*(chart.grammar.words.get(error.category, [""]) for error in errors))
    for wording in islice(wordings, _MOST_WORDINGS):
        edits = {
            Edit(places[error.at], word, error.kind is Kind.MISSING): _FAULTS[error.kind]
            for error, word in zip(errors, wording, strict=True)
        }
        after = sentence.edited(list(edits)).chart
        if after is not None and after.strict.best:
            return edits
    return {}
