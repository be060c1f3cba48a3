"""Commas between clauses, and between a subject and its verb."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from editors_assistant.internal import FINITE
from editors_assistant.plugin import (
    SPEECH_VERBS,
    Example,
    Finding,
    Node,
    NoSettings,
    Sentence,
    Span,
    rule,
)

from .asides import ASIDES
from .evidence import NEEDED, for_edit
from .relatives import lacks_opening_comma
from .sentences import (
    AUXILIARIES,
    STARTS_SUBJECT,
    SUBJECT_PRONOUNS,
    comma_after,
    extent,
    is_clause,
    is_prose,
    outline,
    places,
    quoted,
)
from .wordlists import words as word_set

#: Adverbs that are taken for conjunctions.
_LINKS = frozenset(
    "however therefore moreover furthermore nevertheless consequently otherwise thus hence".split()
)
#: A clause with one of these verbs may be a comment on the other: "It is late, I think".
_COMMENTING = SPEECH_VERBS | word_set("commenting-verbs")
#: A clause with one of these in it may lean on the next: "Not only is it late, it is dark".
_LEANING = word_set("leaning-words")
#: So may one that starts with one of these: "Each time he left, he locked the door".
_TIMES = frozenset("time moment minute instant second day night year".split())
#: After "however", these show that it means "in whatever way".
_WISHES = word_set("choosing-verbs")
#: The tags that start an opening phrase or clause.
_OPENING = ("IN", "VBG", "WRB")
#: Clauses of fewer words may be joined by a comma for effect: "I came, I saw."
_SHORTEST, _SHORTEST_WITH_NOUN = 4, 6


@rule(
    "punctuation.comma-splice",
    needs="tree",
    scope={"quotations": False},
    examples=[
        Example(
            "The shop was closed for the day, we went to the market.",
            "The shop was closed for the day; we went to the market.",
        ),
        Example(
            "The road is long, however, it is very safe.",
            "The road is long; however, it is very safe.",
        ),
        Example(
            "The road is long however we drive along it every day.",
            "The road is long; however, we drive along it every day.",
        ),
        Example(right="You can sort the cards however you like."),
        Example(right="When the shop was closed, we went to the market."),
        Example(right="The road is very long, she said."),
        Example(right="The shop was shut, the inn was full, and we went home."),
    ],
)
def comma_splice(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """Two clauses that could each be a sentence need more than a comma between them.

    Use a semicolon, a full stop or a conjunction; “however” and “therefore” are not conjunctions.
    Speech, clauses with “I”, very short clauses and lists of clauses are left alone.
    """
    words, tags, first = outline(sentence)
    for link in places(sentence, _LINKS):
        if finding := _run_on(sentence, link):
            yield finding
            return
    if "," not in words:
        return
    comma = words.index(",")
    if (
        _may_be_bare(sentence, comma)
        and tags[first].startswith((*STARTS_SUBJECT, "JJ"))
        and not FINITE.isdisjoint(tags[:comma])
        and words[comma - 1] not in _COMMENTING
        and words[comma - 1] not in AUXILIARIES  # "The truth is, it rained."
        and {'"', "'", ";", ":", "?", "—", "("}.isdisjoint(words)
        and is_prose(sentence)
        and _stands_alone(sentence, first, comma)
        and _stands_alone(sentence, comma + 1, len(sentence.tokens) - 1)
    ):
        yield Finding(
            extent(sentence, comma, comma),
            f"A comma after {quoted(sentence, comma - 1, comma - 1)} joins two sentences. "
            "Use a semicolon, a full stop or a conjunction.",
            [";"],
            doubtful=True,
        )


def _run_on(sentence: Sentence, link: int) -> Finding | None:
    """The finding for an adverb such as "however" that is all that joins two clauses."""
    words, tags, first = outline(sentence)
    is_opened, is_closed = words[link - 1] == ",", words[link + 1] == ","
    last, start = link - 1 - is_opened, link + 1 + is_closed
    if (
        last <= first
        or not (is_opened or words[link] == "however")
        or not (tags[start].startswith(STARTS_SUBJECT) and is_prose(sentence))
        or (tags[last] in ("CC", "IN", "WDT", "WP", "PUNCT") and words[last] != ")")
        or (tags[first] in _OPENING and "," not in words[first:last])
        or words[last] in _COMMENTING | AUXILIARIES | {"that"}
        or not {'"', ";", ":", "?", "—"}.isdisjoint(words[first:-5])
        or FINITE.isdisjoint(tags[:link])
        or (words[link] == "however" and not is_closed and _is_manner(sentence, start))
        or not _stands_alone(sentence, first, last + 1)
        or not _stands_alone(sentence, start, len(sentence.tokens) - 1)
    ):
        return None
    word = sentence.tokens[link].text
    # Without its comma, "however" reads as "in whatever way".
    joined = f"; {word}," if word == "however" and not is_closed else f"; {word}"
    span = Span(sentence.tokens[last].end, sentence.tokens[link].end)
    message = f"“{word}” cannot join two sentences. Put a semicolon or a full stop before it."
    return Finding(span, message, [joined])


def _is_manner(sentence: Sentence, subject: int) -> bool:
    """Whether "however" means "in whatever way": "Sort them however you like"."""
    words = outline(sentence).words
    is_short = len(sentence.tokens) - subject < 6
    return is_short or not _WISHES.isdisjoint(words[subject + 1 : subject + 4])


def _may_be_bare(sentence: Sentence, comma: int) -> bool:
    """Whether a comma may have a main clause on each side, with no word to link them."""
    words, tags, first = outline(sentence)
    start = comma + 1
    size = min(comma - first, len(sentence.tokens) - 1 - start)
    # Writers who speak for themselves splice by choice, and "this," stands for a colon.
    if (
        "i" in (words[first][:2].rstrip("'"), words[start][:2].rstrip("'"))
        or words[comma - 1] == "this"
    ):
        return False
    if words[start].partition("'")[0] in SUBJECT_PRONOUNS:
        has_subject = size >= _SHORTEST
    else:
        has_subject = size >= _SHORTEST_WITH_NOUN and _has_noun_subject(sentence, start)
    if not has_subject or "," in words[start:] or not _LEANING.isdisjoint(words[:comma]):
        return False
    is_when = tags[first] in ("DT", "JJ") and not _TIMES.isdisjoint(words[first : first + 3])
    # The comma may end an opening inside a clause: "They ruled that in time of war, ...".
    is_inside = any(words[at] == "that" and tags[at + 1] in _OPENING for at in range(comma))
    return not (is_when or is_inside or words[comma - 1] == "that")


def _has_noun_subject(sentence: Sentence, start: int) -> bool:
    """Whether a noun phrase has a verb that is no participle, as "his eyes closed" may be."""
    words, tags, _ = outline(sentence)
    if tags[start] not in ("DT", "PRP$"):
        return False
    verb = start + 1
    while tags[verb].startswith(("JJ", "NN")):
        verb += 1
    has_object = tags[verb + 1] in ("DT", "PRP$") and words[verb] not in _COMMENTING
    return words[verb] in AUXILIARIES or (tags[verb] in FINITE and has_object)


def _stands_alone(sentence: Sentence, first: int, stop: int) -> bool:
    """Whether some tokens, parsed by themselves, are a statement and no mere comment."""
    if stop - first < 2:
        return False
    text = sentence.slice(extent(sentence, first, stop - 1))
    part = sentence.rewritten(sentence.span, f"{text[0].upper()}{text[1:]}.")
    root = part.tree
    return root.label != "FITTED" and is_clause(part, root) and root.token.norm not in _COMMENTING


@rule(
    "punctuation.subject-comma",
    needs="tags",
    examples=[
        Example("The owner of the shop, is away.", "The owner of the shop is away."),
        Example(right="The owner, a Dane, is away."),
        Example(right="Whatever is, is right."),
    ],
)
def subject_comma(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """No single comma comes between a subject and its verb, however long the subject is."""
    words, tags, first = outline(sentence)
    if "," not in words:
        return
    comma = words.index(",")
    if tags[comma + 1] not in ("VBZ", "VBP", "VBD", "MD") or words[comma + 1] in _COMMENTING:
        return
    if (
        tags[first].startswith(("DT", "PRP$", "NN", "JJ", "WP"))
        and (comma > first + 1 or tags[first] != "NNP")  # "Ruth, is it late?"
        and words[comma + 1] not in ("do", "don't")  # "My dear, do sit down."
        and not tags[comma + 2].startswith("PRP")
        and words[comma + 2] != "one"
        and "PUNCT" not in tags[first:comma]
        and words[comma - 1] != words[comma + 1]  # "Whatever is, is right."
        and _is_unwanted(sentence, comma)
        # The comma may be right, and the fault be that it has no partner.
        and not (words[comma - 1] in ASIDES or lacks_opening_comma(sentence))
        and is_prose(sentence)
    ):
        span = extent(sentence, comma, comma)
        root = sentence.rewritten(span, "").tree
        if root.index == comma and any(node.stop == comma for node in root.dependents("subj")):
            message = f"This comma parts the verb “{words[comma + 1]}” from its subject. Remove it."
            yield Finding(span, message, [""])


def _is_unwanted(sentence: Sentence, comma: int) -> bool:
    """Whether the comma before a verb is the sentence's only one, or the model would drop it."""
    words, tags, _ = outline(sentence)
    if words.count(",") == 1 and words[comma + 1] in AUXILIARIES:
        return "?" not in words and "!" not in words
    evidence = for_edit(sentence, comma, "delete") or 0.0
    is_listed = "CC" in tags[comma:] and words[comma + 1] not in AUXILIARIES
    return (
        tags[comma - 1].startswith("NN") and evidence >= NEEDED["subject-comma"] and not is_listed
    )


