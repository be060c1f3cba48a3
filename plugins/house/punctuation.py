"""The serial comma, quotation marks, dashes, ellipses, spacing and possessives."""

from .declare import cases, convention_rule

SERIAL_COMMA = convention_rule(
    "serial-comma",
    """The comma before “and” or “or” in a list of three or more.

    Two clauses, an opening phrase or a name is not taken for a list. A house that omits the comma
    still keeps it where an item has an “and” of its own.
    """,
    cases(
        {"use": "always"},
        ("She bought pens, ink and paper.", "She bought pens, ink, and paper."),
        ("The flag is red, white or blue.", "The flag is red, white, or blue."),
        ("We visited France, Spain and Italy.", "We visited France, Spain, and Italy."),
        "After dinner, Tom and Ann left.",
        "When it rained, we stayed in and read.",
        "However, cats and dogs often fight.",
    ),
    cases(
        {"use": "never"},
        ("She bought pens, ink, and paper.", "She bought pens, ink and paper."),
        ("They sell apples, pears, or plums.", "They sell apples, pears or plums."),
        "In May, she left, and he stayed.",
        "We had juice, toast, and ham and eggs.",
    ),
)

QUOTATION_MARKS = convention_rule(
    "quotation-marks",
    """Single or double quotation marks, their shape, and their order with commas and stops.

    Only the marks change, never the words between them. In the logical order, punctuation moves
    outside a quoted phrase, but stays inside speech.
    """,
    cases(
        {"marks": "single", "punctuation": "logical"},
        ("“Go home,” she said.", "‘Go home,’ she said."),
        ("“He said ‘no’ twice.”", "‘He said “no” twice.’"),
        ("He called it ‘a disgrace.’", "He called it ‘a disgrace’."),
        "‘Go home,’ she said, ‘and stay there.’",
        "The board is 6\" wide and 2' long.",
    ),
    cases(
        {"marks": "double", "punctuation": "inside"},
        ("He called it ‘a disgrace’, and left.", "He called it “a disgrace,” and left."),
        ("She said, 'The dogs' bowls are empty.'", 'She said, "The dogs\' bowls are empty."'),
        "The dogs’ bowls date from the ’90s.",
        "He called it “a disgrace”; nobody agreed.",
        "Did he call it “a disgrace”?",
        "Give 'em the boys' coats.",
    ),
    cases({"shape": "curly"}, ('"It\'s late," he said.', "“It’s late,” he said.")),
    scope={"quotations": True},
)

DASHES = convention_rule(
    "dashes",
    """The dash that breaks a sentence: an em or an en dash, with or without spaces.

    Ranges, minus signs and speech that breaks off are left alone.
    """,
    cases(
        {"form": "closed-em"},
        ("It was late -- too late.", "It was late—too late."),
        ("It was late – too late.", "It was late—too late."),
        ("It was late - too late.", "It was late—too late."),
        "Take the Paris–Lyon train.",
        "So 9 - 4 is 5, and x - y is 2.",
        "Run it with --force today.",
        "It runs 9 June – 3 July.",
    ),
    cases({"form": "spaced-em"}, ("It was late—too late.", "It was late — too late.")),
    cases(
        {"form": "spaced-en"},
        ("Her aunt—a judge—came.", "Her aunt – a judge – came."),
        "He turned to Mr B— and bowed.",
    ),
)

ELLIPSES = convention_rule(
    "ellipses",
    """The form of an ellipsis, and the spaces round it.""",
    cases(
        {"form": "spaced-points", "space": "around"},
        ("It was...odd.", "It was . . . odd."),
        ("It was … odd.", "It was . . . odd."),
        ("It ended.... Then it began.", "It ended. . . . Then it began."),
        "It ended. . . . Then it began.",
        "Count 1, 2, ..., n in turn.",
        "Look in docs/.../old for it.",
    ),
    cases(
        {"form": "character", "space": "around"},
        ("It was . . . odd.", "It was … odd."),
        ("And then...", "And then …"),
        "The index reads Preface........9 there.",
        "She wrote, “It was...odd.”",
    ),
)

SPACING = convention_rule(
    "spacing",
    """One space between words and sentences, and none before punctuation or inside brackets.""",
    cases(
        {},
        ("It rained.  We left.", "It rained. We left."),
        ("It was  late.", "It was late."),
        ("Is it late ?", "Is it late?"),
        ("Bring pens , ink too.", "Bring pens, ink too."),
        ("It is ( mostly ) true.", "It is (mostly) true."),
        "It was . . . odd.",
        "He had a .22 rifle.",
        "The ratio is 3 : 1 here.",
        "End it with a ? if unsure.",
        "It rained.\nWe left.",
    ),
    scope={"tables": False},
)

POSSESSIVES = convention_rule(
    "possessives",
    """The possessive of a name that ends in -s.

    Plurals, such as “the Joneses’”, take the apostrophe alone in every house.
    """,
    cases(
        {"names": "apostrophe-s", "ancient-names": "apostrophe"},
        ("It is James’ coat.", "It is James’s coat."),
        ("We read Dickens' novels.", "We read Dickens's novels."),
        ("We read of Socrates’s death.", "We read of Socrates’ death."),
        "It is the Joneses’ car.",
        "It tested Americans’ patience.",
        "He signed it ‘James’ and left.",
    ),
    cases(
        {"names": "apostrophe"},
        ("It is James’s coat.", "It is James’ coat."),
        ("She met Kansas’s governor.", "She met Kansas’ governor."),
        "We walked in St James’s Park.",
        "I think James’s not here.",
    ),
)

RULES = (SERIAL_COMMA, QUOTATION_MARKS, DASHES, ELLIPSES, SPACING, POSSESSIVES)
