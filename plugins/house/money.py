"""Sums of money."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from editors_assistant.internal import followed, preceded
from editors_assistant.plugin import ANY, Convention, Form, Passage, Span, Usage, setting

from .context import at_figures, matches_at, name_follows, nearby, opens_sentence
from .counts import SHARING
from .declaring import Section, cases, having
from .numerals import CARDINAL, FIGURE, numeral_starts, value_of


@dataclass(frozen=True)
class MoneyStyle:
    currency: Literal["any", "symbol", "word"] = setting(
        "A sum: “$20” or “20 dollars”.",
        decisions={"symbol": "Sums with a symbol: $20", "word": "Sums with a word: 20 dollars"},
        may_vary=True,
    )
    millions: Literal["any", "word", "letter"] = setting(
        "A large sum: “£5 million” or “£5m”.",
        decisions={"word": "Millions as a word: £5 million", "letter": "Millions as a letter: £5m"},
    )
    whole: Literal["any", "bare", "zeros"] = setting(
        "A whole sum: “$5” or “$5.00”.",
        decisions={"bare": "Whole sums without zeros: $5", "zeros": "Whole sums with zeros: $5.00"},
        may_vary=True,
    )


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


def _find(passage: Passage) -> Iterator[Usage[MoneyStyle]]:
    text = passage.text
    for match in at_figures(_WITH_SYMBOL, text):
        if not name_follows(text, match.end()):
            yield Usage(Span(*match.span()), partial(_write_with_symbol, match))
    if "dollars" in text or "euros" in text:
        for match in matches_at(numeral_starts(text), _WITH_WORD, text):
            start, end = match.span()
            is_part = preceded(text, start, SHARING) or followed(text, end, r" and \S+ cents")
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


MONEY = Convention(
    "house.money",
    "sums of money",
    MoneyStyle,
    _find,
    explanation="Sums of money: the symbol or the word, millions, and the zeros of a whole sum.",
    section=Section.NUMBERS,
    consistency="consistency.numbers",
    hint=having(*_CURRENCIES, "dollars", "euros"),
    examples=[
        *cases(
            {"currency": "symbol", "millions": "word", "whole": "bare"},
            ("It cost 20 dollars.", "It cost $20."),
            ("They spent £5m on it.", "They spent £5 million on it."),
            ("The fee is £75.00.", "The fee is £75."),
            ("It cost $5 million dollars.", "It cost $5 million."),
            "It weighs 20 pounds.",
            "Tea is £2.00 and cake is £3.50.",
            "They lost millions of dollars.",
            "It costs 5 or 6 dollars.",
            "The wall is 5m high.",
        ),
        *cases({"millions": "letter"}, ("It made €2.5 billion.", "It made €2.5bn.")),
    ],
)
