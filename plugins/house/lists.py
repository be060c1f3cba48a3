"""Capitals and punctuation in the items of lists."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from editors_assistant.internal import is_proper, tags_of
from editors_assistant.plugin import ANY, Convention, Form, Passage, Span, Usage, setting

from .context import name_follows
from .declaring import Section, cases, choose
from .headings import WORD


@dataclass(frozen=True)
class ListStyle:
    capital: Literal["any", "always", "never"] = setting(
        "Whether an item begins with a capital.",
        decisions={
            "always": "Items of a list begin with a capital",
            "never": "Items of a list begin in lower case",
        },
    )
    ending: Literal["any", "full-stop", "none"] = setting(
        "What ends an item.",
        decisions={
            "full-stop": "Items of a list end with a full stop",
            "none": "Items of a list end with no punctuation",
        },
    )
    numbered_capital: Literal["any", "always", "never"] = setting(
        "Whether a numbered item begins with a capital, if it differs from the others.",
        decisions={
            "always": "Numbered items begin with a capital",
            "never": "Numbered items begin in lower case",
        },
    )
    numbered_ending: Literal["any", "full-stop", "none"] = setting(
        "What ends a numbered item, if it differs from the others.",
        decisions={
            "full-stop": "Numbered items end with a full stop",
            "none": "Numbered items end with no punctuation",
        },
    )


#: An item of this many words with a capital and a full stop is a sentence, and keeps them.
_SENTENCE_WORDS = 6


def _find(passage: Passage) -> Iterator[Usage[ListStyle]]:
    text = passage.text
    if passage.block.kind != "item" or len(passage.sentences) > 1:
        return
    if text[0].isupper() and text[-1] in ".?!" and len(text.split()) >= _SENTENCE_WORDS:
        return
    numbered = passage.block.look.numbered
    shows = ("numbered_capital", "numbered_ending") if numbered else ("capital", "ending")
    first = re.match(WORD, text)
    if first and first[0][1:] == first[0][1:].lower() and (len(first[0]) > 1 or first[0] in "aA"):
        is_name = first[0][0].isupper() and (is_proper(first[0]) or name_follows(text, first.end()))
        if not is_name and tags_of(first[0]) and text[-1] not in "?!":
            yield Usage(Span(*first.span()), partial(_write_first_word, first[0], numbered), shows)
    last = passage.tokens[-1]
    tail = re.search(r"([\w'’%)-]{1,40})([.,;]?)$", text)
    is_abbreviation = last.text != "." and last.text.endswith(".")
    if tail and not is_abbreviation and tail[1] not in ("and", "or"):
        yield Usage(
            Span(*tail.span()), partial(_write_last_word, tail[1], tail[2], numbered), shows
        )


def _write_first_word(word: str, numbered: bool, style: ListStyle) -> Form:
    capital = choose(style.numbered_capital if numbered else ANY, style.capital)
    if capital == ANY:
        return Form(word)
    if capital == "always":
        return Form(word.capitalize(), why=f"The house begins {_items(numbered)} with a capital.")
    return Form(word.lower(), why=f"The house begins {_items(numbered)} in lower case.")


def _write_last_word(word: str, mark: str, numbered: bool, style: ListStyle) -> Form:
    ending = choose(style.numbered_ending if numbered else ANY, style.ending)
    if ending == ANY:
        return Form(word + mark)
    if ending == "full-stop":
        return Form(f"{word}.", why=f"The house ends {_items(numbered)} with a full stop.")
    return Form(word, why=f"The house puts no punctuation after {_items(numbered)}.")


def _items(numbered: bool) -> str:
    return "the items of a numbered list" if numbered else "the items of a list"


LISTS = Convention(
    "house.lists",
    "the items of lists",
    ListStyle,
    _find,
    explanation="""The capital that begins an item of a list, and the punctuation that ends it.

    An item that is a full sentence, or several, keeps its capital and its full stop.
    """,
    section=Section.LAYOUT,
    examples=[
        *cases(
            {"capital": "never", "ending": "none"},
            ("- Your passport\n- a photo", "- your passport\n- a photo"),
            ("- a passport;\n- a photo.", "- a passport\n- a photo"),
            ("- Proof of address,\n- a photo", "- proof of address\n- a photo"),
            "- London buses\n- NHS letters",
            "- pens, ink, etc.\n- paper",
            "- You must apply before the end of May.\n- Post it. Then wait.",
            format="markdown",
        ),
        *cases(
            {"capital": "always", "ending": "full-stop"},
            ("- open the box\n- Shut it.", "- Open the box.\n- Shut it."),
            ("- Open the box;\n- Shut it.", "- Open the box.\n- Shut it."),
            "- iPhones are allowed.\n- Is it open?",
            "- Bring these:\n- Pens.",
            format="markdown",
        ),
        *cases(
            {"capital": "never", "numbered-capital": "always", "numbered-ending": "full-stop"},
            ("1. open the box\n2. Shut it.", "1. Open the box.\n2. Shut it."),
            "- a box\n- a key",
            format="markdown",
        ),
    ],
)
