"""Headings and lists."""

from .declare import cases, convention_rule

HEADINGS = convention_rule(
    "headings",
    """Headings in title case or in sentence case.

    Names, abbreviations and titles inside a heading keep their capitals, as far as they can be
    told from other words, so the correction always needs a look.
    """,
    cases(
        {"case": "title", "small-words-up-to": 4},
        ("# The road to the coast", "# The Road to the Coast"),
        ("# Living With The Past", "# Living with the Past"),
        ("# Trade: a short history", "# Trade: A Short History"),
        "# Growing Up in Wales",
        "# Why the iPhone Won",
        "# What We Are Fighting For",
        format="markdown",
    ),
    cases(
        {"case": "sentence"},
        ("# The Road to the Coast", "# The road to the coast"),
        ("# How NATO Came to New York", "# How NATO came to New York"),
        ("# Art After the Industrial Revolution", "# Art after the Industrial Revolution"),
        "# Working with the Bank of England",
        "# Memories of the First World War",
        "# Letters to Harriet Stone",
        "# A letter to the Home Secretary",
        "# TERMS AND CONDITIONS",
        format="markdown",
    ),
)

LISTS = convention_rule(
    "lists",
    """The capital that begins an item of a list, and the punctuation that ends it.

    An item that is a full sentence, or several, keeps its capital and its full stop.
    """,
    cases(
        {"capital": "never", "ending": "none"},
        ("- Your passport\n- a photo", "- your passport\n- a photo"),
        ("- a passport;\n- a photo.", "- a passport\n- a photo"),
        ("- Proof of address,\n- a photo", "- proof of address\n- a photo"),
        "- London buses\n- NHS letters",
        "- pens, ink, etc.\n- paper",
        "- You must apply before the end of May.\n- Post it. Then wait.",
        format="markdown",
    ),
    cases(
        {"capital": "always", "ending": "full-stop"},
        ("- open the box\n- Shut it.", "- Open the box.\n- Shut it."),
        ("- Open the box;\n- Shut it.", "- Open the box.\n- Shut it."),
        "- iPhones are allowed.\n- Is it open?",
        "- Bring these:\n- Pens.",
        format="markdown",
    ),
    cases(
        {"capital": "never", "numbered-capital": "always", "numbered-ending": "full-stop"},
        "- a box\n- a key",
        format="markdown",
    ),
)

RULES = (HEADINGS, LISTS)
