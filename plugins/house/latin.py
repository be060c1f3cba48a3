"""Latin abbreviations."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from editors_assistant.internal import followed, preceded
from editors_assistant.plugin import Convention, Form, Passage, Span, Usage, match_case, setting

from .context import Ending, ending
from .declaring import Section, cases, choose, matching


@dataclass(frozen=True)
class LatinStyle:
    form: Literal["any", "points", "no-points", "english"] = setting(
        "Latin abbreviations: “e.g.”, “eg” or “for example”.",
        decisions={
            "points": "Latin abbreviations with points: e.g., i.e.",
            "no-points": "Latin abbreviations without points: eg, ie",
            "english": "English for Latin abbreviations: for example, that is",
        },
    )
    comma: Literal["any", "always", "never"] = setting(
        "A comma after “e.g.” and “i.e.”",
        decisions={
            "always": "A comma after e.g. and i.e.",
            "never": "No comma after e.g. and i.e.",
        },
    )
    outside_brackets: Literal["any", "english", "latin"] = setting(
        "Whether they are put into English in running text, and kept for brackets and notes.",
        decisions={
            "english": "Latin abbreviations only in brackets and notes",
            "latin": "Latin abbreviations in running text too",
        },
        may_vary=True,
    )


_LATIN = r"(?<![\w./@-])(?:[Ee]\.g|[Ii]\.e|eg|ie|etc|viz|et al)(?![\w/@-]|\.\w)"
_LATIN_HINT = r"\.[ge]|e(?:tc|t al|g\b|\b(?<=\bie))|viz"
_POINTED = {"eg": "e.g.", "ie": "i.e.", "etc": "etc.", "viz": "viz.", "et al": "et al."}
_ENGLISH = {"eg": "for example", "ie": "that is", "etc": "and so on", "viz": "namely"}


def _find(passage: Passage) -> Iterator[Usage[LatinStyle]]:
    text = passage.text
    for match in re.finditer(_LATIN, text):
        start, end = match.span()
        bare = match[0].replace(".", "").lower()
        if bare in ("etc", "et al"):
            stop = ending(passage, end, pointed=True, likely=bare == "etc")
        elif (
            bare == match[0]
            and not preceded(text, start, r"[,;(–—] ?")
            and text[end : end + 1] != "."
        ):
            continue  # "The viz was slow", "words in ie".
        elif tail := followed(text, end, r"\.?,?(?= \S)"):
            stop = Ending(tail.end())
        else:
            continue
        in_brackets = re.search(r"[(\[][^()\[\]]*$", text[max(start - 400, 0) : start])
        aside = passage.block.kind in ("note", "cell") or in_brackets is not None
        written = text[start : stop.end]
        write = partial(_write_latin, written, bare, stop, aside)
        yield Usage(Span(start, stop.end), write)


def _write_latin(written: str, bare: str, stop: Ending, aside: bool, style: LatinStyle) -> Form:
    leads = bare in ("eg", "ie", "viz")
    comma = leads and choose(style.comma, "always" if written[-1] == "," else "never") == "always"
    in_english = style.form == "english" or (style.outside_brackets == "english" and not aside)
    if in_english and bare in _ENGLISH:
        words = match_case(_ENGLISH[bare], written[0])
        return Form(stop.finish(words) + ("," if comma or bare == "ie" else ""))
    forms = {"points": _POINTED[bare], "no-points": bare}
    text = match_case(forms.get(style.form, written.removesuffix(",")), written[0])
    return Form(stop.finish(text) + ("," if comma else ""), stop.sure)


LATIN = Convention(
    "house.latin",
    "Latin abbreviations",
    LatinStyle,
    _find,
    explanation="Latin abbreviations: their points and commas, or English in their place.",
    section=Section.ABBREVIATIONS,
    consistency="consistency.points",
    hint=matching(_LATIN_HINT),
    examples=[
        *cases(
            {"form": "points", "comma": "always"},
            ("Bring fruit, eg apples.", "Bring fruit, e.g., apples."),
            ("Use the first (i.e. the red) key.", "Use the first (i.e., the red) key."),
            ("Hale et al found it.", "Hale et al. found it."),
            "It is kept in /etc/hosts now.",
            "Go to hale.ie for more.",
            "Many words end in ie or y.",
        ),
        *cases(
            {"outside-brackets": "english"},
            ("Bring fruit, e.g., apples.", "Bring fruit, for example, apples."),
            ("Bring pens, ink, etc.", "Bring pens, ink, and so on."),
            "Bring fruit (e.g., apples).",
            "Hale et al. found it.",
        ),
    ],
)
