"""Carrying a word's capitals over to its replacement."""


def match_case(replacement: str, original: str) -> str:
    """The replacement in capitals, or with a capital, where the original has them."""
    if original.isupper() and sum(map(str.isalpha, original)) > 1:
        return replacement.upper()
    if original[:1].isupper():
        return replacement[:1].upper() + replacement[1:]
    return replacement
