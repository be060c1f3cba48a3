import random
import re

from ea_plugins.house import numerals


def test_a_number_in_words_is_recognised_and_read_back():
    chance = random.Random(1)
    for value in [*range(130), *(chance.randrange(10**6) for _ in range(300))]:
        for british in (False, True):
            words = numerals.in_words(value, british=british)
            assert re.fullmatch(numerals.CARDINAL, words)
            assert numerals.value_of(words) == value


def test_ordinals_go_both_ways():
    for value in range(1, 100):
        words = numerals.ordinal_in_words(value)
        assert re.fullmatch(numerals.ORDINAL, words)
        assert numerals.value_of(words) == value
        assert numerals.ordinal_in_figures(value).endswith(words[-2:])


def test_the_quick_search_finds_the_start_of_every_number():
    values = [*range(1, 100), 100, 1000]
    words = [f(value) for f in (numerals.in_words, numerals.ordinal_in_words) for value in values]
    for word in [*words, "zero", "dozen", "million", "trillion", "half", "quarters", "$5", "¾"]:
        for written in (word, word.capitalize()):
            assert 0 in numerals.numeral_starts(written)
            assert 4 in numerals.numeral_starts(f"so ({written})")
