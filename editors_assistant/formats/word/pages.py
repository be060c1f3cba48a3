"""Works out page numbers from the breaks that Word recorded when it last laid the file out."""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from dataclasses import dataclass, field
from statistics import median

from .package import Xml

#: Text is taken for several pages only if each would then hold this share of a usual page's.
_LEAST_FULL = 0.6


@dataclass
class _Stretch:
    """What lies between two known breaks, which is nearly always one page."""

    format: str = ""
    #: The number that its section starts again at, and whether it must be odd (1) or even (0).
    restart: int | None = None
    parity: int | None = None
    #: How many characters come before each element.
    places: dict[Xml, int] = field(default_factory=dict)
    size: int = 0
    pages: int = 1


class Pages:
    """Is told of the text and the breaks in reading order."""

    def __init__(self) -> None:
        self._stretches = [_Stretch()]
        self._placed: set[Xml] = set()
        #: Word may record a forced break too, before the next text.
        self._was_forced = True

    def __len__(self) -> int:
        return len(self._stretches)

    def add(self, element: Xml, characters: int) -> None:
        """Note some of an element's text. The element is on the page where that begins."""
        stretch = self._stretches[-1]
        if element not in self._placed:
            self._placed.add(element)
            stretch.places[element] = stretch.size
        stretch.size += characters
        self._was_forced = False

    def turn(self, *, is_forced: bool, parity: int | None = None) -> None:
        if is_forced or not self._was_forced:
            self._stretches.append(_Stretch(self._stretches[-1].format, parity=parity))
        self._was_forced = is_forced

    def renumber(self, start: int | None, format: str) -> None:
        stretch = self._stretches[-1]
        stretch.format = format
        stretch.restart = stretch.restart if start is None else start

    def numbered(self, total: int) -> Iterator[tuple[Xml, tuple[int, str]]]:
        """Each element with its page's number and format, given how many pages there are in all."""
        self._share_out(total - len(self))
        number = 1
        for stretch in self._stretches:
            if stretch.restart is not None:
                number = stretch.restart
            elif stretch.parity is not None:
                number += (number - stretch.parity) % 2
            for element, place in stretch.places.items():
                yield (
                    element,
                    (number + place * stretch.pages // (stretch.size + 1), stretch.format),
                )
            number += stretch.pages

    def _share_out(self, missing: int) -> None:
        """Word fails to record some breaks. They will be where the pages seem longest."""
        least = _LEAST_FULL * median([each.size for each in self._stretches if each.size] or [1])
        queue = [(-each.size / 2, at) for at, each in enumerate(self._stretches)]
        heapq.heapify(queue)
        while missing > 0 and -queue[0][0] >= least:
            at = queue[0][1]
            stretch = self._stretches[at]
            stretch.pages += 1
            missing -= 1
            heapq.heapreplace(queue, (-stretch.size / (stretch.pages + 1), at))
