"""Recognisers of the things that houses write differently.

The house rules, the consistency rules, the style sheet and `ea init --from` all read a text
through these, so they cannot disagree about what is in it. Plugins see only `public`.
"""
