"""What only looks like a matter of house style gets no safe fix."""

import pytest

from editors_assistant.testing import findings


@pytest.mark.parametrize(
    ("rule", "settings", "lookalike", "real"),
    [
        ("eras", {"points": "always"}, "We saw 40 AD patients.", "In 40 AD ships came."),
        ("acronyms", {"points": "two-letter"}, "It cost US $40.", "It is a US firm."),
        ("acronyms", {"points": "two-letter"}, "We took US 66 west.", "We took US roads."),
        (
            "initials",
            {"form": "points-and-spaces"},
            "The H.M.S. Tern sank.",
            "Then H.M. Okafor sank.",
        ),
        ("initials", {"form": "points"}, "Take vitamin C. D. Hale did.", "Ask C. D. Okafor."),
        ("units", {"space": "spaced"}, "We made compound 12g next.", "We made 12g next."),
        ("times", {"suffix": "a.m."}, "The bond is 4 pm shorter.", "We left at 4 pm sharp."),
        ("ellipses", {"form": "spaced-points"}, "Pick from 1...9 now.", "Pick...now."),
        ("percent", {"form": "percent"}, "It split 40%/60% then.", "It fell 40% then."),
        ("numbers", {"words-up-to": 1}, "So one man in four votes.", "It fell in four votes."),
        ("dashes", {"form": "spaced-em"}, "Oh, d--n the cat.", "Oh, no--the cat."),
        (
            "dates",
            {"order": "month-day-year"},
            "On 3 May 1200 troops landed.",
            "On 3 May 1200 they landed.",
        ),
        (
            "quotation-marks",
            {"marks": "double"},
            "He said 'oars' of a 9' pole and the boys' boat.",
            "He said 'oar' of a pole.",
        ),
    ],
)
def test_only_the_real_thing_is_safe(rule, settings, lookalike, real):
    def has_safe_fix(text):
        return any(each.fix == "safe" for each in findings(f"house.{rule}", text, settings))

    assert has_safe_fix(real)
    assert not has_safe_fix(lookalike)


@pytest.mark.parametrize("text", ["He had a rigor at noon.", "We grew Sorghum bicolor there."])
def test_a_term_that_is_spelt_alike_everywhere_is_only_queried(text):
    assert "safe" not in [each.fix for each in findings("house.spelling", text, variety="en-GB")]


@pytest.mark.parametrize("before", ["Losses were", "Losses were 3 and"])
def test_both_ends_of_a_range_of_percentages_change_or_neither(before):
    text = f"The harvest failed in every valley of the north. {before} 10%–20% then."
    found = findings("house.percent", text, {"form": "percent"})
    expected = "unsafe" if before.endswith("and") else "safe"
    assert [each.fix for each in found] == [expected, expected]


@pytest.mark.parametrize(
    ("rule", "settings", "doubtful", "plain"),
    [
        ("titles", {"points": "never"}, "We saw Mr. Hale Builds a Boat.", "We saw Mr. John Smith."),
        (
            "titles",
            {"points": "always"},
            "I read Dr Hale and the Thieves.",
            "Ask Dr Hale of Leeds.",
        ),
        ("titles", {"points": "never"}, "I read The Amazing Mr. Hale.", "Then Mr. Hale came."),
        ("acronyms", {"points": "never"}, "We heard T.R.Q. play.", "We heard the B.B.C. say so."),
        ("initials", {"form": "points"}, "Ask K. T. Plastics.", "Ask K. T. Okafor."),
        ("initials", {"form": "points"}, "Ask K. T. Okafor Pumps.", "Ask K. T. Okafor in May."),
        ("acronyms", {"points": "two-letter"}, "They chose US, not you.", "She is in the US now."),
        ("acronyms", {"points": "two-letter"}, "It is in the US scan.", "The US economy grew."),
    ],
)
def test_points_that_may_belong_to_a_name_are_only_queried(rule, settings, doubtful, plain):
    def fixes(text):
        return [each.fix for each in findings(f"house.{rule}", text, settings)]

    assert fixes(doubtful) == ["unsafe"]
    assert fixes(plain) == ["safe"]
