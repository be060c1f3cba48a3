"""Finds the likeliest change that leaves a block's quotation marks in pairs.

Each mark that could be turned, dropped or added is tried, and the marks are paired again. A cost
says how much of a guess a change is.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from editors_assistant.plugin import Span

from .quote_pairing import (
    DOUBLES,
    MARK,
    Pairing,
    beside,
    faces_forward,
    is_elision,
    pair,
    word_after_mark,
)
from .sentences import word_ending_at
from .speech import is_speech_verb, sentences, sounds_narrated, sounds_spoken, tag_verb
from .wordlists import words

#: The costs of a change that is all but certain, of one that is plain, and of a guess. Tenths
#: that are added to these only put changes of one class in order.
CERTAIN, PLAIN, GUESS = 1.0, 2.0, 4.0
#: A dearer change than this is reported as a guess.
DEAREST_PLAIN = PLAIN + 0.5
#: What it adds to leave a quotation in the kind of marks that the manuscript keeps for inner ones.
_UNUSUAL = 3.2
#: And to end a speech where the paragraphs around show that it goes on.
_INTERRUPTING = 2.0
_CLOSER = {"“": "”", "‘": "’", "„": "“", '"': '"', "'": "'"}
_OPENER = {"”": "“", "’": "‘", '"': '"', "'": "'"}
_ENDS_SPEECH = tuple(".?!—…")
_PAUSE = re.compile(r"[,?!] (?=\w)")
_BREAK = re.compile(r"[,;:.] (?=\w)")
_INTRODUCED = re.compile(r"([a-z]+)(?: \w+ly| to \w+)?[,:] (?=[A-Z])")
#: What carries on a tag: "she said, smiling, ...".
_MANNER = re.compile(
    r"(?:\w+(?:ly|ing)|with|in|as|who|after|and (?:s?he|then)|his|her|rather|[A-Z]\w+ said)\b"
)
_CAPITALISED_RUN = re.compile(r"[A-Z]\w*(?: [A-Z]\w*)*(?= [a-z])")
_FEW_WORDS = re.compile(r"[\w’'-]+(?: [\w’'-]+){0,2}(?=[.?!,;]|$)")


class Repair(NamedTuple):
    cost: float
    span: Span
    new: str
    message: str


class Setting(NamedTuple):
    """What the rest of the manuscript shows of a block."""

    #: Whether outermost quotations are in double marks.
    prefers_double: bool
    #: The opening marks that the next block starts with, if it may carry on this one's speech.
    reopened: str = ""
    #: Whether the block's first stray closing mark, or its last opening one, has a partner outside.
    is_carried_in: bool = False
    is_carried_out: bool = False
    #: Whether the block is one of several in which somebody tells a story.
    is_in_story: bool = False


def strays(text: str, pairing: Pairing, setting: Setting) -> list[int]:
    """The unpaired marks that the blocks around do not account for."""
    excused = pairing.unopened[: setting.is_carried_in]
    excused += pairing.open_at_end[: setting.is_carried_out]
    for at, mark in zip(pairing.open_at_end, setting.reopened, strict=False):
        if (text[at] in DOUBLES) == (mark in DOUBLES):
            excused.append(at)
    return sorted({*pairing.unclosed, *pairing.unopened}.difference(excused))


def repairs(text: str, setting: Setting) -> tuple[list[Repair], list[int]]:
    """The changes that pair a block's marks, and the places of those that none will pair."""
    pairing = pair(text)
    left = strays(text, pairing, setting)
    untried, made = list(_candidates(text, pairing, left)), list[Repair]()
    while left:
        outcomes = []
        for repair in untried:
            changed = _applied(text, [*made, repair])
            after = pair(changed)
            rest = strays(changed, after, setting)
            if len(rest) < len(left) and _oddities(after) <= _oddities(pairing):
                cost = repair.cost + _surcharge(pairing, after, setting)
                outcomes.append((len(rest), _oddities(after), repair._replace(cost=cost), rest))
        if not outcomes:
            break
        *_, best, rest = min(outcomes)
        made.append(best)
        untried = [repair for repair in untried if not repair.span.overlaps(best.span)]
        left = [_place_before(at, made) for at in rest]
    return made, left


def _oddities(pairing: Pairing) -> int:
    return pairing.nested_alike + pairing.reopenings


def _surcharge(before: Pairing, after: Pairing, setting: Setting) -> float:
    inner = not setting.prefers_double
    unusual = after.outermost[inner] - before.outermost[inner]
    interrupts = setting.is_in_story and setting.reopened and not after.open_at_end
    return _UNUSUAL * unusual + _INTERRUPTING * bool(interrupts)


