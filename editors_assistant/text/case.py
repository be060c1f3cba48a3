"""Capitals: carrying them over to a replacement, and parting a name at them."""

import re

_NAME_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])")


def match_case(replacement: str, original: str) -> str:
    """The replacement in capitals, or with a capital, where the original has them."""
    if original.isupper() and sum(map(str.isalpha, original)) > 1:
        return replacement.upper()
    if original[:1].isupper():
        return replacement[:1].upper() + replacement[1:]
    return replacement


def words_of_name(name: str) -> set[str]:
    """The words, in lower case, of a name such as CodeCaption or MENDELEY_CITATION_v3."""
    return {word.lower() for word in _NAME_WORD.findall(name)}
