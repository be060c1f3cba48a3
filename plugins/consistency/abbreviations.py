"""Abbreviations that are used before their definition, defined twice, or defined in two ways."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from editors_assistant.plugin import Block, Example, Finding, Manuscript, conventions, fold, rule

from .conflicts import examples

_READ_APART = ("title-page", "contents", "abbreviations", "abstract", "caption")


@dataclass(frozen=True)
class AbbreviationSettings:
    once_per_file: bool = field(
        default=False,
        metadata={"help": "Whether each file, as a chapter, may define an abbreviation afresh."},
    )
    familiar: tuple[str, ...] = field(
        default=("US", "USA", "UK", "EU", "UN", "DNA", "TV"),
        metadata={"help": "Abbreviations that need not be defined, or not before they are used."},
    )
    define_all: bool = field(
        default=False,
        metadata={"help": "Whether every abbreviation that is not familiar must be defined."},
    )


def _sense(meaning: str) -> str:
    """A meaning with no regard to capitals, hyphens, plurals, small words or variety."""
    words = re.findall(r"\w+", fold(meaning).replace("'s", ""))
    words = [conventions.respelt(w, "en-US") for w in words if w not in ("and", "the", "of", "for")]
    return "".join(re.sub(r"(?:ies|es|[sye])$", "", word) for word in words)


def _agree(one: str, other: str) -> bool:
    """A meaning that has an abbreviation in it may be the other one, shortened."""
    return _sense(one) == _sense(other) or any(
        re.search(r"\b[A-Z]{2,}\b", short)
        and re.sub("[^A-Z]", "", short) == re.sub("[^A-Z]", "", full)
        for short, full in ((one, other), (other, one))
    )


@rule(
    "consistency.abbreviations",
    level="manuscript",
    severity="suggestion",
    settings=AbbreviationSettings,
    surveys=[conventions.survey("abbreviations")],
    examples=[
        *examples(
            ("The NHS is vast. The National Health Service (NHS) began in 1948.", None),
            ("The Royal Air Force (RAF) flew. The Royal Air Force (RAF) landed.", None),
            ("The Royal Air Force (RAF) flew. The Red Army Faction (RAF) hid.", None),
            (
                "The Department for Education (DfE) wrote. The Department for Education (DE) rang.",
                None,
            ),
            "The National Health Service (NHS) began in 1948. The NHS is vast.",
            "She took the train (BBC) and a bus (BBC).",
            "The US is large. She left the United States (US) in May.",
        ),
        Example("She wrote to the RNLI.", None, {"define-all": True}),
        Example(None, "She wrote to the RNLI.", {"define-all": True, "familiar": ["RNLI"]}),
        Example(None, "Henry VIII was VERY late.", {"define-all": True}),
    ],
)
def abbreviations(manuscript: Manuscript, settings: AbbreviationSettings) -> Iterator[Finding]:
    """An abbreviation used before it is defined, defined twice, or defined in two ways.

    A definition is a phrase with its abbreviation in brackets, or the reverse, or an entry in a
    list of abbreviations. What is read apart from the text, such as the abstract or a caption, may
    use an abbreviation early and may define it again.
    """
    found = conventions.abbreviations(manuscript, undefined=settings.define_all)
    uses = [use for use in found if not use.quoted]
    unfamiliar = [use for use in uses if use.letters not in settings.familiar]
    yield from _defined_again(manuscript, uses, settings)
    yield from _used_early(manuscript, unfamiliar)
    if settings.define_all:
        yield from _never_defined(unfamiliar, {use.letters for use in found if use.meaning})


def _never_defined(
    uses: Sequence[conventions.Abbreviation], defined: set[str]
) -> Iterator[Finding]:
    settled = defined | {use.letters for use in uses if _is_in_brackets(use)}
    for use in uses:
        if use.letters not in settled and not _is_read_apart(use):
            settled.add(use.letters)
            message = f"“{use.letters}” is never defined. Spell it out here, at its first use."
            yield Finding(use.span, message, block=use.block)


def _is_read_apart(use: conventions.Abbreviation) -> bool:
    return use.block.kind == "heading" or use.block.part in _READ_APART


def _defined_again(
    manuscript: Manuscript, uses: Sequence[conventions.Abbreviation], settings: AbbreviationSettings
) -> Iterator[Finding]:
    file_of: dict[Block, int] = {
        block: number if settings.once_per_file else 0
        for number, document in enumerate(manuscript.documents)
        for block in document.blocks
    }
    first_of: dict[str, conventions.Abbreviation] = {}
    by_sense: dict[str, conventions.Abbreviation] = {}
    in_text: dict[tuple[int, str], conventions.Abbreviation] = {}

    def where(use: conventions.Abbreviation) -> str:
        return manuscript.where(use.block, use.span)

    for use in uses:
        block, span, _, letters, meaning = use
        if meaning is None:
            continue
        first = first_of.setdefault(letters, use)
        namesake = by_sense.setdefault(_sense(meaning), use)
        is_text = block.kind in ("paragraph", "item") and block.part not in _READ_APART
        earlier = in_text.setdefault((file_of[block], letters), use) if is_text else use
        if not _agree(first.meaning or "", meaning):
            message = f"“{letters}” is “{meaning}” here, but “{first.meaning}” at {where(first)}."
        elif namesake.letters != letters:
            message = (
                f"“{meaning}” is “{letters}” here, but “{namesake.letters}” at {where(namesake)}."
            )
        elif earlier is not use:
            message = f"“{letters}” has already been defined, at {where(earlier)}."
        else:
            continue
        yield Finding(span, message, block=block)


def _used_early(
    manuscript: Manuscript, uses: Sequence[conventions.Abbreviation]
) -> Iterator[Finding]:
    first_of: dict[str, conventions.Abbreviation] = {}
    defined = set()
    for use in uses:
        if use.letters in defined or (_is_read_apart(use) and not use.meaning):
            continue
        first = first_of.setdefault(use.letters, use)
        if use.meaning:
            defined.add(use.letters)
            if first is not use and not _is_in_brackets(first):
                where = manuscript.where(use.block, use.span)
                message = (
                    f"“{use.letters}” is used before it is defined as “{use.meaning}”, at {where}."
                )
                yield Finding(first.span, message, block=first.block)


def _is_in_brackets(use: conventions.Abbreviation) -> bool:
    """Such a first use is a definition, though of other words than the initials say."""
    text, (start, end) = use.block.text, use.span
    return text[start - 1 : start] + text[end : end + 1] == "()"
