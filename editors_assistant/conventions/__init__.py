"""The protocol by which plugins declare conventions, and the tallying of what a text does.

House rules, consistency rules, the style sheet and `ea init --from` all read a text through the
same declarations, so they cannot disagree about what is in it.
"""
