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
            "Then H.M. Tern sank.",
        ),
        ("initials", {"form": "points"}, "Take vitamin C. D. Hale did.", "Ask C. D. Hale."),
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
