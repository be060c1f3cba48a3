"""The comma after what introduces a sentence (Jensen et al., figure 10)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from editors_assistant.internal import AMBIGUOUS_SUBORDINATORS, FINITE, SUBORDINATORS
from editors_assistant.plugin import Example, Finding, NoSettings, Sentence, rule

from .evidence import MARGIN, NEEDED, cheap_gaps, for_gap
from .sentences import STARTS_SUBJECT, comma_after, is_clause, is_prose, outline, quoted
from .wordlists import words as word_set

#: Words and phrases that link a sentence to the last, and that every guide sets off.
_LINKS = word_set("linking-phrases")
#: Those that British books often leave without a comma.
_COMMENTS = word_set("commenting-phrases")
_FIRST_WORDS = frozenset(phrase.split()[0] for phrase in _LINKS | _COMMENTS)
_OPENS_CLAUSE = SUBORDINATORS | AMBIGUOUS_SUBORDINATORS
_STARTS_SUBJECT = (*STARTS_SUBJECT, "CD")
#: An opening of this many words needs its comma in any house.
_LONG = 8


class Opening(NamedTuple):
    """What stands before a sentence's subject, which starts at the token `stop`."""

    stop: int
    size: int
    is_clause: bool


@rule(
    "punctuation.introductory-comma",
    needs="tree",
    examples=[
        Example("However the plan failed.", "However, the plan failed."),
        Example("For example the oak keeps its leaves.", "For example, the oak keeps its leaves."),
        Example(right="However hard she tried, the door stuck."),
        Example(right="In addition to bread we need milk."),
        Example(right="In 1990 she moved to Leeds."),
    ],
)
def introductory_comma(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """A comma shows where the opening of a sentence ends and its main clause begins.

    It is needed after a linking word such as “however” or “for example”, after a long opening
    clause, and wherever the reader would run on into the subject. Where it is optional, it is left
    to style.introductory-comma.
    """
    if finding := _connective(sentence, _LINKS):
        yield finding
        return
    tags = outline(sentence).tags
    likely = {
        at: evidence
        for at, evidence in cheap_gaps(sentence, "+,")
        if evidence >= NEEDED["introductory-comma"] and tags[at].startswith(_STARTS_SUBJECT)
    }
    if likely and (opening := _opening(sentence)) and opening.stop in likely:
        is_long = opening.is_clause and opening.size >= _LONG
        if is_long or _runs_on(sentence, opening.stop):
            doubtful = likely[opening.stop] < NEEDED["introductory-comma"] + MARGIN
            yield _set_off(sentence, opening, doubtful=doubtful)


def _connective(sentence: Sentence, phrases: frozenset[str]) -> Finding | None:
    """The finding for one of some phrases that opens the sentence with no comma."""
    words, tags, first = outline(sentence)
    if words[first] not in _FIRST_WORDS or not is_prose(sentence):
        return None
    stop = next((n for n in range(first + 1, first + 5) if " ".join(words[first:n]) in phrases), 0)
    if (
        not stop
        or not (tags[stop].startswith(_STARTS_SUBJECT) or words[stop] in ("if", "when"))
        or FINITE.isdisjoint(tags[stop:])
        or (words[first] == "however" and _is_concession(sentence))
        or for_gap(sentence, stop, "+,") < NEEDED["connective-comma"]
    ):
        return None
    message = f"Put a comma after {quoted(sentence, first, stop - 1)}, which opens the sentence."
    return comma_after(sentence, stop - 1, message)


def _is_concession(sentence: Sentence) -> bool:
    """Whether "however" means "in whatever way", as in "However you go, it is far"."""
    words, tags, first = outline(sentence)
    if words[first + 1] in ("much", "many", "little", "few"):
        return True
    if "," not in words:
        return False
    comma = words.index(",")
    return not FINITE.isdisjoint(tags[:comma]) and tags[comma + 1].startswith(_STARTS_SUBJECT)


def _opening(sentence: Sentence) -> Opening | None:
    """A clause or phrase that opens the sentence and meets the subject with no mark between."""
    words, tags, first = outline(sentence)
    if words[first] not in _OPENS_CLAUSE and tags[first] not in ("IN", "TO", "VBG", "VBN"):
        return None
    root = sentence.tree
    if root.label == "FITTED" or not is_prose(sentence) or not is_clause(sentence, root):
        return None
    phrase = next(iter(root.dependents("advcl", "prep")), None)
    subject = min([root.index, *(subject.first for subject in root.dependents("subj"))])
    if phrase is None or phrase.first != first or phrase.stop != subject:
        return None
    if subject == first + 1 and tags[root.index - 2] == "NN" and tags[root.index - 1] == "NNS":
        # The parser was misled as a reader is, and gave the preposition's noun to the subject.
        subject = root.index - 1 if words[first] not in _OPENS_CLAUSE else subject
    if (
        subject - first < 2
        or "," in words[first:subject]
        or "PUNCT" in tags[subject - 1 : subject + 1]
    ):
        return None
    return Opening(subject, subject - first, phrase.relation == "advcl")


def _runs_on(sentence: Sentence, subject: int) -> bool:
    """Whether the subject could be read as part of the opening: "As we ate the dog slept"."""
    words, tags, _ = outline(sentence)
    last, following = tags[subject - 1], tags[subject]
    if last.startswith("VB") or last in ("IN", "RP"):
        return following.startswith(("DT", "NN", "PRP$")) or words[subject] in ("it", "you")
    return last == "NN" and following in ("NN", "NNS")


def _set_off(sentence: Sentence, opening: Opening, *, doubtful: bool = False) -> Finding:
    last = opening.stop - 1
    ending = quoted(sentence, opening.stop - min(opening.size, 3), last)
    message = f"Put a comma after {ending}, to show where the main clause begins."
    return comma_after(sentence, last, message, doubtful=doubtful)


@dataclass(frozen=True)
class Settings:
    clause_words: int = field(
        default=4, metadata={"help": "An opening clause of this many words takes a comma."}
    )
    phrase_words: int = field(
        default=5, metadata={"help": "An opening phrase of this many words takes a comma."}
    )


@rule(
    "style.introductory-comma",
    severity="suggestion",
    needs="tree",
    settings=Settings,
    examples=[
        Example(
            "When the rain had stopped we went out.", "When the rain had stopped, we went out."
        ),
        Example("In the kitchen cats are a nuisance.", "In the kitchen, cats are a nuisance."),
        Example(right="In May we went out."),
    ],
)
def optional_comma(sentence: Sentence, settings: Settings) -> Iterator[Finding]:
    """The longer an opening clause or phrase, the more a comma after it helps.

    A short one takes a comma too if the subject could be read as a part of it, and so does a
    comment such as “fortunately” or “in fact”.
    """
    if finding := _connective(sentence, _COMMENTS):
        yield finding
    elif opening := _opening(sentence):
        enough = settings.clause_words if opening.is_clause else settings.phrase_words
        if opening.size >= enough or _runs_on(sentence, opening.stop):
            yield _set_off(sentence, opening)
