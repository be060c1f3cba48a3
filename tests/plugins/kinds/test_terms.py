import pytest

from editors_assistant import EditorsAssistantError
from editors_assistant.testing import corrected, findings, flagged

HOUSE = {
    "prefer": {
        "email": "e-mail",
        "website": "web site",
        "use": ["utilize", "make use of"],
        "colour": "color",
        "person": "man",
        "mill": "grind",
        "internet": "Internet",
        "GitHub": [],
        "iPhone": "i-phone",
        "US": "U.S.",
        "p.m.": "pm",
        "Myanmar": "Burma",
        "photocopy": "Xerox",
        "owl": "night bird",
        "point of view": "viewpoint",
        "per cent": ["cent", "percent"],
        "1.10": "1.1",
        "o'clock": "oclock",
    },
    "except": ["Isle of Man", "Color Purple"],
}


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("E-mail me an E-MAIL.", "Email me an EMAIL."),
        ("She e-mailed two e-mails.", "She emailed two emails."),
        ("The e-mail’s tone", "The email’s tone"),
        ("Web sites close.", "Websites close."),
        ("We made use of it, utilizing all.", "We used it, using all."),
        ("Two men came.", "Two people came."),
        ("Other viewpoints exist.", "Other points of view exist."),
        ("It is color-coded.", "It is colour-coded."),
        ("An e-mail-based system", "An email-based system"),
        ("On the Internet.", "On the internet."),
        ("Use Github or github.", "Use GitHub or GitHub."),
        ("I-phones sell.", "iPhones sell."),
        ("The U.S. is big.", "The US is big."),
        ("We left the U.S. It was big.", "We left the US. It was big."),
        ("Come at 5 pm.", "Come at 5 p.m."),
        ("Take a Xerox to Burma.", "Take a photocopy to Myanmar."),
        ("A night bird called.", "An owl called."),
        ("See 1.1 and 1.15.", "See 1.10 and 1.15."),
        ("It’s two oclock.", "It’s two o’clock."),
    ],
)
def test_the_preferred_term_fits_its_place(wrong, right):
    assert corrected("terms", wrong, HOUSE) == right
    assert flagged("terms", right, HOUSE) == []


@pytest.mark.parametrize(
    "text",
    [
        "Internet use grew. Internet cafés did not.",
        "The man-made lake was manned.",
        "It fell to the ground.",
        "Ten per cent of the Isle of Man.",
        "She wrote “send an e-mail” there.",
        "See https://example.org/e-mail/color now.",
    ],
)
def test_what_is_left_alone(text):
    assert flagged("terms", text, HOUSE) == []


def test_a_heading_keeps_its_capitals():
    text = "# The Internet and the Viewpoint"
    assert (
        corrected("terms", text, HOUSE, format="markdown") == "# The Internet and the Point of View"
    )


def test_only_a_respelling_outside_a_name_is_safe():
    found = findings("terms", "The color that we utilize at the Color Works.", HOUSE)
    assert [(f.fix, f.severity) for f in found] == [
        ("safe", "warning"),
        ("unsafe", "warning"),
        ("unsafe", "suggestion"),
    ]
    assert findings("terms", "We utilize it.", {**HOUSE, "safe": True})[0].fix == "safe"


def test_inflection_can_be_switched_off():
    assert flagged("terms", "Two e-mails, one e-mail.", {**HOUSE, "inflect": False}) == ["e-mail"]


@pytest.mark.parametrize(
    ("prefer", "cause"),
    [
        ({"a": "b", "b": "a"}, "both preferred and"),
        ({"a": "c", "b": "c"}, "by both “a” and “b”"),
        ({"a": " "}, "empty"),
        ({"a": "“b”"}, "straight"),
    ],
)
def test_terms_that_cannot_be_followed_are_refused(prefer, cause):
    with pytest.raises(EditorsAssistantError, match=cause):
        flagged("terms", "", {"prefer": prefer})


def test_banned_phrases_carry_their_advice():
    settings = {"phrases": {"touch base": "Say “talk”.", "very": None}, "except": "the very idea"}
    found = findings("banned", "The very idea! We touched base very late.", settings)
    assert [f.message for f in found] == [
        "House style avoids “touched base”. Say “talk”.",
        "House style avoids “very”. Reword it.",
    ]


@pytest.mark.parametrize("variants", [["PHD", "Phd"], ["Phd", "PHD"], ["Ph.D"], []])
def test_capitals_are_checked_whatever_the_variants(variants):
    settings = {"prefer": {"PhD": variants}}
    text = "One PHD, one Phd, one phd and one PhD came. THE PHD IS OVER."
    assert corrected("terms", text, settings) == (
        "One PhD, one PhD, one PhD and one PhD came. THE PHD IS OVER."
    )


def test_an_everyday_word_is_not_taken_for_a_miswritten_name():
    settings = {"prefer": {"US": "U.S.", "Turkey": "Turkiye", "MB": "mb", "Mb": []}}
    found = findings("terms", "Give us a turkey, and 5 Mb.", settings)
    assert [(f.text, f.severity, f.fix) for f in found] == [("turkey", "suggestion", "unsafe")]


def test_capitals_that_may_be_meant_are_not_changed_unattended():
    settings = {"prefer": {"Earth": [], "Bohemian": "Boheme", "Nato": []}}
    found = findings("terms", "What on EARTH is a bohemian doing in NATO?", settings)
    assert [f.severity for f in found] == ["suggestion", "suggestion", "warning"]


def test_a_name_keeps_its_capital():
    settings = {"prefer": {"west": "West", "earth": "Earth", "bishop": "Bishop"}}
    assert flagged("terms", "Mae West met Bishop Odo. West Ham won.", settings) == []
    text = "As West says, the Friends of the Earth love the Earth."
    assert [(f.severity, f.fix) for f in findings("terms", text, settings)] == [
        ("warning", "unsafe"),
        ("suggestion", "unsafe"),
        ("warning", "safe"),
    ]


def test_a_name_that_opens_a_sentence_is_not_respelt_unattended():
    found = findings("terms", "Color Works closed. Color fades.", HOUSE)
    assert [f.fix for f in found] == ["unsafe", "safe"]


def test_an_exception_may_be_the_term_with_a_capital():
    assert flagged("terms", "Ask Color about color.", {**HOUSE, "except": "Color"}) == ["color"]


def test_each_part_of_speech_has_its_own_term_and_note():
    settings = {
        "prefer": {
            "license": {"avoid": "licence", "pos": "verb", "note": "The verb has an s."},
            "licence": ["permit card", {"avoid": "license", "pos": "noun"}],
        }
    }
    text = "They will licence the shop. It needs a license. They will license it with a licence."
    assert [f.message for f in findings("terms", text, settings)] == [
        "House style prefers “license” to “licence”. The verb has an s.",
        "House style prefers “licence” to “license”.",
    ]


def test_a_phrase_is_banned_as_one_part_of_speech():
    settings = {"phrases": {"action": {"pos": "verb", "note": "Say “do”."}}}
    found = findings("banned", "We will action the plan. No action was taken.", settings)
    assert [(f.column, f.message) for f in found] == [(9, "House style avoids “action”. Say “do”.")]


def test_a_list_must_be_given():
    with pytest.raises(EditorsAssistantError, match="“prefer” must be given, or “from”"):
        flagged("terms", "", {})
