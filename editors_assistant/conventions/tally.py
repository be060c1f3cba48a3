"""Counting a manuscript's habits, for the consistency rules, the style sheet and the learner."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from ..base.document import Block
from ..contract.convention import Option, Vote, in_context


class Cast(NamedTuple):
    """A vote and the block that it was cast in."""

    block: Block
    vote: Vote

    @property
    def sample(self) -> str:
        return re.sub(r"(?<=\d),$", "", in_context(self.block.text, self.vote.span))


class Split(NamedTuple):
    """The places that fit the usual option but not a rival, and those that do the reverse."""

    rival: Option
    usual: Sequence[Cast]
    departing: Sequence[Cast]


class Tally:
    """The votes on one setting. Quoted matter is not the author's, so it has no say."""

    def __init__(self, cast: Sequence[Cast]) -> None:
        self.quoted = [one for one in cast if one.vote.quoted]
        self.cast = [one for one in cast if not one.vote.quoted]

    @cached_property
    def support(self) -> Counter[Option]:
        """How many places fit each option. Among equals, that which the text uses first leads."""
        support = Counter(
            option for _, vote in self.cast for option in vote.forms if vote.fits(option)
        )
        support.update(dict.fromkeys(self.cast[0].vote.forms, 0))
        return support

    @cached_property
    def usual(self) -> Option:
        return self.support.most_common(1)[0][0]

    @property
    def witness(self) -> Cast:
        """A place that shows the usual option: one that as few others as possible would fit."""
        fitting = (one for one in self.cast if one.vote.fits(self.usual))
        return min(fitting, key=lambda one: sum(map(one.vote.fits, one.vote.forms)))

    def against(self, rival: Option) -> Split:
        telling = [one for one in self.cast if one.vote.fits(self.usual) != one.vote.fits(rival)]
        return Split(
            rival,
            [one for one in telling if one.vote.fits(self.usual)],
            [one for one in telling if one.vote.fits(rival)],
        )

    def conflicts(self) -> Iterator[Split]:
        """Every departure from the usual option, under the likeliest rival that it fits."""
        seen: set[int] = set()
        for rival, _ in self.support.most_common()[1:]:
            split = self.against(rival)
            departing = [one for one in split.departing if id(one) not in seen]
            seen.update(map(id, departing))
            if departing:
                yield split._replace(departing=departing)


def tallies(votes: Iterable[tuple[Block, Vote]]) -> dict[str, Tally]:
    """A tally for each setting that the author's own words say something about."""
    by_setting: dict[str, list[Cast]] = {}
    for block, vote in votes:
        by_setting.setdefault(vote.setting, []).append(Cast(block, vote))
    counted = {name: Tally(cast) for name, cast in by_setting.items()}
    return {name: tally for name, tally in counted.items() if tally.cast}
