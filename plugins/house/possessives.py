"""The possessives of names that end in -s."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from editors_assistant.internal import FUNCTION_WORDS, preceded, tags_of, word_after, word_list
from editors_assistant.plugin import Convention, Form, Passage, Span, Usage, setting

from .context import name_follows
from .declaring import Section, cases, choose, having


@dataclass(frozen=True)
class PossessiveStyle:
    names: Literal["any", "apostrophe-s", "apostrophe"] = setting(
        "A name that ends in -s: “James’s” or “James’”.",
        decisions={
            "apostrophe-s": "Names in -s take ’s: James’s",
            "apostrophe": "Names in -s take the apostrophe alone: James’",
        },
    )
    ancient_names: Literal["any", "apostrophe-s", "apostrophe"] = setting(
        "Classical and biblical names: “Socrates’s” or “Socrates’”.",
        decisions={
            "apostrophe-s": "Ancient names in -s take ’s: Socrates’s",
            "apostrophe": "Ancient names in -s take the apostrophe alone: Socrates’",
        },
    )


_POSSESSIVE = r"(?<![\w'’-])(?P<name>[A-Z][a-zà-ÿ]+s)(?P<mark>['’])(?P<s>s?)(?![\w'’])"
#: After these, ’s is "is" or "has".
_AFTER_A_VERB = ("got", "gone", "going", "coming")
_ANCIENT = (
    r"Jesus|Moses|Achilles|Xerxes|Ulysses|Hermes|Thales|Ceres|Pythagoras"
    r"|\w+(?:[^aeiou]us|(?<!a)eus|ius|[ci]les|[ie]des|[cr]rates|[ae]nes)"
)
_SURNAMES = frozenset(word_list(__file__, "surnames"))


def _find(passage: Passage) -> Iterator[Usage[PossessiveStyle]]:
    text = passage.text
    for match in re.finditer(_POSSESSIVE, text):
        start, end = match.span()
        name, following = match["name"], word_after(text, end)
        # "St James's Park" is a name, and "James's not here" no possessive.
        if name_follows(text, end) or preceded(text, start, r"\bSt\.? "):
            continue
        if match["s"]:
            is_verb = following in FUNCTION_WORDS - {"other"} or following in _AFTER_A_VERB
            if is_verb or name.lower() in FUNCTION_WORDS or not following:
                continue
        elif not following or not _is_singular(text, start, name) or _closes(passage, end - 1):
            continue
        is_ancient = bool(re.fullmatch(_ANCIENT, name)) and name not in _SURNAMES
        is_ancient = is_ancient and not preceded(text, start, r"[a-z,] [A-Z]\w+\.? ")
        yield Usage(Span(start, end), partial(_write_possessive, match, is_ancient))


def _closes(passage: Passage, at: int) -> bool:
    """Whether the mark after a name may be the end of a quotation."""
    opened = re.search(r"(?<!\w)['‘](?:[^'’]|['’]\w)*$", passage.text[max(at - 400, 0) : at])
    return opened is not None and passage.is_quoted(Span(at - 1, at))


def _is_singular(text: str, start: int, name: str) -> bool:
    if preceded(text, start, r"\b[Tt]he (?:[A-Z][\w.]* ){0,3}"):
        return False
    if name in _SURNAMES or preceded(text, start, r"\b(?:Mrs?|Ms|Miss|Dr|Sir|Lord|Lady)\.? "):
        return True
    if re.fullmatch(rf"{_ANCIENT}|\w+ss", name):
        return "NNS" not in tags_of(name) or name in ("Jesus", "Moses")
    is_people = name.endswith(("ans", "ers", "ists", "ites", "ics", "als"))
    return not is_people and not tags_of(name) & {"NNS", "NNPS"} and not tags_of(name[:-1])


def _write_possessive(match: re.Match[str], is_ancient: bool, style: PossessiveStyle) -> Form:
    written = "apostrophe-s" if match["s"] else "apostrophe"
    form = choose(style.ancient_names if is_ancient else style.names, written)
    return Form(f"{match['name']}{match['mark']}{'s' if form == 'apostrophe-s' else ''}")


POSSESSIVES = Convention(
    "house.possessives",
    "possessives of names",
    PossessiveStyle,
    _find,
    explanation="""The possessive of a name that ends in -s.

    Plurals, such as “the Joneses’”, take the apostrophe alone in every house.
    """,
    section=Section.PUNCTUATION,
    consistency="consistency.punctuation",
    hint=having("s'", "s’"),
    examples=[
        *cases(
            {"names": "apostrophe-s", "ancient-names": "apostrophe"},
            ("It is James’ coat.", "It is James’s coat."),
            ("We read Dickens' novels.", "We read Dickens's novels."),
            ("We read of Socrates’s death.", "We read of Socrates’ death."),
            "It is the Joneses’ car.",
            "It tested Americans’ patience.",
            "He signed it ‘James’ and left.",
        ),
        *cases(
            {"names": "apostrophe"},
            ("It is James’s coat.", "It is James’ coat."),
            ("She met Kansas’s governor.", "She met Kansas’ governor."),
            "We walked in St James’s Park.",
            "I think James’s not here.",
        ),
    ],
)
