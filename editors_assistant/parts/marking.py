"""The one pass that gives every block and stretch its part, whatever read the file."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ..base.document import UNCHECKED, Block, Document, Evidence, Marking, Part, Span, Stretch
from ..base.options import PartOptions
from . import headings, styles
from .code import inline_code
from .language import foreign_blocks, without_false_marks
from .references import citations
from .runs import guesses
from .stretches import addresses, tidied, with_stretches

Verdict = tuple[Part, Evidence]

_MARKUP = Evidence("markup")


def with_parts(document: Document, options: PartOptions) -> Document:
    """The document with its parts marked, and with `markings` to say why."""
    document = without_false_marks(document)
    # A plugin's reader may give empty blocks, which have no shape.
    blocks = [block for block in document.blocks if block.text.strip()]
    named = {styles.plain_name(style): part for style, part in options.styles}
    verdicts: dict[Block, Verdict] = {}
    for place, part, evidence in _evidence(replace(document, blocks=blocks), options, named):
        verdicts.setdefault(blocks[place], (part, evidence))

    unknown = [b for b in blocks if b not in verdicts or verdicts[b][0] in ("quotation", "verse")]
    # Where the author has marked the foreign words, the rest of the paragraph is English.
    unknown = [b for b in unknown if not any(part == "foreign" for _, part in b.stretches)]
    foreign, notice = foreign_blocks(unknown)
    for block in foreign:
        if block not in verdicts or not verdicts[block][1].in_rulebase:
            verdicts[block] = "foreign", Evidence("shape", "its words")

    marked: list[Block] = []
    markings: list[Marking] = []
    for block in document.blocks:
        part, evidence = verdicts.get(block, ("prose", _MARKUP))
        inside = [] if part in UNCHECKED else _stretches(block, (part, evidence), named)
        new = with_stretches(block, [stretch for stretch, _ in inside])
        new = new if new.part == part else replace(new, part=part)
        marked.append(new)
        if block in verdicts:
            markings.append(Marking(part, evidence, new))
        for (span, part), (_, evidence) in zip(new.stretches, inside, strict=True):
            markings.append(Marking(part, evidence, new, span))
    notices = (*document.notices, notice) if notice else document.notices
    return replace(document, blocks=marked, notices=notices, markings=markings)


def _evidence(
    document: Document, options: PartOptions, named: Mapping[str, Part]
) -> Iterator[tuple[int, Part, Evidence]]:
    """What there is to say of the block at each place. The first word on a block is the last."""
    blocks = document.blocks
    yield from _by_rulebase(blocks, options, named)
    for place, block in enumerate(blocks):
        styled = styles.part_of_block(block)
        # These marks say less than a style may: Word's code is often "not to be checked" too.
        is_vague = block.part in ("prose", "quotation") or (
            styled is not None and styled[0] in (block.part, "code", "references")
        )
        if styled and is_vague:
            yield place, styled[0], Evidence("style", styled[1])
        elif block.part not in ("prose", "quotation"):
            yield place, block.part, _MARKUP
    for at, block in enumerate(blocks):
        if part := headings.announced(block):
            evidence = Evidence("heading", block.text)
            yield from ((place, part, evidence) for place in headings.EXTENTS[part](blocks, at))
        elif part := headings.run_in(block):
            yield at, part, Evidence("shape", "its first word")
    for place, part, seen in guesses(document):
        is_quoted = "quotation" in (blocks[place].kind, blocks[place].part)
        if not is_quoted or part in ("verse", "code", "references"):
            yield place, part, Evidence("shape", seen)
    for place, block in enumerate(blocks):
        if "quotation" in (block.kind, block.part):
            yield place, "quotation", _MARKUP


def _by_rulebase(
    blocks: Sequence[Block], options: PartOptions, named: Mapping[str, Part]
) -> Iterator[tuple[int, Part, Evidence]]:
    for place, block in enumerate(blocks) if named else ():
        for style in block.look.styles:
            if part := named.get(styles.plain_name(style)):
                yield place, part, Evidence("style", style, in_rulebase=True)
    # From the end, so that a subheading outranks its heading, and a later file its parent.
    for at in reversed(range(len(blocks))) if options.headings else ():
        for name, part in reversed(options.headings):
            if headings.is_called(blocks[at], name):
                evidence = Evidence("heading", blocks[at].text, in_rulebase=True)
                for place in (at, *headings.section(blocks, at)):
                    if part in UNCHECKED or (place > at and blocks[place].kind != "heading"):
                        yield place, part, evidence


def _stretches(
    block: Block, verdict: Verdict, named: Mapping[str, Part]
) -> list[tuple[Stretch, Evidence]]:
    """In order and apart. Where two overlap, the one with the better evidence stays."""
    found = list(_stretch_evidence(block, verdict, named))
    if not found:
        return []
    taken = bytearray(len(block.text))
    kept = []
    for rough, evidence in found:
        stretch = tidied(block.text, rough)
        if stretch is None:
            continue
        start, end = stretch.span
        while start < end and (start := taken.find(0, start, end)) >= 0:
            stop = taken.find(1, start, end)
            stop = end if stop < 0 else stop
            taken[start:stop] = b"\1" * (stop - start)
            kept.append((Stretch(Span(start, stop), stretch.part), evidence))
            start = stop
    return sorted((each for each in kept if each[0].part != "prose"), key=lambda each: each[0])


def _stretch_evidence(
    block: Block, verdict: Verdict, named: Mapping[str, Part]
) -> Iterator[tuple[Stretch, Evidence]]:
    for span, style in block.look.character_styles:
        if part := named.get(styles.plain_name(style)):
            yield Stretch(span, part), Evidence("style", style, in_rulebase=True)
    for span, style in block.look.character_styles:
        if part := styles.part_of_characters(style):
            yield Stretch(span, part), Evidence("style", style)
    for stretch in block.stretches:
        # Reference managers mark their lists as not to be checked, and citations need them read.
        is_moot = verdict[0] == "references" and stretch.part in ("skip", "foreign")
        is_overruled = verdict[1].in_rulebase and stretch.span == (0, len(block.text))
        if not is_moot and not is_overruled:
            yield stretch, _MARKUP
    for span in inline_code(block.text):
        yield Stretch(span, "code"), Evidence("shape", "its signs")
    for span in addresses(block.text):
        yield Stretch(span, "address"), Evidence("shape")
    if verdict[0] == "prose" and (block.kind in ("note", "item") or block.text[:1].isdigit()):
        for span in citations(block.text):
            yield Stretch(span, "references"), Evidence("shape", "an author, a title and a year")
