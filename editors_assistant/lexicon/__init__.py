"""The English lexicon: word forms with their grammar, sound, frequency and spellings."""

from .english import Entry, Lexicon, lexicon

__all__ = ["Entry", "Lexicon", "lexicon"]
