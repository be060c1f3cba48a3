"""Weighs each suspect word against what the rest of the manuscript shows."""

from __future__ import annotations

from collections.abc import Sequence
from math import exp, log

from editors_assistant.internal import PROSE_WORDS
from editors_assistant.plugin import Manuscript, lexicon, match_case

from .accepted import accepted
from .slip_costs import cost, is_by_ear
from .suggestions import Suggestion, frequency, is_felt_as_one, near
from .suspects import SUSPECTS, Suspect
from .vocabulary import vocabulary

#: An author who uses a word this often means it.
TERM_USES = 3
#: What a second use adds to a word's score, and what it adds if the slip is one that a writer
#: would make again: by ear, or in a long word.
_SECOND_USE, _HABIT = 4.0, 1.5
_LONG = 9
#: A spelling is no term if the manuscript has the right one this many times as often.
_OUTNUMBERED = 5
#: The weight of a term from the manuscript or the rule base, as a correction.
_OWN_TERM = 8.0
#: How far a correction's rate in the manuscript counts beside its rate in the prose, and the most
#: that it can add. A short text is taken to be this long, since its rates mean little.
_OWN_RATE, _MOST_FOR_RATE, _SHORTEST_TEXT = 0.3, 4.0, 20_000
#: Scores overstate how far apart two readings are, by about this factor.
_TEMPERATURE = 1.5
#: Corrections that are this far behind the best are not offered.
_BEAM = 5.0


class Judge:
    def __init__(self, manuscript: Manuscript) -> None:
        self.vocabulary = vocabulary(manuscript)
        self.house_words = accepted(manuscript.options.spelling.accept).words
        self._size = max(self.vocabulary.uses.total(), _SHORTEST_TEXT)
        suspects = [suspect for _, suspect in manuscript.facts(SUSPECTS)]
        #: What a speaker says among other dialect is no slip where it stands alone.
        self.dialect = {suspect.word for suspect in suspects if suspect.is_dialect}
        self.terms: Sequence[str] = ()
        used = {
            suspect.word
            for suspect in suspects
            if not (suspect.is_capitalised or suspect.word in self.dialect)
            and self.vocabulary.uses[suspect.word] >= TERM_USES
            and not self.corrections(suspect)
        }
        self.terms = sorted(used | self.house_words.keys())

    def uses(self, suspect: Suspect) -> int:
        return self.vocabulary.uses_with_plural(suspect.word)

    def corrections(self, suspect: Suspect) -> list[Suggestion]:
        """Empty if the word should stand. Otherwise each score is the lead over leaving it."""
        if suspect.name or suspect.is_dialect:
            return []
        if suspect.is_spoken and suspect.word in self.dialect:
            return []
        scores = {word: score + self._for_rate(word) for score, word in suspect.suggestions}
        is_rare = self.uses(suspect) < TERM_USES
        if is_rare and len(suspect.word) > 5 and not suspect.is_capitalised:
            for term, edits in near(suspect.word, self.terms, 1):
                if term[:-1] != suspect.word and term != suspect.word[:-1]:
                    scores[term] = _OWN_TERM - cost(suspect.word, term, edits)
        ranked = sorted(scores, key=lambda word: (-scores[word], word))
        if not ranked:
            return []
        threshold = suspect.score + self._for_repetition(suspect, ranked[0])
        if scores[ranked[0]] <= threshold:
            return []
        close = [word for word in ranked[:4] if scores[word] > scores[ranked[0]] - _BEAM]
        return [Suggestion(scores[word] - threshold, word) for word in close]

    def _for_rate(self, word: str) -> float:
        """What a correction gains from being a word that this manuscript uses."""
        expected = frequency(word) * self._size / PROSE_WORDS
        return min(log(1 + _OWN_RATE * self.vocabulary.uses[word] / expected), _MOST_FOR_RATE)

    def _for_repetition(self, suspect: Suspect, correction: str) -> float:
        uses = self.uses(suspect)
        if uses < 2:
            return 0.0
        if self._is_habit(suspect, correction):
            return _HABIT
        is_long = len(suspect.word) >= _LONG and not suspect.is_capitalised
        return _HABIT if uses == 2 and is_long else _SECOND_USE * (uses - 1)

    def is_term(self, suspect: Suspect, correction: str) -> bool:
        """Whether the author uses a word too often for it to be corrected on a guess."""
        return self.uses(suspect) >= TERM_USES and not self._is_habit(suspect, correction)

    def _is_habit(self, suspect: Suspect, correction: str) -> bool:
        """Whether a spelling is wrong however often it is used."""
        word = suspect.word
        if " " in correction:
            return is_felt_as_one(word)
        # A term made from another word differs at one end, and a slip of the fingers inside.
        is_inside = len(word) > 6 and (word[0], word[-2:]) == (correction[0], correction[-2:])
        is_outnumbered = self.vocabulary.uses[correction] >= _OUTNUMBERED * self.uses(suspect)
        is_slip = is_by_ear(word, correction) or (is_inside and is_outnumbered)
        return is_slip and not suspect.is_capitalised

    def as_written(self, word: str, original: str) -> str:
        """A correction in the manuscript's variety, and with its capitals and apostrophes."""
        words = lexicon()
        if words.varieties(word) and self.vocabulary.variety:
            word = words.respell(word, self.vocabulary.variety) or word
        if word in self.house_words:
            word = self.house_words[word]
        elif word.startswith("i'"):
            word = word.capitalize()
        elif not words.rarity(word):
            word = words.name(word) or word
        if "'" in word and self.vocabulary.is_curly:
            word = word.replace("'", "’")
        return match_case(word, original)


def confidence(corrections: Sequence[Suggestion]) -> float:
    """The first correction's share of the odds, among the others and leaving the word alone."""
    best = corrections[0].score
    scores = [0.0, *(correction.score for correction in corrections)]
    return round(1 / sum(exp((score - best) / _TEMPERATURE) for score in scores), 2)
