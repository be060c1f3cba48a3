"""The decisions that head a style sheet: the house's where it has one, and else the author's."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ..contract.convention import ANY, Convention, Option
from ..conventions.habits import Habits
from ..conventions.tally import Cast, Tally
from ..rulebase.model import RuleBase
from .model import Where

_SPELLING = "Spelling"
_VARIETIES = {
    "en-US": "American spelling: color, center, organize",
    "en-GB": "British spelling, with -ise endings: colour, centre, organise",
    "en-GB-oxendict": "British spelling, with -ize endings: colour, centre, organize",
    "en-CA": "Canadian spelling: colour, centre, organize",
    "en-AU": "Australian spelling: colour, centre, organise",
}
#: How many uses make a habit of something that good writers vary.
_HABIT = 3
#: How many departures from a decision are shown.
_SAMPLES = 3


class Decision(NamedTuple):
    topic: str
    text: str
    #: Where the manuscript does otherwise, if it does.
    departures: str


def decisions(habits: Habits, rulebase: RuleBase, where: Where) -> Iterator[Decision]:
    """Only the points that arise in the manuscript."""
    variety: str = rulebase.options.spelling.variety
    if variety == ANY and habits.variety is not None:
        variety = str(habits.variety.usual)
    if variety != ANY:
        departing = _departing(habits.variety, variety) if habits.variety else []
        yield Decision(_SPELLING, _VARIETIES[variety], _described(departing, where))
    for section, conventions in habits.sections.items():
        for convention in conventions:
            rule = rulebase.rules.get(convention.id)
            house = rule.settings if rule and rule.enabled else None
            tallies = habits.tallies[convention]
            for name in filter(tallies.__contains__, convention.settings):
                tally = tallies[name]
                may_vary = convention.settings[name].may_vary
                option = getattr(house, name, None)
                if option in (None, ANY):
                    option = _habit(tally, may_vary=may_vary)
                if option is not None:
                    departures = _described(_departing(tally, option), where)
                    yield Decision(section, _worded(convention, name, option), departures)


def _habit(tally: Tally, *, may_vary: bool) -> Option | None:
    """The author's choice, unless the text leaves it open."""
    is_mixed = bool(_departing(tally, tally.usual))
    if may_vary and (is_mixed or len(tally.cast) < _HABIT):
        return None
    fitting = [option for option in tally.support if not tally.against(option).usual]
    if len(fitting) == 1 or is_mixed:
        return tally.usual
    # Of several limits that fit the text, the lowest claims least.
    return min(fitting) if all(isinstance(option, int) for option in fitting) else None


def _departing(tally: Tally, option: Option) -> list[Cast]:
    """A house's own limit, such as 12, may be none of those that the text was tried against."""
    return [one for one in tally.cast if option in one.vote.forms and not one.vote.fits(option)]


def _worded(convention: Convention[Any], name: str, option: Option) -> str:
    text = convention.decision(name, option)
    if text != str(option):
        return text
    # Its plugin gave no words for it.
    return f"{convention.things.capitalize()}, {name}: {text}".replace("_", " ")


def _described(departing: Sequence[Cast], where: Where) -> str:
    firsts: dict[str, Cast] = {}
    for one in departing:
        firsts.setdefault(one.sample, one)
    shown = list(firsts.items())[:_SAMPLES]
    samples = "; ".join(f"{sample} ({where(one.block, one.vote.span)})" for sample, one in shown)
    more = len(departing) - len(shown)
    return f"{samples}; and {more:,} more" if more else samples
