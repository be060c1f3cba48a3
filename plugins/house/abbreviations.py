"""Titles, capitals with points, initials, plurals and Latin abbreviations."""

from .declare import cases, convention_rule

TITLES = convention_rule(
    "titles",
    """The point after a title such as “Mr” or “Prof.”

    British houses often drop it from a contraction, which keeps the word's last letter.
    """,
    cases(
        {"points": "unless-contracted"},
        ("Mr. Hale came.", "Mr Hale came."),
        ("We saw Mr. and Mrs. Hale.", "We saw Mr and Mrs Hale."),
        ("Ask Prof Adeyemi.", "Ask Prof. Adeyemi."),
        "He lives on Baker St. Nobody calls.",
        "Turn into Elm Dr. The house is red.",
        "It was signed “Dr. Hale”.",
    ),
    cases(
        {"points": "always"},
        ("Ask Dr Hale.", "Ask Dr. Hale."),
        ("She prayed to St Anne.", "She prayed to St. Anne."),
        "Miss Hale came.",
        "It sells to Gen Z.",
    ),
)

ACRONYMS = convention_rule(
    "acronyms",
    """Points in abbreviations that are set in capitals.

    People's initials have a rule of their own.
    """,
    cases(
        {"points": "never"},
        ("She left the U.S. in May.", "She left the US in May."),
        ("He flew to the U.K. The rest stayed.", "He flew to the UK. The rest stayed."),
        ("She has a Ph.D. in law.", "She has a PhD in law."),
        ("The R.S.P.C.A. took it.", "The RSPCA took it."),
        "J.R.R. Tolkien wrote it.",
        "M.A. Hale wrote it.",
        "Ann M.A. van Dijk wrote it.",
        "We left at 9 A.M. that day.",
    ),
    cases(
        {"points": "two-letter"},
        ("She moved to the US.", "She moved to the U.S."),
        "The page is headed ABOUT US in red.",
        "It costs US$40 in the EU.",
    ),
)

INITIALS = convention_rule(
    "initials",
    """Points and spaces in the initials before a surname.""",
    cases(
        {"form": "points-and-spaces"},
        ("It is by E.M. Hale.", "It is by E. M. Hale."),
        ("It is by W.E.B. Hale.", "It is by W. E. B. Hale."),
        ("Ask Dr JR Hale.", "Ask Dr J. R. Hale."),
        "He joined the U.S. Army.",
        "She works for BBC News.",
        "Write to P.O. Box 9.",
        "We met at 9 A.M. Monday.",
        "It is in Washington, D.C. Nobody minds.",
    ),
    cases({"form": "points"}, ("It is by E. M. Hale.", "It is by E.M. Hale.")),
    cases({"form": "closed"}, ("It is by E. M. Hale.", "It is by EM Hale.")),
)

PLURALS = convention_rule(
    "abbreviation-plurals",
    """The plural of an abbreviation takes -s with no apostrophe.""",
    cases(
        {},
        ("She bought three DVD's.", "She bought three DVDs."),
        ("Many NGO’s have left.", "Many NGOs have left."),
        ("The MP’s were angry.", "The MPs were angry."),
        ("We hired two new PhD’s in May.", "We hired two new PhDs in May."),
        ("It sells hundreds of CD's.", "It sells hundreds of CDs."),
        "The NGO’s budget fell.",
        "In 2010 NASA’s plans changed.",
        "Our costs are low, but the BBC’s are high.",
        "Two of IBM’s plants shut.",
        "The DVD’s in the drawer.",
    ),
)

LATIN = convention_rule(
    "latin",
    """Latin abbreviations: their points and commas, or English in their place.""",
    cases(
        {"form": "points", "comma": "always"},
        ("Bring fruit, eg apples.", "Bring fruit, e.g., apples."),
        ("Use the first (i.e. the red) key.", "Use the first (i.e., the red) key."),
        ("Hale et al found it.", "Hale et al. found it."),
        "It is kept in /etc/hosts now.",
        "Go to hale.ie for more.",
        "Many words end in ie or y.",
    ),
    cases(
        {"outside-brackets": "english"},
        ("Bring fruit, e.g., apples.", "Bring fruit, for example, apples."),
        ("Bring pens, ink, etc.", "Bring pens, ink, and so on."),
        "Bring fruit (e.g., apples).",
        "Hale et al. found it.",
    ),
)

RULES = (TITLES, ACRONYMS, INITIALS, PLURALS, LATIN)
