"""Numbers, ordinals, fractions, ranges, percentages, money and units."""

from .declare import cases, convention_rule

NUMBERS = convention_rule(
    "numbers",
    """Numbers in words up to the house's limit, and in figures above it.

    Only numbers that count something are changed. Labels, years, versions, telephone numbers,
    millions and numbers in names are left alone. So are numbers that go together when the limit
    falls between them, as in “8 to 12 guests”.
    """,
    cases(
        {"words-up-to": 100, "round": "words"},
        ("We had 40 guests.", "We had forty guests."),
        ("It took 3 or 4 long days.", "It took three or four long days."),
        ("It lay there for 5,000 years.", "It lay there for five thousand years."),
        ("She is a 12-year-old.", "She is a twelve-year-old."),
        "As figure 3 shows, type 2 diabetes is rising.",
        "The Apollo 11 astronauts slept.",
        "Ring 555 0142 for tickets.",
        "Version 2 users pay 5 percent more.",
        "Windows 10 machines print 3 x 5 cards.",
        "One hall has 40 seats and the other has 215 seats.",
        "It weighs 5 kg and is 2.5 metres long.",
    ),
    cases(
        {"words-up-to": 9, "round": "figures", "ages": "figures"},
        ("We had forty guests.", "We had 40 guests."),
        ("It has two hundred and six bones.", "It has 206 bones."),
        ("The boy is five years old.", "The boy is 5 years old."),
        "Forty guests came, and no one left.",
        "She read The Thirty-Nine Steps at ten o’clock.",
        "I have told you a hundred and ten times.",
    ),
    cases(
        {"words-up-to": 9, "multiples": "figures"},
        ("It costs four times as much.", "It costs 4 times as much."),
        "She rang four times that day.",
    ),
    scope={"tables": False, "headings": False},
)

OPENING_NUMBER = convention_rule(
    "opening-number",
    """A sentence does not begin with a figure.

    The number is spelt out if it is short. Otherwise the sentence needs recasting. A year may
    stand first.
    """,
    cases(
        {},
        ("40 guests came.", "Forty guests came."),
        ("It rained. 12 of them left.", "It rained. Twelve of them left."),
        ("25% of it was lost.", "Twenty-five percent of it was lost."),
        ("3,000 people marched.", "Three thousand people marched."),
        ("12,417 people voted.", None),
        "1914 changed everything.",
        "See fig. 3 for the results.",
        "It took approx. 40 days.",
        "3M makes the tape.",
        "2 large eggs",
    ),
)

ORDINALS = convention_rule(
    "ordinals",
    """Ordinals in words up to the house's limit, and in figures above it.

    Dates, centuries, fractions and names are left to their own rules or left alone.
    """,
    cases(
        {"words-up-to": 9},
        ("It was her 3rd novel.", "It was her third novel."),
        ("We live on the 2nd floor.", "We live on the second floor."),
        ("It was their twenty-fifth season.", "It was their 25th season."),
        ("He won at the twelfth attempt.", "He won at the 12th attempt."),
        "She sailed on the 3rd for Lagos.",
        "He joined the 2nd Armored Division.",
        "A tenth of it was lost at the eleventh hour.",
        "It is a tale of the twelfth century.",
        "She is in the 5th percentile.",
    ),
    cases({"words-up-to": 100}, ("It is our 50th year.", "It is our fiftieth year.")),
    scope={"tables": False},
)

THOUSANDS = convention_rule(
    "thousands",
    """The separator in large numbers.

    Years, page numbers, postcodes and other labels have none.
    """,
    cases(
        {"separator": "comma", "four-figures": "separated"},
        ("It drew 25000 visitors.", "It drew 25,000 visitors."),
        ("It cost $1500.", "It cost $1,500."),
        ("We walked 3200 km.", "We walked 3,200 km."),
        ("Some 40 000 birds nest here.", "Some 40,000 birds nest here."),
        "In 1999 prices rose.",
        "See page 2500 for details.",
        "Write to Albany, NY 12207 today.",
        "Ring 0800 123 456 for tickets.",
        "Pi is about 3.14159 times that.",
    ),
    cases({"four-figures": "closed"}, ("It has 2,500 seats.", "It has 2500 seats.")),
)

