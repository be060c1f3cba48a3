"""Learns a house style from finished books, and writes it as a rule base with its evidence."""

from __future__ import annotations

import json
import re
import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ..analysis.passage import Passage
from ..base.errors import EditorsAssistantError
from ..contract.convention import Comparison, Convention, Option
from .habits import habits_of
from .tally import Tally

#: An option is settled when it beats each rival in this many places, and this share of those
#: that tell the two apart.
_FEWEST = 3
_SHARE = 0.85
_WORDS_PER_BREACH = 20_000

#: Options that are as good as the same when no book shows the difference, the usual one first.
_NEIGHBOURS: tuple[tuple[Option, ...], ...] = ((9, 10), (99, 100))
#: These differ from their neighbours in so few words that they win only on evidence of their own.
_RARER_VARIETIES = ("en-CA", "en-AU")

_HEADER = """\
# A house style, learnt from {words:,} words. Each choice stands under its evidence.
# Where the books do not settle a choice, it is left open, and only consistency is checked.
# To make such a choice yourself, take the # from its line. "ea explain RULE" lists the options.
format: 1
name: Our house style
extends: general
"""


class Verdict(NamedTuple):
    option: Option
    is_settled: bool
    evidence: str


def learn(passages: Iterable[Passage], conventions: Sequence[Convention[Any] | Comparison]) -> str:
    """A rule base in YAML, for the house that edited these passages."""
    habits = habits_of(passages, conventions)
    if not habits.words:
        raise EditorsAssistantError("There is no text in these files to learn from.")
    lines = [_HEADER.format(words=habits.words), "spelling:"]
    variety = None if habits.variety is None else verdict(habits.variety)
    if variety is not None:
        lines += _entry("variety", variety, "  ")
    lines += ("  accept: []  # names and terms that are not misspellings", "", "rules:")
    settled = variety.option if variety is not None and variety.is_settled else None
    unseen = []
    for section, listed in habits.sections.items():
        rules: list[str] = []
        for convention in listed:
            if convention.varieties:
                is_on = settled in convention.varieties
                rules.append(f"  {convention.id}: {'on' if is_on else 'off'}")
            elif convention in habits.breaches:
                rules += _switch(convention, habits.breaches[convention], habits.words)
            elif habits.tallies[convention]:
                rules += _rule(convention, habits.tallies[convention])
            else:
                unseen.append(convention.id)
        lines += ("", f"  # {section}", *rules) if rules else ()
    if unseen:
        lines += ("", *_comment(f"The books give no evidence on {', '.join(unseen)}.", "  "))
    return "\n".join(lines) + "\n"


def verdict(tally: Tally) -> Verdict:
    """What the votes on a setting come to."""
    splits = [tally.against(rival) for rival in tally.support if rival != tally.usual]
    close = [
        split.rival
        for split in splits
        if len(split.usual) < max(_FEWEST, _SHARE * (len(split.usual) + len(split.departing)))
    ]
    fitting = [one for one in tally.cast if one.vote.fits(tally.usual)]
    others = [one for one in tally.cast if not one.vote.fits(tally.usual)]
    evidence = f"{len(fitting):,} like “{tally.witness.sample}”, "
    evidence += f"{len(others):,} like “{others[0].sample}”." if others else "and none against."
    options = {tally.usual, *close}
    if options > set(_RARER_VARIETIES) or len(options - set(_RARER_VARIETIES)) == 1:
        options -= set(_RARER_VARIETIES)
    pair = next((pair for pair in _NEIGHBOURS if options == set(pair)), None)
    is_firm = len(fitting) >= max(_FEWEST, _SHARE * len(tally.cast))
    if is_firm and (pair or len(options) == 1):
        option = tally.usual if tally.usual in options else options.pop()
        if pair:
            tied = tally.support[pair[0]] == tally.support[pair[1]]
            option = pair[0] if tied else option
            evidence += f" They would nearly fit {pair[option == pair[0]]} too."
        return Verdict(option, True, evidence)
    if is_firm:
        listed = " or ".join(sorted(map(str, options), key=lambda name: (len(name), name)))
        return Verdict(tally.usual, False, f"Left open, as it could be {listed}: {evidence}")
    reason = "the books differ" if others else "there are too few"
    return Verdict(tally.usual, False, f"Left open, as {reason}: {evidence}")


def _rule(convention: Convention[Any], tallies: Mapping[str, Tally]) -> Iterator[str]:
    verdicts = {name: verdict(tallies[name]) for name in convention.settings if name in tallies}
    is_on = any(found.is_settled for found in verdicts.values())
    yield f"  {'' if is_on else '# '}{convention.id}:"
    for name, found in verdicts.items():
        yield from _entry(name.replace("_", "-"), found, "    ")


def _switch(convention: Convention[Any], breaches: int, words: int) -> Iterator[str]:
    """A rule with no options is on if a good length of text hardly ever breaks it."""
    is_kept = words >= _WORDS_PER_BREACH * (breaches + 1)
    evidence = f"Places that break this rule: {breaches:,} in {words:,} words."
    evidence = evidence if is_kept else f"Left open. {evidence}"
    yield from _entry(convention.id, Verdict("on", is_kept, evidence), "  ")


def _entry(key: str, found: Verdict, indent: str) -> Iterator[str]:
    yield from _comment(found.evidence, indent)
    value = str(found.option)
    value = value if re.fullmatch(r"\w[\w. -]*", value) else json.dumps(value)
    yield f"{indent}{'' if found.is_settled else '# '}{key}: {value}"


def _comment(text: str, indent: str) -> list[str]:
    """The books' words go into comments, so nothing in them may end the line."""
    plain = "".join(char if char.isprintable() else " " for char in text)
    lead = f"{indent}# "
    return textwrap.wrap(
        plain, 100, initial_indent=lead, subsequent_indent=lead, break_on_hyphens=False
    )
