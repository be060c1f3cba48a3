"""Converts Vale styles to a rule base, for `ea import`."""
