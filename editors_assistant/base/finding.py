"""What a rule yields, and what a parse's repair becomes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field

from .choices import Choice
from .document import Block, Span

#: A judged finding with less chance than this of being right is doubtful, and says so.
LIKELY = 0.7
POSSIBLE_ERROR = "A possible error. "


@dataclass(frozen=True)
class Finding:
    """A fault or query. The span counts in the block's text, and may be empty for an insertion."""

    span: Span
    message: str
    #: Each stands for the whole span, best first.
    replacements: Sequence[str] = ()
    _: KW_ONLY
    #: Whether the first replacement can be made with nobody looking.
    safe: bool = False
    #: A doubtful finding is reported one step below its rule's severity.
    doubtful: bool = False
    #: The chance that the first replacement is right, from 0 to 1, where that has been measured.
    confidence: float | None = None
    #: The correction is to set the span in italics (True) or in roman (False).
    italic: bool | None = None
    #: Other words of the block that take part in the fault, such as the subject of a wrong verb.
    related: Sequence[Span] = ()
    #: The block that the span counts in. Only a manuscript rule has to say.
    block: Block | None = None
    #: Where the rule's other findings are that must be made with this one or not at all, such as
    #: the other mark of a quotation.
    partners: Sequence[Span] = ()
    #: The inconsistency that this is one place of, with all its forms and places.
    choice: Choice | None = field(default=None, repr=False, compare=False)
