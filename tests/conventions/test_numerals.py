import random
import re

from editors_assistant.conventions import numerals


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