def _applied(text: str, changes: Sequence[Repair]) -> str:
    for change in sorted(changes, key=lambda change: change.span, reverse=True):
        text = text[: change.span.start] + change.new + text[change.span.end :]
    return text


def _place_before(at: int, changes: Sequence[Repair]) -> int:
    """Where a character of the changed text stood."""
    for _, (start, end), new, _ in sorted(changes, key=lambda change: change.span):
        if at >= start:
            at = max(start, at - len(new) + end - start)
    return at


def _candidates(text: str, pairing: Pairing, unpaired: Sequence[int]) -> Iterator[Repair]:
    marks = [mark.start() for mark in MARK.finditer(text)]
    # A single mark with no partner passes for an apostrophe, and would hide any stray double one.
    wants_single = any(text[at] not in DOUBLES for at in pairing.unclosed + pairing.unopened)
    for at in marks:
        turns = _turns(text, at, at in unpaired)
        yield from (turn for turn in turns if wants_single or turn.new.strip() in DOUBLES)
    for at in unpaired:
        yield from _removals(text, at, at in pairing.unopened)
        if at in pairing.unopened:
            yield from _openings(text, at, marks)
        elif faces_forward(text, at):
            yield from _closings(text, at, marks)


def _turns(text: str, at: int, is_unpaired: bool) -> Iterator[Repair]:
    """Another mark in place of one: single for double, or opening for closing."""
    mark, span, (before, after) = text[at], Span(at, at + 1), beside(text, at)
    is_straight = mark in "\"'"
    if before.isalnum() and after.isalnum():
        return
    if before in ".?!,:" and mark in '”"' and after == " " and word_after_mark(text, at + 1):
        message = "This quotation mark opens what follows, so the space belongs before it."
        yield Repair(CERTAIN, Span(at, at + 2), f" {_OPENER[mark]}", message)
    if faces_forward(text, at):
        word, cost = word_after_mark(text, at), CERTAIN if mark in "“‘\"'" else CERTAIN / 2
        if mark not in DOUBLES and is_elision(text, at):
            is_listed = word.lower() in words("elisions")
            if mark == "‘":
                message = f"Letters are left out of “{word}”, so it starts with an apostrophe (’)."
                yield Repair(CERTAIN if is_listed else PLAIN, span, "’", message)
            cost = GUESS + 1 if is_listed else PLAIN
        for new in "\"'" if is_straight else "“‘":
            yield Repair(cost + 0.1, span, new, f"This mark should be an opening one: {new}")
    elif text[:at].strip() and (before + after != "  " or text[at - 2] in _ENDS_SPEECH):
        # An apostrophe after "boys" or "goin" is likelier to be meant.
        is_apostrophe = mark in "’'" and before.isalpha() and not is_unpaired
        cost = PLAIN + 0.4 if is_apostrophe else CERTAIN if is_unpaired else PLAIN + 0.1
        span = Span(at - (before == " "), at + 1)
        for new in "\"'" if is_straight else "”’":
            yield Repair(cost, span, new, f"This mark should be a closing one: {new}")


def _removals(text: str, at: int, closes: bool) -> Iterator[Repair]:
    before, after = beside(text, at)
    message = f"This quotation mark {'closes nothing' if closes else 'is never closed'}. Remove it."
    if before == after == " ":
        span = Span(at, at + 2) if at + 1 < len(text) else Span(max(at - 1, 0), at + 1)
        yield Repair(PLAIN, span, "", message)
    elif text[at] in (before, after) or text[at : at + 2] in ("’”", "‘“"):
        yield Repair(CERTAIN / 2, Span(at, at + 1), "", message)
    elif closes and (text[at] == "’" or before in ".,…"):
        yield Repair(GUESS, Span(at, at + 1), "", message)
    elif not closes and text[at] == "‘":
        yield Repair(GUESS + 0.5, Span(at, at + 1), "", message)


def _open_at(text: str, at: int, mark: str, cost: float) -> Repair:
    start = text[at : at + 40].split(" ")[0]
    message = f"An opening quotation mark is missing, most likely before “{start}”."
    return Repair(cost, Span(at, at + len(start)), mark + start, message)


def _close_at(text: str, at: int, mark: str, cost: float) -> Repair:
    end = text[max(at - 40, 0) : at].split(" ")[-1]
    message = f"A closing quotation mark is missing, most likely after “{end.lstrip('“‘')}”"
    return Repair(cost, Span(at - 1, at), text[at - 1] + mark, message)