@dataclass(frozen=True)
class Settings:
    max_words: int = field(
        default=14,
        metadata={"help": "The most words in two clauses that are joined with no comma."},
    )


@rule(
    "style.compound-comma",
    severity="suggestion",
    needs="tree",
    settings=Settings,
    examples=[
        Example(
            "The members of the jury left the room at noon and the judge went back to work.",
            "The members of the jury left the room at noon, and the judge went back to work.",
        ),
        Example(right="The jury left and the judge followed."),
        Example(
            right="The members of the jury left the room at noon and went back to their hotel."
        ),
    ],
)
def compound_comma(sentence: Sentence, settings: Settings) -> Iterator[Finding]:
    """The longer two joined clauses are, the more they need a comma before “and” or “but”.

    Each must have a subject of its own. This is figure 11 of Jensen et al.
    """
    words, tags, _ = outline(sentence)
    if len(sentence.tokens) <= settings.max_words or not any(
        tag == "CC"
        and tags[at - 1] != "PUNCT"
        and tags[at + 1].startswith(STARTS_SUBJECT)
        and not FINITE.isdisjoint(tags[:at])
        and not FINITE.isdisjoint(tags[at:])
        for at, tag in enumerate(tags)
    ):
        return
    root = sentence.tree
    for second in root.dependents("conj"):
        at = second.first - 1
        if tags[at] == "CC" and tags[at - 1] != "PUNCT" and _are_clauses(sentence, root, second):
            size = sum(tag != "PUNCT" for tag in tags[: second.stop])
            if size > settings.max_words and words[at] in ("and", "but", "or", "yet"):
                message = f"“{words[at]}” joins two long clauses. A comma before it would help."
                yield comma_after(sentence, at - 1, message)


def _are_clauses(sentence: Sentence, first: Node, second: Node) -> bool:
    # After "said that", the second clause may be a part of what was said.
    is_reported = bool(first.dependents("ccomp"))
    return is_clause(sentence, first) and is_clause(sentence, second) and not is_reported
