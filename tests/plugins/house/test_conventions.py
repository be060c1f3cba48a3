"""What holds for every convention, in any mixture of choices."""

import random
from dataclasses import fields
from typing import get_args, get_type_hints

import pytest
from ea_plugins.house import ea_conventions

from editors_assistant.analysis.passage import Passage
from editors_assistant.base.document import Block
from editors_assistant.base.options import Options
from editors_assistant.engine.analyser import Analyser

PIECES = (
    "on 9 June 2011|on Oct. 3rd, 1990|on the 2nd of Feb.|on May 5|in Sept., 1921|on 25/03/2024"
    "|at 9.30am|at 12 p.m.|at 5:00 PM|at 17:30|in 44 B.C.|in AD 64|in the 1920's|in the '60s"
    "|in the 19th century|with 40 guests|with two hundred and six bones|for 3 or 4 days|aged five"
    "|on her 3rd try|for 25000 people|for 2,500 people|for 2/3 of it|in 1914-18|on pp. 101–108"
    "|from 5–7 days|by 5%|by ten per cent|for $5m|for 20 dollars|for £7.00|at 5kg|with Mr. Hale"
    "|in the U.S.|in the UK|with E.M. Hale|(e.g. pens)|, ie ink|, etc.|as “a pity”|as 'a sin,'"
    '|as "the ‘best’ one"|— so|-- so|...|. . .|in James’ car|in Charles\'s net'
).split("|")
WITHOUT_A_PARSE = [one for one in ea_conventions() if one.needs == "tokens"]


def any_style(convention, chance):
    types = get_type_hints(convention.style)
    return convention.style(
        **{
            item.name: chance.choice(
                convention.settings[item.name].usual or get_args(types[item.name])
            )
            for item in fields(convention.style)
        }
    )


def rewritten(convention, style, text):
    changes = sorted(
        (usage.span, usage.write(style).text)
        for usage in convention.usages(Passage(Block.plain(text), Analyser(Options())))
        if usage.write(style).text is not None
    )
    for (start, end), new in reversed(changes):
        text = text[:start] + new + text[end:]
    return text


@pytest.mark.parametrize("convention", WITHOUT_A_PARSE, ids=lambda convention: convention.name)
def test_rewriting_settles_and_keeps_one_full_stop(convention):
    chance = random.Random(convention.name)
    for _ in range(150):
        sentences = [
            f"She went {' and '.join(chance.sample(PIECES, chance.randint(1, 3)))}".rstrip(". ")
            for _ in range(2)
        ]
        text, style = ". ".join(sentences) + ".", any_style(convention, chance)
        # Quotation marks change first, and the punctuation beside them after.
        settled = rewritten(convention, style, rewritten(convention, style, text))
        assert rewritten(convention, style, settled) == settled, (text, style)
        assert settled.rstrip("”’\"'").endswith("."), (text, style)
        assert settled.count("She went") == 2
        if convention.name != "ellipses":
            assert settled.count("..") == text.count(".."), (text, style)


@pytest.mark.parametrize("convention", ea_conventions(), ids=lambda convention: convention.name)
def test_every_option_has_words_of_its_own_for_the_style_sheet(convention):
    types = get_type_hints(convention.style)
    for name, declared in convention.settings.items():
        options = set(declared.usual or get_args(types[name])) - {"any"}
        decisions = {convention.decision(name, option) for option in options}
        assert len(decisions - set(map(str, options))) == len(options)
