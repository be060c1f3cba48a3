"""One thing that a manuscript writes in several ways, for an editor to decide once."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from .document import Block, Span


class Occurrence(NamedTuple):
    """One place where a variant is used, and which the rule may change."""

    block: Block
    span: Span
    #: The span in each other form, by the form's name. None is for a form that only the author
    #: could write it in. A form that the place already fits is left out.
    rewritten: Mapping[str, str | None]


class Variant(NamedTuple):
    #: As an editor is shown it: "e-mail", "9 June 2011", "italic".
    form: str
    places: Sequence[Occurrence]
    #: What a rule base would say to ask for this form, such as {"spelling": {"variety": "en-GB"}}.
    rulebase: Mapping[str, Any] = {}
    #: Whether the form is italics or roman, if it is either. Every other place is then restyled.
    italic: bool | None = None


class Choice(NamedTuple):
    """The findings about one inconsistency all carry the same choice."""

    #: Names the choice among its rule's, whichever form leads: "dates.order", "email".
    about: str
    #: What an editor calls the things that differ, such as "sums of money".
    things: str
    #: The commonest first.
    variants: Sequence[Variant]
