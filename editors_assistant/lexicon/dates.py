"""The names of months and days."""

MONTHS = tuple(
    "January February March April May June July August September October November December".split()
)
_SHORT_MONTHS = (*(month[:3] for month in MONTHS), "Febr", "Sept")
_DAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split()
#: Words that have a capital and are no sign of a name. An abbreviation is without its point.
CALENDAR_WORDS = frozenset((*MONTHS, *_SHORT_MONTHS, *_DAYS, *(f"{day}s" for day in _DAYS)))
