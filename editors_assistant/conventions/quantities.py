"""Percentages, sums of money and units of measurement."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Literal

from ..document import Span
from .base import ANY, Convention, Form, Usage, choose, having, setting
from .context import (
    at_figures,
    followed,
    matches_at,
    name_follows,
    name_precedes,
    nearby,
    opens_sentence,
    preceded,
)
from .numerals import CARDINAL, FIGURE, NUMBER_WORD, numeral_starts, value_of

if TYPE_CHECKING:
    from ..passage import Passage

#: The end of a number that shares the next one's unit, or is a part of it.
_SHARING = (
    rf"(?:\d|\b(?i:{NUMBER_WORD})|hundred|thousand|point)(?:,? (?:to|and|or|and a|point) | |[–-])"
)


@dataclass(frozen=True)
class PercentStyle:
    form: Literal["any", "percent", "per cent", "sign"] = setting(
        "After a figure: “5 percent”, “5 per cent” or “5%”."
    )
    number: Literal["any", "figures", "like-other-numbers"] = setting(
        "Whether a percentage is always in figures."
    )


_PERCENT = (
    rf"(?<![\w.,/=%])(?:(?P<figure>{FIGURE})(?P<unit> ?%(?![\w%]| \d)| per[ -]?cent\b)"
    rf"|(?P<words>(?i:{CARDINAL}))(?P<word> per[ -]?cent\b))"
)


def _percentages(passage: Passage) -> Iterator[Usage[PercentStyle]]:
    text = passage.text
    for match in matches_at(numeral_starts(text), _PERCENT, text):
        start, end = match.span()
        if not (name_precedes(passage, start) and name_follows(text, end)):
            yield Usage(Span(start, end), partial(_write_percentage, passage, match))


def _write_percentage(passage: Passage, match: re.Match[str], style: PercentStyle) -> Form:
    text, (start, end) = passage.text, match.span()
    number, unit = match["figure"] or match["words"], match["unit"] or match["word"]
    shares = preceded(text, start, _SHARING)
    if match["words"] and style.number == "figures" and number.islower() and not shares:
        number = str(value_of(number))
    if style.form == "sign":
        unit = "%" if number[0].isdigit() else unit
    elif style.form != ANY:
        # The words are said once in a range, where the sign is repeated.
        unit = "" if followed(text, end, r"[–-]\d[\d.]*%") else f" {style.form}"
    is_same_number = number == (match["figure"] or match["words"])
    # The sign belongs with other signs: "~5%", "p < 5%".
    is_prose = not (shares or name_follows(text, end) or preceded(text, start, r"[~<>≤≥±=≈+] ?"))
    return Form(number + unit, is_same_number and is_prose)


@dataclass(frozen=True)
class MoneyStyle:
    currency: Literal["any", "symbol", "word"] = setting("A sum: “$20” or “20 dollars”.")
    millions: Literal["any", "word", "letter"] = setting("A large sum: “£5 million” or “£5m”.")
    whole: Literal["any", "bare", "zeros"] = setting("A whole sum: “$5” or “$5.00”.")


_CURRENCIES = {"$": "dollar", "€": "euro", "£": "pound"}
_SCALES = {"m": "million", "bn": "billion", "tn": "trillion"}
_SCALE = r"(?P<scale> ?(?:million|billion|trillion)\b|(?:m|mn|M|bn|B|tn)\b| bn\b)?"
_WITH_SYMBOL = (
    rf"(?<![\w$])(?P<symbol>[$£€]) ?(?P<amount>{FIGURE}){_SCALE}"
    r"(?P<name> (?:dollars|euros|pounds)\b)?(?![\w$–]|[.,-]\d)"
)
#: Pounds are left out, for they may be a weight.
_WITH_WORD = (
    rf"(?<![\w$£€.,–-])(?<![$£€] )(?P<amount>{FIGURE}|{CARDINAL}){_SCALE}"
    r"(?P<name> (?:dollars|euros))\b(?!['’])"
)


def _money(passage: Passage) -> Iterator[Usage[MoneyStyle]]:
    text = passage.text
    for match in at_figures(_WITH_SYMBOL, text):
        if not name_follows(text, match.end()):
            yield Usage(Span(*match.span()), partial(_write_with_symbol, match))
    if "dollars" in text or "euros" in text:
        for match in matches_at(numeral_starts(text), _WITH_WORD, text):
            start, end = match.span()
            is_part = preceded(text, start, _SHARING) or followed(text, end, r" and \S+ cents")
            if not is_part and not opens_sentence(passage, start):
                yield Usage(Span(start, end), partial(_write_with_word, match))


def _scale(written: str | None, form: str) -> str:
    if not written or form == ANY:
        return written or ""
    letter = next(letter for letter in _SCALES if letter[0] == written.strip()[0].lower())
    return letter if form == "letter" else f" {_SCALES[letter]}"


def _write_with_symbol(match: re.Match[str], style: MoneyStyle) -> Form:
    amount, symbol = match["amount"], match["symbol"]
    if style.currency == "word":
        name = _CURRENCIES[symbol] + ("" if amount == "1" and not match["scale"] else "s")
        return Form(f"{amount}{_scale(match['scale'], 'word')} {name}")
    if style.whole == "bare" and not re.search(
        r"[$£€][\d,]+\.(?!00)\d\d", nearby(match.string, match.start())
    ):
        amount = amount.removesuffix(".00")
    elif style.whole == "zeros" and "." not in amount and not match["scale"]:
        amount += ".00"
    scale = _scale(match["scale"], style.millions)
    return Form(f"{symbol}{amount}{scale}", not match["name"] and scale == (match["scale"] or ""))


def _write_with_word(match: re.Match[str], style: MoneyStyle) -> Form:
    if style.currency != "symbol":
        return Form(match[0])
    amount = match["amount"]
    figure = amount if amount[0].isdigit() else f"{value_of(amount):,}"
    symbol = "$" if "dollar" in match["name"] else "€"
    return Form(f"{symbol}{figure}{_scale(match['scale'], style.millions)}")


@dataclass(frozen=True)
class UnitStyle:
    space: Literal["any", "spaced", "closed"] = setting("Before a unit: “5 kg” or “5kg”.")


#: Symbols that are nothing else after a figure. So "m", "in" and "s" are not among them.
UNIT = "km/h|km|cm|mm|nm|kg|mg|g|ml|mL|cc|lb|oz|ft|mph|kph|kWh|kW|MW|GW|kHz|MHz|GHz|Hz|[KMGT]B|kcal"
_MEASURE = (
    rf"(?<![\w.,$£€#/])(?P<figure>{FIGURE})(?P<space> ?)(?P<unit>{UNIT})(?P<plural>s?)(?![\w'’])"
)


def _units(passage: Passage) -> Iterator[Usage[UnitStyle]]:
    for match in at_figures(_MEASURE, passage.text):
        start, end = match.span()
        # "Figure 2g" and "a 5g network" measure nothing.
        if match["unit"] == "g" and (len(match["figure"]) == 1 or match["plural"]):
            continue
        if not (name_precedes(passage, start) or name_follows(passage.text, end)):
            yield Usage(Span(start, end), partial(_write_unit, match))


def _write_unit(match: re.Match[str], style: UnitStyle) -> Form:
    spaced = choose(style.space, "spaced" if match["space"] else "closed") == "spaced"
    return Form(f"{match['figure']}{' ' if spaced else ''}{match['unit']}", True)


PERCENTAGES = Convention(
    "percent",
    "percentages",
    PercentStyle,
    _percentages,
    hint=having("%", "percent", "per cent", "per-cent"),
)
MONEY = Convention(
    "money", "sums of money", MoneyStyle, _money, hint=having(*_CURRENCIES, "dollars", "euros")
)
UNITS = Convention("units", "units", UnitStyle, _units)
