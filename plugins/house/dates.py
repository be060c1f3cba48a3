"""Dates, decades, centuries, eras and times."""

from .declare import cases, convention_rule

DATES = convention_rule(
    "dates",
    """Dates in the house's order, with its form of day and month.

    With the month first, the year stands between commas. A date in figures that can be read two
    ways, such as 03/04/2024, gets a query and never a guess. ISO dates, and days that are names,
    such as the Fourth of July, are left alone.
    """,
    cases(
        {"order": "day-month-year", "day": "plain", "month": "full"},
        ("She left on June 9th, 2011.", "She left on 9 June 2011."),
        ("On Oct. 3, 1990, the border went.", "On 3 October 1990, the border went."),
        ("June 9, 2011, was a Thursday.", "9 June 2011 was a Thursday."),
        ("It closes on the 2nd of May.", "It closes on 2 May."),
        ("It ran in March, 1921.", "It ran in March 1921."),
        ("Pay by 25/03/2024.", "Pay by 25 March 2024."),
        ("Pay by 03/04/2024.", None),
        "In March 12 soldiers deserted.",
        "By May 5 people had left.",
        "She studies the September 11 attacks.",
        "The log is dated 2024-03-04.",
        "He wrote, “I sail on June 9th, 1911.”",
        "Install version 3.4.2024 first.",
        "We met on June 9 and 10.",
    ),
    cases(
        {"order": "month-day-year", "day": "plain", "month": "short-with-day"},
        ("It opened on 9 October 2011 and failed.", "It opened on Oct. 9, 2011, and failed."),
        ("It ran on 9–12 June 2011.", "It ran on June 9–12, 2011."),
        "It opened in October 2011.",
        "They marched on the 4th of July.",
        "We met on 9 and 10 June.",
    ),
)

DECADES = convention_rule(
    "decades",
    """Decades with or without an apostrophe before the -s.

    The apostrophe that stands for a missing century, as in the ’90s, faces the same way as any
    other.
    """,
    cases(
        {},
        ("It began in the 1960’s.", "It began in the 1960s."),
        ("In the mid-1800's, it fell.", "In the mid-1800s, it fell."),
        ("He is in his 40's.", "He is in his 40s."),
        ("It was big in the ‘90s.", "It was big in the ’90s."),
        "It was 1990’s best film.",
        "The Boeing 720’s wings flexed.",
        "It was big in the ’90s.",
        "Wait 30s and try again.",
        "She called it “the 1920’s in small”.",
    ),
    cases({"apostrophe": "always"}, ("It began in the 1960s.", "It began in the 1960’s.")),
)

CENTURIES = convention_rule(
    "centuries",
    """Centuries in words or in figures.

    Names and titles, which give “Century” a capital, keep their own form.
    """,
    cases(
        {"form": "words"},
        ("It dates from the 19th century.", "It dates from the nineteenth century."),
        ("It is a 21st-century fear.", "It is a twenty-first-century fear."),
        (
            "It grew in the 14th and early 15th centuries.",
            "It grew in the fourteenth and early fifteenth centuries.",
        ),
        "She worked for 20th Century Fox.",
        "He hit his 3rd century of the summer.",
        "It was the 19th time in a century.",
    ),
    cases(
        {"form": "figures-from-10th"},
        ("It fell in the twelfth century.", "It fell in the 12th century."),
        ("It rose in the 5th century.", "It rose in the fifth century."),
        "It rose in the ninth century.",
        "It took a quarter century.",
    ),
)

ERAS = convention_rule(
    "eras",
    """Eras as BC and AD or as BCE and CE, with or without points.

    AD goes before the year, and the others after it.
    """,
    cases(
        {"system": "BCE-CE", "points": "never"},
        ("He died in 44 B.C. at Rome.", "He died in 44 BCE at Rome."),
        ("It burned in AD 64.", "It burned in 64 CE."),
        ("It fell in 146 B.C. The rest fled.", "It fell in 146 BCE. The rest fled."),
        "She moved to Victoria, BC, last year.",
        "The toy has a CE mark.",
        "He sued 12 BC Ferries workers.",
    ),
    cases(
        {"system": "BC-AD"},
        ("It burned in 64 AD.", "It burned in AD 64."),
        ("It is from the third century BCE.", "It is from the third century BC."),
        "It is from the second century AD.",
        "It burned in AD 64.",
        "We tested 20 ADHD patients.",
    ),
    cases({"points": "always"}, ("He died in 44 BC.", "He died in 44 B.C.")),
)

TIMES = convention_rule(
    "times",
    """Times of day in the house's form.

    A point that also ends the sentence is kept, and never doubled.
    """,
    cases(
        {"suffix": "a.m.", "space": "spaced", "separator": "colon", "on-the-hour": "bare"},
        ("Come at 9.30am sharp.", "Come at 9:30 a.m. sharp."),
        ("We close at 5:00 PM.", "We close at 5 p.m."),
        "The town has 5 AM stations.",
        "Read John 3:16 aloud.",
        "It cost £9.30 in all.",
        "Those 2 amps are mine.",
    ),
    cases(
        {"suffix": "am", "space": "closed", "twelve": "midday", "clock": "12-hour"},
        ("We open at 9 a.m. The rest is easy.", "We open at 9am. The rest is easy."),
        ("Ring before 12 p.m. on Friday.", "Ring before midday on Friday."),
        ("It shuts at 17:30.", "It shuts at 5:30pm."),
        "She ran it in 17:30.",
        "The sign said “Back at 2 p.m.”",
    ),
)

RULES = (DATES, DECADES, CENTURIES, ERAS, TIMES)
