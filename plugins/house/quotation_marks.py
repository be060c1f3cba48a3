"""Quotation marks: single or double, curly or straight, and their order with other marks."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Literal, NamedTuple

from editors_assistant.internal import followed, preceded, quoted_spans, word_before
from editors_assistant.plugin import (
    ANY,
    SPEECH_VERBS,
    Convention,
    Form,
    Passage,
    Span,
    Usage,
    setting,
    tokenise,
)

from .context import nearby
from .declaring import Section, cases, choose, having

_PAIRS = {
    ("double", "curly"): "“”",
    ("single", "curly"): "‘’",
    ("double", "straight"): '""',
    ("single", "straight"): "''",
}
_KINDS = {mark: kind for kind, pair in _PAIRS.items() for mark in pair}
_APOSTROPHE = r"(?<=[^\W\d])['’]|(?<=\d)['’](?=s\b)|(?<![\w'])['’](?=\d0s|em\b|[Tt]is\b|[Tt]was\b)"
#: Where a quotation is something to type, a stop inside the marks would be typed with it.
_LITERAL = r"\b(?:[Tt]yp(?:e|ing)|[Ee]nter|password|command|string|[Kk]ey|file|[Cc]lick|[Pp]ress)\b"
#: A file's name or an identifier, which a stop inside the marks would seem to be part of.
_IDENTIFIER = r"[_/\\]|\w\.\w|[a-z][A-Z]"
#: A single mark that could end a word such as "parents’" or "goin’", or mean feet.
_MAY_BE_AN_APOSTROPHE = r"(?:(?<=[s\d])|(?<=in)|(?<=\bo)|(?<=\ban))['’] \w"


@dataclass(frozen=True)
class QuoteStyle:
    marks: Literal["any", "double", "single"] = setting(
        "The outer quotation marks. A quotation inside another takes the other kind.",
        decisions={
            "double": "Double quotation marks, with single ones inside",
            "single": "Single quotation marks, with double ones inside",
        },
    )
    shape: Literal["any", "curly", "straight"] = setting(
        "The shape of quotation marks and apostrophes.",
        decisions={
            "curly": "Curly quotation marks and apostrophes",
            "straight": "Straight quotation marks and apostrophes",
        },
    )
    punctuation: Literal["any", "inside", "logical"] = setting(
        "A comma or full stop after a quoted phrase: always inside the marks, or outside them.",
        decisions={
            "inside": "Commas and full stops inside closing quotation marks",
            "logical": "Commas and full stops outside a quoted phrase",
        },
    )


class _Quotation(NamedTuple):
    #: The places of its marks. Speech that runs on to the next paragraph has no closing one.
    opening: int
    closing: int | None
    depth: int


def _quotations(text: str, spans: Sequence[Span], at: int = 0, depth: int = 0) -> list[_Quotation]:
    found = []
    for start, end in spans:
        if start and text[start - 1] in _KINDS:
            closed = text[end : end + 1] in _KINDS
            found.append(_Quotation(at + start - 1, at + end if closed else None, depth))
            inner = text[start:end]
            if re.search(r"[“‘\"]|(?<!\w)'", inner):
                found += _quotations(
                    inner, quoted_spans(inner, tokenise(inner)), at + start, depth + 1
                )
    return found


@dataclass
class _Marks:
    """The quotation marks of a block, which have to change together."""

    text: str
    quotations: Sequence[_Quotation]
    _survives: dict[QuoteStyle, bool] = field(default_factory=dict)

    def each(self) -> Iterator[tuple[int, _Quotation]]:
        """The place of every mark, with its quotation."""
        for quotation in self.quotations:
            yield quotation.opening, quotation
            if quotation.closing is not None:
                yield quotation.closing, quotation

    @cached_property
    def _families(self) -> dict[int, list[tuple[int, _Quotation]]]:
        """For the place of each mark, all the marks of the outermost quotation that it is in."""
        families = {}
        family: list[tuple[int, _Quotation]] = []
        for at, quotation in self.each():
            if at == quotation.opening and not quotation.depth:
                family = []
            family.append((at, quotation))
            families[at] = family
        return families

    @cached_property
    def _are_paired(self) -> bool:
        """Whether no double mark is left over. One after a figure may mean inches."""
        marks = re.finditer(r'[“”]|(?<!\d)"', self.text)
        return all(mark.start() in self._families for mark in marks) and not any(
            quotation.depth and quotation.closing is None for quotation in self.quotations
        )

    def is_sure(self, quotation: _Quotation) -> bool:
        """Whether its marks are surely a pair, or else surely open speech that runs on."""
        at = quotation.closing
        if not self._are_paired or at is None or not followed(self.text, at, _MAY_BE_AN_APOSTROPHE):
            return self._are_paired
        # Another mark that could end the quotation leaves it open which of the two does.
        reach = followed(self.text, quotation.opening + 1, r"(?:(?!‘|\s'\w).)*")
        ends = re.compile(r"(?<=\S)['’](?!\w)").finditer(self.text, *reach.span()) if reach else ()
        return all(end.start() in self._families for end in ends)

    def partners(self, at: int, style: QuoteStyle) -> tuple[Span, ...]:
        """The marks that have to change with this one."""
        return tuple(
            Span(place, place + 1)
            for place, quotation in self._families[at]
            if place != at and self.mark(place, quotation, style) != self.text[place]
        )

    def mark(self, at: int, quotation: _Quotation, style: QuoteStyle) -> str:
        marks, shape = _KINDS[self.text[at]]
        if style.marks != ANY:
            marks = (
                "double" if (style.marks == "double") == (quotation.depth % 2 == 0) else "single"
            )
        if (marks, choose(style.shape, shape)) == _KINDS[self.text[at]]:
            return self.text[at]
        return _PAIRS[marks, choose(style.shape, shape)][at != quotation.opening]

    def survives(self, style: QuoteStyle) -> bool:
        """Whether the quoted words would still read as quoted, with the marks left as they are.

        A single mark can pass for an apostrophe, which throws the pairs out.
        """
        if style not in self._survives:
            letters = list(self.text)
            for at, quotation in self.each():
                letters[at] = self.mark(at, quotation, style)
            text = "".join(letters)
            spans = quoted_spans(text, tokenise(text))
            quoted = {at for span in spans for at in range(span.start - 1, span.end + 1)}
            again = _Marks(text, _quotations(text, spans))
            self._survives[style] = all(at in quoted for at, _ in self.each()) and all(
                again.mark(at, quotation, style) == text[at] for at, quotation in again.each()
            )
        return self._survives[style]

    def write_mark(self, at: int, quotation: _Quotation, style: QuoteStyle) -> Form:
        mark = self.mark(at, quotation, style)
        if mark == self.text[at]:
            return Form(mark)
        kind = " ".join(
            new for new, old in zip(_KINDS[mark], _KINDS[self.text[at]], strict=True) if new != old
        )
        where = " inside a quotation" if quotation.depth % 2 else ""
        why = f"The house uses {kind} quotation marks{where}."
        if not self.is_sure(quotation):
            return Form(None, why=f"{why} Change these by hand: it is not clear how they pair.")
        if not self.survives(style):
            return Form(
                None, why=f"{why} Change these by hand: one could be read as an apostrophe."
            )
        if quotation.closing is None:
            return Form(mark, False, f"{why} This one is not closed in its paragraph.")
        return Form(mark, True, why, self.partners(at, style))

    def write_ending(self, span: Span, quotation: _Quotation, style: QuoteStyle) -> Form:
        """A closing mark with the comma or full stop beside it."""
        written = self.text[span.start : span.end]
        is_inside = written[0] in ".,"
        stop = written[not is_inside]
        form = self.write_mark(span.start + is_inside, quotation, style)
        if form.text is None:
            return form
        kept = form._replace(text=stop + form.text if is_inside else form.text + stop)
        name = "comma" if stop == "," else "full stop"
        words = self.text[quotation.opening + 1 : span.start]
        if style.punctuation == "inside" and not is_inside:
            is_literal = re.search(_LITERAL, nearby(self.text, span.start)) or re.search(
                _IDENTIFIER, words.rpartition(" ")[2]
            )
            safe = bool(re.search(r"[^\W\d]{2}$", words[-2:])) and not is_literal
            why = f"The house puts a {name} inside the closing mark."
            moved = Form(stop + form.text, safe and self.is_sure(quotation), why, form.partners)
        elif style.punctuation == "logical" and is_inside:
            why = f"The {name} is no part of the quoted phrase, so the house puts it outside."
            moved = Form(form.text + stop, False, why)
        else:
            return kept
        # A doubtful move waits until the mark has changed, or the pair could end up unlike.
        return moved if moved.safe or kept.text == written else kept


def _is_phrase(text: str, quotation: _Quotation) -> bool:
    """Whether the quoted words are a part of the sentence round them, and not speech."""
    words = text[quotation.opening + 1 : quotation.closing]
    before = word_before(text, quotation.opening)
    if not before.replace("’", "").isalpha() or before.lower() in SPEECH_VERBS:
        return False
    if re.search(r"[.?!:;…—]", words[:-1]) or re.search(r"\b(?:etc|[A-Z]|Inc|Jr|al)\.$", words):
        return False
    capitals = [word[0].isupper() for word in words.split() if len(word) > 3]
    return words[:1].islower() or all(capitals)


def _find(passage: Passage) -> Iterator[Usage[QuoteStyle]]:
    text = passage.text
    marks = _Marks(text, _quotations(text, passage.quotations))
    for quotation in marks.quotations:
        at = quotation.opening
        yield Usage(Span(at, at + 1), partial(marks.write_mark, at, quotation), ("marks", "shape"))
        if quotation.closing is None:
            continue
        at = quotation.closing
        if preceded(text, at, r"\w[.,]") and not quotation.depth and _is_phrase(text, quotation):
            span = Span(at - 1, at + 1)
        elif followed(text, at + 1, r"[.,](?! ?\.|\w)") and text[at - 1].isalnum():
            span = Span(at, at + 2)
        else:
            yield Usage(Span(at, at + 1), partial(marks.write_mark, at, quotation), ())
            continue
        yield Usage(span, partial(marks.write_ending, span, quotation), ("punctuation",))
    taken = {at for at, _ in marks.each()}
    for match in re.finditer(_APOSTROPHE, text):
        if match.start() not in taken:
            yield Usage(Span(*match.span()), partial(_write_apostrophe, match[0]), ("shape",))


def _write_apostrophe(written: str, style: QuoteStyle) -> Form:
    mark = {"curly": "’", "straight": "'"}.get(style.shape, written)
    return Form(mark, True, f"The house uses {style.shape} apostrophes.")


QUOTATION_MARKS = Convention(
    "house.quotation-marks",
    "quotation marks",
    QuoteStyle,
    _find,
    explanation="""
    Single or double quotation marks, their shape, and their order with commas and stops.

    Only the marks change, never the words between them. In the logical order, punctuation moves
    outside a quoted phrase, but stays inside speech.
    """,
    section=Section.PUNCTUATION,
    consistency="consistency.quotation-marks",
    hint=having(*"\"'“‘’"),
    in_italics=True,
    in_quotations=True,
    scope={"quotations": True},
    examples=[
        *cases(
            {"marks": "single", "punctuation": "logical"},
            ("“Go home,” she said.", "‘Go home,’ she said."),
            ("“He said ‘no’ twice.”", "‘He said “no” twice.’"),
            ("He called it ‘a disgrace.’", "He called it ‘a disgrace’."),
            "‘Go home,’ she said, ‘and stay there.’",
            "The board is 6\" wide and 2' long.",
        ),
        *cases(
            {"marks": "double", "punctuation": "inside"},
            ("He called it ‘a disgrace’, and left.", "He called it “a disgrace,” and left."),
            ("She said, 'The dogs' bowls are empty.'", 'She said, "The dogs\' bowls are empty."'),
            "The dogs’ bowls date from the ’90s.",
            "He called it “a disgrace”; nobody agreed.",
            "Did he call it “a disgrace”?",
            "Give 'em the boys' coats.",
        ),
        *cases({"shape": "curly"}, ('"It\'s late," he said.', "“It’s late,” he said.")),
    ],
)