def _openings(text: str, closer: int, marks: Sequence[int]) -> Iterator[Repair]:
    """Where the speech that a mark closes may have begun."""
    if not text[:closer].rstrip(" ’'").endswith((",", *_ENDS_SPEECH)):
        return
    mark = _OPENER[text[closer]]
    is_tagged = text[closer - 1] == "," or bool(tag_verb(text, closer + 2))
    earlier = [at for at in marks if at < closer and not _is_apostrophe(text, at)]
    for last in [-1, *earlier][-3:]:
        follows_speech = last >= 0 and not faces_forward(text, last)
        start = last + 1 + (text[last + 1] == " ")
        spans = list(sentences(text, start, closer))
        if follows_speech and tag_verb(text, start):
            if resumed := _after_tag(text, start, spans[0].end + 2, closer):
                yield _open_at(text, resumed, mark, PLAIN)
        elif not follows_speech and start < closer and not text[start].islower():
            first = text[start : spans[0].end]
            is_spoken = is_tagged or sounds_spoken(text[start:closer])
            is_plain = is_spoken and not sounds_narrated(first)
            yield _open_at(text, start, mark, PLAIN + 0.1 if is_plain else GUESS + 0.2)
        for found in _INTRODUCED.finditer(text, start, closer):
            if is_speech_verb(found[1]):
                yield _open_at(text, found.end(), mark, PLAIN + 0.05)
        spoken = [span for span in spans[1:] if sounds_spoken(text[span.start : span.end])]
        if spoken or (is_tagged and spans[1:]):
            yield _open_at(text, (spoken or spans[-1:])[0].start, mark, GUESS - 0.5)


def _is_apostrophe(text: str, at: int) -> bool:
    before, after = beside(text, at)
    return text[at] == "’" and (after.isalnum() or before.isalnum())


def _after_tag(text: str, tag: int, limit: int, closer: int) -> int | None:
    """Where speech goes on after a tag, whose sentence ends at a limit."""
    for found in _BREAK.finditer(text, tag, min(limit + 1, closer)):
        is_title = word_ending_at(text, found.start()) in ("Mr", "Mrs", "Ms", "Dr")
        if not is_title and not (found[0] == ", " and _MANNER.match(text, found.end())):
            return None if sounds_narrated(text[found.end() : closer]) else found.end()
    return None


def _closings(text: str, opener: int, marks: Sequence[int]) -> Iterator[Repair]:
    """Where the quotation that a mark opens may have ended."""
    mark = _CLOSER[text[opener]]
    lead = text[:opener].rstrip(" “‘\"'")
    is_speech = not lead or lead.endswith((",", ":", ";", "”", *_ENDS_SPEECH))
    later = [at for at in marks if at > opener and not _is_apostrophe(text, at)]
    following = later[0] if later else len(text)
    if not is_speech:
        phrase = _CAPITALISED_RUN.match(text, opener + 1) or _FEW_WORDS.match(text, opener + 1)
        if phrase and phrase.end() <= following:
            yield _close_at(text, phrase.end(), mark, GUESS)
    for pause in _PAUSE.finditer(text, opener, following) if is_speech else ():
        if tag_verb(text, pause.end()):
            # A tag in the first person, or one that leads into an inner quotation, may be spoken.
            is_inner = text[following : following + 1] == "‘" != text[opener]
            may_be_spoken = is_inner or not (later or text[pause.end()].islower())
            yield _close_at(
                text, pause.start() + 1, mark, PLAIN + 0.2 if may_be_spoken else CERTAIN
            )
            break
    for limit in [*later, len(text)]:
        end = len(text[:limit].rstrip())
        if end <= opener + 1 or not text[:end].rstrip("’”'\"").endswith(_ENDS_SPEECH):
            continue
        spans = list(sentences(text, opener + 1, end))
        beats = [n for n, span in enumerate(spans) if n and sounds_narrated(text[slice(*span)])]
        if limit < len(text) and faces_forward(text, limit):
            if is_speech and spans[1:]:  # Narrative must stand between this speech and the next.
                yield _close_at(text, spans[(beats or [-1])[0] - 1].end, mark, GUESS - 0.5)
        elif is_speech or len(spans) == 1:
            is_plain = is_speech and not beats
            yield _close_at(text, end, mark, PLAIN + 0.1 if is_plain else GUESS + 0.1)
            if beats == [len(spans) - 1]:
                yield _close_at(text, spans[-2].end, mark, GUESS)
