"""Foreign words and phrases that turn up in English prose."""

from ..base.wordlists import word_list


def foreign_phrases() -> dict[str, bool]:
    """Common borrowed phrases, each with whether it is still felt to be foreign."""
    naturalised = dict.fromkeys(word_list(__file__, "naturalised-phrases"), False)
    return naturalised | dict.fromkeys(word_list(__file__, "foreign-phrases"), True)
