"""The forms of abbreviations: titles, capitals with points, initials, plurals and Latin."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Literal

from ..critic import NoSettings
from ..document import Span
from ..text.case import match_case
from .base import Convention, Form, Usage, choose, matching, setting
from .context import (
    FUNCTION_WORDS,
    Ending,
    ending,
    followed,
    name_follows,
    name_precedes,
    preceded,
    word_after,
    word_before,
)

if TYPE_CHECKING:
    from ..passage import Passage


@dataclass(frozen=True)
class TitleStyle:
    points: Literal["always", "never", "unless-contracted"] = setting(
        "Titles: “Dr.” and “Prof.”, “Dr” and “Prof”, or “Dr” but “Prof.”", "always"
    )


#: A contraction keeps the word's last letter.
_CONTRACTED = "Mrs|Mr|Ms|Messrs|Dr|Revd|Sgt|St|Mt"
#: With no point, "Col", "Gen" and "Sen" are as likely to be names.
_TITLE = (
    rf"\b(?P<title>{_CONTRACTED}|Prof|Rev|Capt|Lieut|(?:Col|Gen|Gov|Sen|Maj)(?=\.))(?P<point>\.?)"
    r"(?= (?:(?:and|or|&) (?:Mrs?|Ms|Dr)\b|(?:de |van |von )?(?P<name>[A-ZÀ-Þ][\w'’]*)))"
)
_OWNS_A_NAME = r" \w+['’]s [A-Z][a-z]"
_TITLE_HINT = (
    r"M[rst]|Mess|Dr[ .]|Revd?[ .]|Sgt|St[ .]|Prof[ .]|Capt[ .]|Lieut|Col\.|Gen\.|Gov\.|Sen\.|Maj\."
)


def _titles(passage: Passage) -> Iterator[Usage[TitleStyle]]:
    text = passage.text
    for match in re.finditer(_TITLE, text):
        start, name = match.start(), match["name"] or ""
        if len(name) > 1 and name.lower() in FUNCTION_WORDS - {"may", "will"}:
            continue
        is_street = name_precedes(passage, start) or word_before(text, start)[:1].isdigit()
        if not (is_street and match["title"] in ("St", "Dr", "Mt")):
            # A place, a product or a book may have its own spelling: "Dr. Hale's Cough Syrup".
            in_name = match["title"] in ("St", "Mt") or followed(text, match.end(), _OWNS_A_NAME)
            yield Usage(Span(*match.span()), partial(_write_title, match["title"], not in_name))


def _write_title(title: str, safe: bool, style: TitleStyle) -> Form:
    contracted = title in _CONTRACTED.split("|")
    pointed = style.points == "always" or (style.points == "unless-contracted" and not contracted)
    return Form(f"{title}." if pointed else title, safe)


@dataclass(frozen=True)
class AcronymStyle:
    points: Literal["never", "two-letter", "always"] = setting(
        "Points in capitals: “US” and “USA”, “U.S.” but “USA”, or “U.S.” and “U.S.A.”", "never"
    )


_PLACES = frozenset("US UK UN USA USSR".split())
_NOT_INITIALS = _PLACES | set("EU UAE NATO FBI CIA BBC NHS PhD YMCA".split())
#: These belong to other conventions, or keep their points everywhere.
_OTHER_POINTED = frozenset("AM PM AD BC BCE CE PS NB PO OK".split())
#: The small words that begin some surnames.
_PARTICLES = r"(?:(?:van|von|de|den|der|del|della|di|da|du|la|le|ten|ter|bin|al)[ -])"
_ACRONYM = r"(?<![\w.])(?:(?:[A-Z]\.){1,5}[A-Z]|Ph\.D|USSR|USA|US|UK|UN)(?![\w$&/]|\.\w)"


def _acronyms(passage: Passage) -> Iterator[Usage[AcronymStyle]]:
    text = passage.text
    for match in re.finditer(_ACRONYM, text):
        start, end = match.span()
        letters, pointed = match[0].replace(".", ""), "." in match[0]
        stop = ending(passage, end, pointed=pointed)
        if letters in _OTHER_POINTED:
            continue
        if letters not in _NOT_INITIALS:
            before_name = name_follows(text, stop.end) and not stop.closes
            before_name = before_name or bool(followed(text, stop.end, f" {_PARTICLES}+[A-Z]"))
            if before_name or (len(letters) == 2 and letters not in ("BA", "MA", "MP", "DC", "TV")):
                continue
        # In "ABOUT US" it is a word, and in "USA Today" or "UN Women" part of a name.
        neighbours = (word_before(text, start), word_after(text, end))
        if not pointed and any(len(word) > 1 and word.isupper() for word in neighbours):
            continue
        in_name = name_follows(text, stop.end) and not stop.closes
        write = partial(_write_acronym, letters, stop, stop.sure and not in_name)
        yield Usage(Span(start, stop.end), write)


def _write_acronym(letters: str, stop: Ending, safe: bool, style: AcronymStyle) -> Form:
    is_short = (len(letters) == 2 and letters not in ("EU", "TV", "MP")) or letters == "PhD"
    if style.points == "always" or (style.points == "two-letter" and is_short):
        letters = re.sub("([A-Z]h?)", r"\1.", letters)
    return Form(stop.finish(letters), safe)


@dataclass(frozen=True)
class InitialsStyle:
    form: Literal["points-and-spaces", "points", "spaces", "closed"] = setting(
        "Initials: “J. R. Hale”, “J.R. Hale”, “J R Hale” or “JR Hale”.", "points-and-spaces"
    )


_INITIALS = (
    r"(?<![\w.'’&-])(?:(?:[A-Z]\. ?){1,3}[A-Z]\.|(?:[A-Z] ){1,3}[A-Z]"
    r"|(?:(?<=Mr )|(?<=Mrs )|(?<=Dr )|(?<=Mr\. )|(?<=Mrs\. )|(?<=Dr\. ))[A-Z]{2,3})"
    rf"(?= {_PARTICLES}*(?P<name>[A-Z][a-zà-ÿ'’][\w'’-]*))"
)
_INITIALS_HINT = r"[A-Z](?:[. ] ?[A-Z][. ]|rs?\.? [A-Z]{2})"


def _initials(passage: Passage) -> Iterator[Usage[InitialsStyle]]:
    for match in re.finditer(_INITIALS, passage.text):
        letters = re.sub("[. ]", "", match[0])
        if letters in _NOT_INITIALS or match["name"].lower() in FUNCTION_WORDS:
            continue
        if letters in _OTHER_POINTED | {"DC", "BA", "MA", "LA", "NY"} and " " not in match[0]:
            continue
        if not preceded(passage.text, match.start(), r"\d |, (?=[A-Z]\.)"):
            yield Usage(Span(*match.span()), partial(_write_initials, letters, "." in match[0]))


def _write_initials(letters: str, pointed: bool, style: InitialsStyle) -> Form:
    point = "." if style.form.startswith("points") else ""
    space = " " if style.form.endswith("spaces") else ""
    return Form(space.join(letter + point for letter in letters), pointed and bool(point))


_PLURAL = r"\b([A-Z]{2,6}|PhD)['’]s\b"
_SEVERAL = (
    r"(?i:\b(?:two|three|four|five|six|seven|eight|nine|ten|\d\d|[2-9]|many|several|these|those|few"
    r"|various|numerous|(?:hundreds|thousands|dozens|lots|number) of)) (?:[a-z]+ )?"
)


def _plurals(passage: Passage) -> Iterator[Usage[NoSettings]]:
    text = passage.text
    for match in re.finditer(_PLURAL, text):
        start, end = match.span()
        following = word_after(text, end)
        several = preceded(text, start, _SEVERAL)
        if several and several[0].split()[-1] not in ("of", "the", "in", "at", "from", "than"):
            is_plural = following in FUNCTION_WORDS - {"other"} or not following
        else:
            # "Our costs are low, but the BBC's are high" leaves out a noun.
            compares = preceded(text, start, r"\b(?:but|while|whereas|than|and|as) (?:the )?")
            is_plural = not compares and (following in ("are", "were", "have") or bool(several))
            is_plural = is_plural and (not following or following in FUNCTION_WORDS)
        if is_plural:
            yield Usage(Span(start, end), partial(_write_plural, match[1]))


def _write_plural(letters: str, style: NoSettings) -> Form:
    return Form(f"{letters}s", why=f"The plural of “{letters}” takes no apostrophe: “{letters}s”.")


@dataclass(frozen=True)
class LatinStyle:
    form: Literal["any", "points", "no-points", "english"] = setting(
        "Latin abbreviations: “e.g.”, “eg” or “for example”."
    )
    comma: Literal["any", "always", "never"] = setting("A comma after “e.g.” and “i.e.”")
    outside_brackets: Literal["any", "english", "latin"] = setting(
        "Whether they are put into English in running text, and kept for brackets and notes."
    )


_LATIN = r"(?<![\w./@-])(?:[Ee]\.g|[Ii]\.e|eg|ie|etc|viz|et al)(?![\w/@-]|\.\w)"
_LATIN_HINT = r"\.[ge]|e(?:tc|t al|g\b|\b(?<=\bie))|viz"
_POINTED = {"eg": "e.g.", "ie": "i.e.", "etc": "etc.", "viz": "viz.", "et al": "et al."}
_ENGLISH = {"eg": "for example", "ie": "that is", "etc": "and so on", "viz": "namely"}


def _latin(passage: Passage) -> Iterator[Usage[LatinStyle]]:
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


TITLES = Convention("titles", "titles", TitleStyle, _titles, hint=matching(_TITLE_HINT))
ACRONYMS = Convention(
    "acronyms",
    "abbreviations in capitals",
    AcronymStyle,
    _acronyms,
    hint=matching(r"\.[A-Z]|U[SKN]"),
)
INITIALS = Convention(
    "initials", "initials", InitialsStyle, _initials, hint=matching(_INITIALS_HINT)
)
PLURALS = Convention(
    "abbreviation-plurals",
    "plurals of abbreviations",
    NoSettings,
    _plurals,
    hint=matching("[A-Z]['’]s"),
)
LATIN = Convention("latin", "Latin abbreviations", LatinStyle, _latin, hint=matching(_LATIN_HINT))
