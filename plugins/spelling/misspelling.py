"""Misspelt words, and words that nothing vouches for."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from editors_assistant.plugin import (
    Example,
    Finding,
    Manuscript,
    NoSettings,
    rule,
)

from .judge import TERM_USES, Judge, confidence
from .suspects import SUSPECTS

#: A correction with less chance than this of being right is a guess.
_SURE = 0.8
#: A word with this score is a fair coinage, though no dictionary has it.
_COINAGE = -4.0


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
    than a name, a coinage or a foreign word does. One that the author uses three times or more
    gets one query at most, unless it is a spelling by ear such as “seperate”. To accept a word or
    phrase, add it to `accept` in the rule base's `spelling` section.
    """
    suspects = manuscript.facts(SUSPECTS)
    if not suspects:
        return
    judge, queried = Judge(manuscript), set()
    for block, suspect in suspects:
        if not (corrections := judge.corrections(suspect)):
            continue
        text = block.text[suspect.span.start : suspect.span.end]
        offers = [judge.as_written(word, text) for _, word in corrections]
        if not judge.is_term(suspect, corrections[0].word):
            chance = confidence(corrections)
            yield Finding(
                suspect.span,
                _message(text, offers),
                offers,
                doubtful=chance < _SURE,
                confidence=chance,
                block=block,
            )
        elif (term := suspect.word.removesuffix("s")) not in queried:
            queried.add(term)
            message = (
                f"“{text}” is not in the dictionary, and is used {judge.uses(suspect)} times. "
                f"Is it the author’s term, or a slip for “{offers[0]}”?"
            )
            yield Finding(suspect.span, message, doubtful=True, block=block)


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
        if suspect.is_capitalised or suspect.word in seen or suspect.score > _COINAGE:
            continue
        seen.add(suspect.word)
        is_rare = judge.uses(suspect) < TERM_USES
        if is_rare and not judge.corrections(suspect):
            yield Finding(suspect.span, f"“{suspect.word}” is not in the dictionary.", block=block)