FRACTIONS = convention_rule(
    "fractions",
    """Simple fractions in words or figures, with or without a hyphen.""",
    cases(
        {"form": "words", "hyphen": "always"},
        ("About 2/3 of them left.", "About two-thirds of them left."),
        ("The jar is ¾ full.", "The jar is three-quarters full."),
        ("Two thirds of it sank.", "Two-thirds of it sank."),
        ("They won a two thirds majority.", "They won a two-thirds majority."),
        "The waltz is in 3/4 time.",
        "It is open 24/7 the whole year.",
        "Add 1 1/2 of the eggs.",
        "Sales rose in the first three quarters of the year.",
        "We hired one third party.",
    ),
    cases({"hyphen": "never"}, ("It lost one-fifth of them.", "It lost one fifth of them.")),
    scope={"tables": False},
)

RANGES = convention_rule(
    "ranges",
    """What joins a range of numbers, and how far its second number is shortened.

    “From” and “between” take a word, never a dash. Scores, telephone numbers and labels such as
    “Figure 3-4” are no ranges.
    """,
    cases(
        {"joiner": "en-dash", "elision": "chicago"},
        ("It takes 10-15 minutes.", "It takes 10–15 minutes."),
        ("See pp. 321-328 and p. 9.", "See pp. 321–28 and p. 9."),
        ("She ruled from 1558–1603.", "She ruled from 1558 to 1603."),
        ("It was built between 1914-18.", "It was built between 1914 and 1918."),
        "Ring 555-0142 for tickets.",
        "Figure 3-4 shows the route.",
        "Sketch 4-6 shows the mill, and Tables 2-1 and 2-3 list costs.",
        "It is 5 × 10-12 metres wide.",
        "The log is dated 2011-06-09.",
        "Darwin (1809–1882) wrote it.",
        "It rose from 1990–91 to 1995–96.",
    ),
    cases({"elision": "shortest"}, ("It is the 1972–1975 file.", "It is the 1972–5 file.")),
    cases({"joiner": "to"}, ("Allow 5-7 days.", "Allow 5 to 7 days."), "They lost 3-1 at home."),
    scope={"tables": False},
)

PERCENT = convention_rule(
    "percent",
    """Percentages with “percent”, “per cent” or the sign.

    Tables may use the sign in any house.
    """,
    cases(
        {"form": "per cent", "number": "figures"},
        ("It rose by 5%.", "It rose by 5 per cent."),
        ("It rose by 2.5 percent.", "It rose by 2.5 per cent."),
        ("It rose by ten per cent.", "It rose by 10 per cent."),
        ("It rose 10%–20% a year.", "It rose 10–20 per cent a year."),
        "It rose by 5 percentage points.",
        "Ten per cent of it is water.",
        "The remainder is 7 % 2 in code.",
    ),
    cases(
        {"form": "sign"},
        ("It rose by 5 per cent.", "It rose by 5%."),
        "Forty percent of them left.",
        "She is in the 90th percentile.",
    ),
    scope={"tables": False},
)

MONEY = convention_rule(
    "money",
    """Sums of money: the symbol or the word, millions, and the zeros of a whole sum.""",
    cases(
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
    cases({"millions": "letter"}, ("It made €2.5 billion.", "It made €2.5bn.")),
)

UNITS = convention_rule(
    "units",
    """The space before a unit's symbol, which never takes a plural -s.""",
    cases(
        {"space": "spaced"},
        ("It weighs 5kg.", "It weighs 5 kg."),
        ("We rode 12.5km.", "We rode 12.5 km."),
        ("It weighs 30 lbs in all.", "It weighs 30 lb in all."),
        ("Add 250g of flour.", "Add 250 g of flour."),
        "They spent 5m on it.",
        "Figure 2g shows it.",
        "It has a 5G mast.",
        "It is 20°C in the 1990s flat.",
        "The Acme 500GB Drive failed.",
    ),
    cases({"space": "closed"}, ("It weighs 5 kg.", "It weighs 5kg.")),
)

RULES = (NUMBERS, OPENING_NUMBER, ORDINALS, THOUSANDS, FRACTIONS, RANGES, PERCENT, MONEY, UNITS)
