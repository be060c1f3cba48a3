"""Quotation marks that lack a partner, and apostrophes that face the wrong way."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

from editors_assistant.plugin import (
    Block,
    Example,
    Finding,
    Manuscript,
    NoSettings,
    Passage,
    Span,
    Survey,
    rule,
)

from .brackets import is_habit
from .quote_pairing import DOUBLES, MARK, TURNED_APOSTROPHE, Pairing, pair, word_after_mark
from .quote_repairs import DEAREST_PLAIN, Setting, repairs, strays
from .speech import tag_verb

_LEADING_MARKS = re.compile(r"""[“‘"'](?: ?[“‘"'])*""")
_FIRST_CLOSER = re.compile(r"""[.,?!—…](?:”|"|[’'](?!\w))""")
#: Speech of fewer words hardly ever runs on into another paragraph, and seldom does at the second.
_BRIEF, _SHORT = 12, 30
#: A quotation that is not opened again in each paragraph may still take in this many.
_MOST_PARAGRAPHS = 12
#: With more marks or strays than this in a block, no one change is plain and the search is slow.
_MOST_MARKS, _MOST_STRAYS = 80, 4


def _pairings(passage: Passage) -> Iterator[Pairing]:
    if MARK.search(passage.text):
        yield pair(passage.text)


_PAIRINGS = Survey(_pairings)


@rule(
    "punctuation.unpaired-quote",
    level="manuscript",
    surveys=[_PAIRINGS],
    examples=[
        Example("“Come in, she said.", "“Come in,” she said."),
        Example("“Come in,” she said, and sit down.”", "“Come in,” she said, “and sit down.”"),
        Example("“Is the gate shut?’", "“Is the gate shut?”"),
        Example("We went by ‘bus to the coast.", "We went by ’bus to the coast."),
        Example('She called it a fine day" and went out.'),
        Example(
            right="“It was late, and the moon was well up before we reached the mill.\n\n"
            "“Nobody saw us, and nobody asked us the next day where we had been.”"
        ),
        Example(right='The board is 12" wide.'),
        Example(right="“Keep ’em waitin’ by the boys’ gate,” he said."),
    ],
)
def unpaired_quote(manuscript: Manuscript, settings: NoSettings) -> Iterator[Finding]:
    """A quotation that opens must close, with the same kind of mark.

    Speech that runs on opens again in the next paragraph, and closes only at its end. Inch marks,
    elisions and possessives are no quotation marks. Where unpaired marks are common, as they are
    in a file of broken lines, only those with a plain correction are reported.
    """
    pairings: dict[Block, Pairing] = dict(manuscript.facts(_PAIRINGS))
    singles, doubles = (sum(p.outermost[kind] for p in pairings.values()) for kind in (0, 1))
    found: list[Finding] = []
    for document in manuscript.documents:
        for block, setting in _settings(document.blocks, pairings, doubles >= singles):
            found += _findings(block, pairings[block], setting)
    if is_habit([finding for finding in found if not finding.replacements], len(pairings)):
        found = [finding for finding in found if finding.replacements and not finding.doubtful]
    yield from found


def _settings(
    blocks: Sequence[Block], pairings: Mapping[Block, Pairing], prefers_double: bool
) -> Iterator[tuple[Block, Setting]]:
    """Each block that has unpaired marks, with what its neighbours say of them."""
    carried_to = reopened_in = None
    for index, block in enumerate(blocks):
        pairing = pairings.get(block)
        if pairing is None or not (pairing.unclosed or pairing.unopened):
            continue
        is_carried_in, reopened, closer = block is carried_to, "", None
        if pairing.open_at_end and (later := blocks[index + 1 : index + _MOST_PARAGRAPHS]):
            reopened = _reopened(block.text, pairing, later[0].text)
            # An author who opens each paragraph of a speech would have opened the last one too.
            if block is not reopened_in:
                opener = block.text[pairing.open_at_end[0]]
                closer = carried_to = _closed_in(later, pairings, opener)
        is_in_story = block is reopened_in or len(reopened) > len(pairing.open_at_end)
        yield block, Setting(prefers_double, reopened, is_carried_in, bool(closer), is_in_story)
        reopened_in = blocks[index + 1] if reopened else None


def _closed_in(
    later: Sequence[Block], pairings: Mapping[Block, Pairing], opener: str
) -> Block | None:
    """The block that closes a quotation which its later paragraphs do not open again."""
    for block in later:
        if _LEADING_MARKS.match(block.text):
            break
        if pairing := pairings.get(block):
            closers = [block.text[at] for at in pairing.unopened[:1]]
            if closers and (closers[0] in DOUBLES) == (opener in DOUBLES):
                return block
            if pairing.unclosed or pairing.outermost[opener in DOUBLES]:
                break
    return None


def _reopened(text: str, pairing: Pairing, following: str) -> str:
    """The marks with which the next paragraph carries on a speech. An answer carries on none."""
    leading = _LEADING_MARKS.match(following)
    if not leading or pairing.nested_alike:
        return ""
    marks = leading[0].replace(" ", "")
    innermost = pairing.open_at_end[-1]
    closer = _FIRST_CLOSER.search(following)
    is_inner = len(pairing.open_at_end) > 1
    is_in_story = len(marks) > len(pairing.open_at_end) or MARK.search(text, innermost + 1)
    if not closer or len(marks) < len(pairing.open_at_end) or (is_in_story and not is_inner):
        return marks
    size = text.count(" ", innermost) + 1
    is_curt = following.count(" ") < _BRIEF or bool(tag_verb(following, closer.end() + 1))
    is_answered = size < _BRIEF or (size < _SHORT and (is_curt or text.endswith("?")))
    is_answered = is_answered or (is_curt and text.endswith(("?", "—")))
    # A report may start a long quotation with a short sentence, and a letter with a greeting.
    is_reported = text[:innermost].endswith(": ") and not is_curt
    if is_answered and not is_reported and text.endswith((".", "?", "!", "—", "…")):
        return marks[: len(pairing.open_at_end) - 1]
    return marks


def _findings(block: Block, pairing: Pairing, setting: Setting) -> Iterator[Finding]:
    text = block.text
    left = strays(text, pairing, setting)
    is_crowded = next(islice(MARK.finditer(text), _MOST_MARKS, None), None)
    if 0 < len(left) <= _MOST_STRAYS and not is_crowded:
        made, left = repairs(text, setting)
        for cost, span, new, message in made:
            yield Finding(span, message, [new], doubtful=cost > DEAREST_PLAIN, block=block)
    for at in left:
        fault = "closes nothing" if at in pairing.unopened else "is never closed"
        yield Finding(Span(at, at + 1), f"This quotation mark {fault}.", block=block)


_BARE_ELISION = re.compile(r"T(?<=[“\"]T)(?=(?:is|was|were|would|will) [a-z])")
_LOOSE_POSSESSIVE = re.compile(r"[’'](?<=[^\W\d_].) s(?= [^\W\d_])")


@rule(
    "punctuation.elision",
    level="block",
    examples=[
        Example("Go and get ‘em.", "Go and get ’em."),
        Example("It was built in the ‘60s.", "It was built in the ’60s."),
        Example("“Twas a cold night.”", "“’Twas a cold night.”"),
        Example("We took Ruth’ s car.", "We took Ruth’s car."),
        Example(right="Printers call it an ‘em’."),
        Example(right="They flew to Hawai‘i."),
    ],
)
def elision(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """An apostrophe stands for letters that are left out, and has the shape of a closing mark.

    Word processors turn one at the start of a word into an opening quotation mark.
    """
    text = passage.text
    for mark in TURNED_APOSTROPHE.finditer(text):
        word = word_after_mark(text, mark.start())
        if not re.match(r"em (?:dash|rule|space|quad)", text[mark.end() : mark.end() + 9]):
            message = f"The mark before “{word}” faces the wrong way. Use an apostrophe (’)."
            yield Finding(Span(*mark.span()), message, ["’"])
    for letter in _BARE_ELISION.finditer(text):
        word = word_after_mark(text, letter.start() - 1)
        apostrophe = "’" if text[letter.start() - 1] == "“" else "'"
        message = f"“{word}” is short for “it {word[1:]}”, so it starts with an apostrophe."
        yield Finding(
            Span(letter.start(), letter.start() + len(word)), message, [apostrophe + word]
        )
    for gap in _LOOSE_POSSESSIVE.finditer(text):
        yield Finding(Span(*gap.span()), "No space comes inside “’s”.", [f"{gap[0][0]}s"])
