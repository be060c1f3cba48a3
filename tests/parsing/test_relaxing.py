"""The mechanism of Douglas and Dale, on grammars small enough to read."""

import pytest

FIGURE_3 = """
    feature <agr num>: sg pl
    feature <agr sound>: vowel consonant

    rule noun-phrase: X0 -> X1 X2
      1 <X0 cat> = NP
      2 <X1 cat> = Det
      3 <X2 cat> = N
      4 <X1 agr sound> = <X2 agr sound>
      5 <X1 agr num> = <X2 agr num>
      6 <X0 agr num> = <X2 agr num>
    order noun-phrase: 2 3 5 4 1 6

    rule clause: S -> NP V
      1 <NP agr num> = <V agr num>

    word this: Det <agr num> = sg
    word an: Det <agr num> = sg <agr sound> = vowel
    word cat: N <agr num> = sg <agr sound> = consonant
    word cats: N <agr num> = pl <agr sound> = consonant
    word purrs: V <agr num> = sg
    word purr: V <agr num> = pl

    package number
      relax noun-phrase: 5 6
    package article
      relax noun-phrase: 4
    package subject
      level 2
      relax clause: 1
"""


def relaxed(chart):
    return chart.best and [fault.package.name for fault in chart.faults(chart.best)]


@pytest.mark.parametrize(
    ("sentence", "packages"),
    [
        ("this cat purrs", []),
        ("an cat purrs", ["article"]),
        ("an cats purrs", ["number", "article"]),
        ("this cat purr", ["subject"]),
        ("cat this purrs", None),
    ],
)
def test_just_the_packages_that_fail_are_relaxed(charts, sentence, packages):
    assert relaxed(charts(FIGURE_3)(sentence)) == packages


@pytest.mark.parametrize("verb", ["purrs", "purr"])
def test_a_package_goes_whole_so_one_fault_is_not_passed_up_as_a_second(charts, verb):
    assert relaxed(charts(FIGURE_3)(f"this cats {verb}")) == ["number"]


def test_a_level_allows_its_own_packages_and_those_below(charts):
    def parses(level):
        parse = charts(FIGURE_3, level)
        return [
            parse(s).best is not None for s in ("this cat purrs", "an cat purrs", "this cat purr")
        ]

    assert [parses(level) for level in (0, 1, 2)] == [
        [True, False, False],
        [True, True, False],
        [True, True, True],
    ]


def test_the_strict_chart_relaxes_nothing(charts):
    chart = charts(FIGURE_3)("an cat purrs")
    assert chart.best is not None
    assert chart.strict.best is None


def test_a_constraint_can_be_weakened_in_place_of_dropped(charts):
    parse = charts("""
        feature <case>: nom acc gen
        rule object: S -> V N
          1 <N case> = acc
        word see: V
        word them: N <case> = acc
        word they: N <case> = nom
        word their: N <case> = gen
        package case
          relax object: 1
          instead <N case> = acc|nom
    """)
    assert [relaxed(parse(f"see {word}")) for word in ("them", "they", "their")] == [
        [],
        ["case"],
        None,
    ]


def test_re_entrancy_outlives_the_rule_that_states_it(charts):
    parse = charts("""
        feature <left>: a b
        feature <right>: a b
        rule tie: Tied -> Word
          <Tied left> = <Tied right>
        rule use: S -> N Tied N
          <X1 left> = <Tied left>
          <X3 left> = <Tied right>
        word tie: Word
        word a: N <left> = a
        word b: N <left> = b
    """)
    assert parse("b tie b").best is not None
    assert parse("a tie b").best is None


def test_a_mother_takes_unmentioned_features_from_her_head(charts):
    chart = charts("""
        feature <num>: sg pl
        feature <sound>: vowel consonant
        leftmost <sound>
        rule phrase: S -> (A:amod) N*
        word old: A <sound> = vowel <num> = sg
        word cats: N <sound> = consonant <num> = pl
    """)("old cats")
    assert dict(chart.best.features) == {"num": ("pl",), "sound": ("vowel",)}
