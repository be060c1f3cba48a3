"""A count, as a message says it."""


def times(count: int) -> str:
    return {1: "once", 2: "twice"}.get(count, f"{count:,} times")
