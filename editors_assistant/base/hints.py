"""Help for somebody who has mistyped a name."""

from collections.abc import Iterable

_FEW = 12


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """A sentence to append to an error: the nearest name, or all of them if they are few."""
    from difflib import get_close_matches

    choices = {choice.lower(): choice for choice in known}
    for nearest in get_close_matches(name[:100].lower(), choices, n=1, cutoff=0.7):
        return f" Did you mean “{choices[nearest]}”?"
    if 0 < len(choices) <= _FEW:
        return f" Choose from: {', '.join(choices.values())}."
    return ""
