"""Builds the lexicon: `python -m tools.lexicon`."""
