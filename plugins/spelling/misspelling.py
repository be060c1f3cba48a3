"""Misspelt words, and words that nothing vouches for."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import log

from editors_assistant.plugin import (
    Example,
    Finding,
    Manuscript,
    NoSettings,
    lexicon,
    match_case,
    rule,
)

from .accepted import accepted
from .distance import cost, sound
from .suggestions import Suggestion, near
from .suspects import SUSPECTS, Suspect
from .vocabulary import vocabulary

#: An author who uses a word this often means it.
_ESTABLISHED_USES = 3
#: What each further use adds to a word's standing, and the most that they can add if the word
#: sounds like its correction, since an author who cannot spell a word gets it wrong every time.
_PER_USE, _HABIT = 4.0, 1.5
#: The weight of a term from the manuscript or the rule base, as a correction.
_OWN_TERM = 8.0
#: A correction that wins by less than this is only a suggestion.
_SURE = 1.5
#: A word with this standing is a fair coinage, though no dictionary has it.
_COINAGE = -4.0


class Judge:
    """Weighs each suspect against what the rest of the manuscript shows."""

    def __init__(self, manuscript: Manuscript) -> None:
        self.vocabulary = vocabulary(manuscript)
        self.house_words = accepted(manuscript.options.spelling.accept).words
        suspects = [suspect for _, suspect in manuscript.facts(SUSPECTS)]
        #: What a speaker says among other dialect is no slip where it stands alone.
        self.dialect = {suspect.word for suspect in suspects if suspect.is_dialect}
        self.terms: Sequence[str] = ()
        used = {
            suspect.word
            for suspect in suspects
            if self.vocabulary.uses[suspect.word] >= _ESTABLISHED_USES
            and not (suspect.is_capitalised or suspect.word in self.dialect)
            and not self.corrections(suspect)
        }
        self.terms = sorted(used | self.house_words.keys())

    def corrections(self, suspect: Suspect) -> list[Suggestion]:
        """Empty if the word should stand. Otherwise each score is the lead over leaving it."""
        if suspect.name or suspect.is_dialect:
            return []
        if suspect.is_spoken and suspect.word in self.dialect:
            return []
        uses = self.vocabulary.uses
        scores = {
            word: score + min(log(1 + uses[word]), 1.5) for score, word in suspect.suggestions
        }
        is_rare = uses[suspect.word] < _ESTABLISHED_USES
        if is_rare and len(suspect.word) > 5 and not suspect.is_capitalised:
            for term, edits in near(suspect.word, self.terms, 1):
                if term[:-1] != suspect.word and term != suspect.word[:-1]:
                    scores[term] = _OWN_TERM - cost(suspect.word, term, edits)
        ranked = sorted(scores, key=lambda word: (-scores[word], word))
        if not ranked:
            return []
        bar = suspect.standing + self._repetition(suspect, ranked[0])
        if scores[ranked[0]] <= bar:
            return []
        close = [word for word in ranked[:4] if scores[word] > scores[ranked[0]] - 5]
        return [Suggestion(scores[word] - bar, word) for word in close]

    def _repetition(self, suspect: Suspect, correction: str) -> float:
        uses = self.vocabulary.uses_with_plural(suspect.word)
        bonus = _PER_USE * max(uses - 1, 0)
        is_by_ear = sound(suspect.word) == sound(correction.replace(" ", "").replace("'", ""))
        return min(bonus, _HABIT) if is_by_ear and not suspect.is_capitalised else bonus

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


@rule(
    "spelling.misspelling",
    level="manuscript",
    severity="error",
    surveys=[SUSPECTS],
    examples=[
        Example("We recieved your letter.", "We received your letter."),
        Example("The tide comes in alot faster here.", "The tide comes in a lot faster here."),
        Example("Her favuorite hat.", "Her favourite hat.", variety="en-GB"),
        Example(right="The unglazed, teapotlike jug was from Okhotsk."),
        Example(right="“I was jus’ thinkin’ of ’em,” he said."),
    ],
)
def misspelling(manuscript: Manuscript, settings: NoSettings) -> Iterator[Finding]:
    """A word is misspelt, or two words have been run together.

    A word that is in no dictionary is queried when a slip of the hand or ear explains it better
    than a name, a coinage or a foreign word does. To accept a word or phrase, add it to `accept`
    in the rule base's `spelling` section.
    """
    suspects = manuscript.facts(SUSPECTS)
    if not suspects:
        return
    judge = Judge(manuscript)
    for block, suspect in suspects:
        if corrections := judge.corrections(suspect):
            text = block.text[suspect.span.start : suspect.span.end]
            offers = [judge.as_written(word, text) for _, word in corrections]
            yield Finding(
                suspect.span,
                _message(text, offers),
                offers,
                doubtful=corrections[0].score < _SURE,
                block=block,
            )


def _message(text: str, offers: Sequence[str]) -> str:
    if offers[0].replace(" ", "") == text:
        return f"“{text}” should be two words: “{offers[0]}”."
    if text.replace(" ", "") == offers[0]:
        return f"“{text}” should be one word: “{offers[0]}”."
    return f"“{text}” looks like a misspelling of “{offers[0]}”."


@rule(
    "spelling.unknown-word",
    level="manuscript",
    severity="suggestion",
    surveys=[SUSPECTS],
    opt_in=True,
    examples=[
        Example(wrong="The soil was full of zhrovnik."),
        Example(right="The soil was full of microfossils."),
    ],
)
def unknown_word(manuscript: Manuscript, settings: NoSettings) -> Iterator[Finding]:
    """A word is in no dictionary, and is not close to any word that is.

    Most such words are technical or foreign and are right, but an editor may want to check each
    against a source. Only the first use is reported. Names, and terms that the author uses three
    times or more, are passed over.
    """
    judge = Judge(manuscript)
    seen = set()
    for block, suspect in manuscript.facts(SUSPECTS):
        if suspect.is_capitalised or suspect.word in seen or suspect.standing > _COINAGE:
            continue
        seen.add(suspect.word)
        is_rare = judge.vocabulary.uses_with_plural(suspect.word) < _ESTABLISHED_USES
        if is_rare and not judge.corrections(suspect):
            yield Finding(suspect.span, f"“{suspect.word}” is not in the dictionary.", block=block)
