"""How a paragraph ends, which depends on what follows it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from editors_assistant.internal import FINITE
from editors_assistant.plugin import (
    Block,
    Example,
    Finding,
    Manuscript,
    NoSettings,
    Passage,
    Sentence,
    Span,
    Survey,
    rule,
)

from .sentences import AUXILIARIES, outline
from .speech import is_speech_verb, sounds_narrated, tag_verb

#: A last word, with any bracket, any comma and any closing quotation mark after it.
_ENDING = re.compile(r"(?P<word>[A-Za-zÀ-ÿ]{2,}\)?)(?P<comma>,?)(?P<quote>[”\"]?)$")
#: The tags of a word that may end a sentence, as prefixes.
_MAY_END = ("NN", "JJ", "RB", "RP", "PRP", "VBN", "VBD", "VBG", "PUNCT")
#: These lead into a list or a display.
_LEADS_IN = frozenset(
    "equation formula following follows below example namely thus then here like this".split()
)
#: A paragraph of one sentence with fewer words may be a heading or a caption.
_SHORTEST_ALONE = 14
#: A manuscript with more open endings than this, in more than this share of its paragraphs, is
#: made of notes or broken lines.
_FEW, _SHARE = 5, 0.1


class Ending(NamedTuple):
    """The last word of a paragraph that has no stop."""

    span: Span
    corrected: str
    #: Whether the paragraph is plainly prose, having other sentences or speech.
    is_prose: bool


def _open_ending(passage: Passage) -> Iterator[Ending]:
    text = passage.text
    ending = _ENDING.search(text, max(len(text) - 40, 0))
    if passage.block.kind != "paragraph" or not ending:
        return
    sentence, span = passage.sentences[-1], Span(*ending.span())
    corrected = f"{ending['word']}.{ending['quote']}"
    if ending["quote"]:
        if _ends_in_speech(passage, sentence):
            yield Ending(span, corrected, True)
    elif not ending["comma"] and _ends_in_tag(passage):
        yield Ending(span, corrected, True)
    elif not ending["comma"] and _is_whole(sentence):
        has_others = len(passage.sentences) > 1 and len(passage.sentences[-2].tokens) > 3
        if has_others or len(sentence.tokens) >= _SHORTEST_ALONE or sounds_narrated(text):
            yield Ending(span, corrected, has_others)


def _ends_in_speech(passage: Passage, sentence: Sentence) -> bool:
    """Whether the last quotation is a statement that somebody makes, and no title or term."""
    text = passage.text
    speech = passage.quotations[-1] if passage.quotations else Span(0, 0)
    if speech.end != len(text) - 1 or text.count(" ", *speech) < 3:
        return False
    lead = text[: speech.start - 1].rstrip()
    is_speech = not lead or (lead[-1] in ",." and len(passage.quotations) > 1)
    words, tags, first = outline(sentence)
    is_question = words[first] in AUXILIARIES or tags[first].startswith("W")
    is_prose = lead or sentence.span.start > speech.start or text[-2] == ","
    return is_speech and bool(is_prose) and not is_question and not FINITE.isdisjoint(tags)


def _ends_in_tag(passage: Passage) -> bool:
    speech = passage.quotations[-1] if passage.quotations else Span(0, 0)
    tag = passage.text[speech.end + 2 :]
    is_last = tag.count(" ") < 4 and "." not in tag.replace("Mr.", "").replace("Mrs.", "")
    return speech.start == 1 and is_last and bool(tag_verb(tag, 0))


def _is_whole(sentence: Sentence) -> bool:
    words, tags, first = outline(sentence)
    last = len(sentence.tokens) - 1
    has_stop_inside = words[last] == ")" and words[first] == "("
    return (
        last > 3
        and sentence.tokens[first].text[0].isupper()
        and not FINITE.isdisjoint(tags)
        and not tags[first].startswith("W")
        and words[first] not in AUXILIARIES
        and tags[last].startswith(_MAY_END)
        and not (words[last] in AUXILIARIES or is_speech_verb(words[last]) or has_stop_inside)
        and _LEADS_IN.isdisjoint(words[last - 2 :])
        and ":" not in words
    )


_OPEN_ENDINGS = Survey(_open_ending)


@rule(
    "punctuation.final-stop",
    level="manuscript",
    surveys=[_OPEN_ENDINGS],
    scope={"captions": False},
    examples=[
        Example(
            "It rained all day. We played cards in the barn",
            "It rained all day. We played cards in the barn.",
        ),
        Example("“It is late,” said Ruth", "“It is late,” said Ruth."),
        Example("“Yes,” she said. “It is very late,”", "“Yes,” she said. “It is very late.”"),
        Example(right="A heading with no stop"),
        Example(right="It rained all day. The things that we needed were"),
    ],
)
def final_stop(manuscript: Manuscript, settings: NoSettings) -> Iterator[Finding]:
    """The last sentence of a paragraph ends with a stop, like the others.

    A short paragraph of one sentence may be a heading or a caption, and is left alone. So is one
    that leads into a list or a display, or that the next paragraph carries on.
    """
    endings: dict[Block, Ending] = dict(manuscript.facts(_OPEN_ENDINGS))
    if not endings:
        return
    following = {a: b for document in manuscript.documents for a, b in pairwise(document.blocks)}
    paragraphs = sum(block.kind == "paragraph" for block in following)
    is_habit = len(endings) > max(_FEW, _SHARE * paragraphs)
    for block, ending in endings.items():
        later = following.get(block)
        is_alone = not ending.is_prose and (is_habit or later is None or later in endings)
        if not is_alone and (later is None or _starts_afresh(later)):
            message = "The paragraph ends without a stop."
            yield Finding(ending.span, message, [ending.corrected], doubtful=True, block=block)


def _starts_afresh(block: Block) -> bool:
    start = block.text.lstrip("“‘\"'(")[:1]
    return block.kind == "heading" or (
        block.kind == "paragraph" and block.part == "prose" and start.isupper()
    )
