"""The lists of words in `data/`, as sets."""

from functools import cache

from editors_assistant.internal import word_list


@cache
def words(name: str) -> frozenset[str]:
    return frozenset(word_list(__file__, name))
