"""Commas between clauses, and between a subject and its verb."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from editors_assistant.plugin import (
    SPEECH_VERBS,
    Example,
    Finding,
    Node,
    NoSettings,
    Sentence,
    rule,
)

from .evidence import NEEDED, for_edit
from .reading import (
    FINITE,
    SUBJECT_PRONOUNS,
    comma_after,
    extent,
    is_clause,
    is_prose,
    outline,
    quoted,
)

#: Adverbs that are taken for conjunctions.
_LINKS = frozenset(
    "however therefore moreover furthermore nevertheless consequently otherwise thus hence".split()
)
#: A clause with one of these verbs may be a comment on the other: "It is late, I think".
_COMMENTING = SPEECH_VERBS | frozenset(
    "say think thought know knew believe believed suppose guess mean hope see seem seems seemed "
    "appears argue argues argued write writes wrote explains explained notes noted admit admits "
    "told tells feel felt found claims claimed suggests turns turned fear imagine realized".split()
)
#: A clause with one of these in it may lean on the next: "Not only is it late, it is dark".
_LEANING = frozenset(
    "if when while although though because since as once after before unless until whether "
    "not no never only just whatever however more less".split()
)
#: Shorter clauses may be joined by a comma for effect: "I came, I saw."
_SHORTEST_SPLICE = 4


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
        Example(right="When the shop was closed, we went to the market."),
        Example(right="The road is very long, she said."),
        Example(right="The shop was shut, the inn was full, and we went home."),
    ],
)
def comma_splice(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """Two clauses that could each be a sentence need more than a comma between them.

    Use a semicolon, a full stop or a conjunction; “however” and “therefore” are not conjunctions.
    Speech, very short clauses, lists of clauses and comments such as “I think” are left alone.
    """
    words, tags, first = outline(sentence)
    if "," not in words:
        return
    comma = words.index(",")
    is_linked = words[comma + 1] in _LINKS
    start = comma + 1 + is_linked + (is_linked and words[comma + 2] == ",")
    if is_linked:
        has_subject = tags[start].startswith(("PRP", "DT", "EX", "NN"))
    else:
        has_subject = words[start].split("'")[0] in SUBJECT_PRONOUNS
        has_subject = (
            has_subject and "," not in words[start:] and _LEANING.isdisjoint(words[:comma])
        )
    if (
        has_subject
        and comma - first >= _SHORTEST_SPLICE
        and tags[first].startswith(("PRP", "DT", "EX", "NN", "JJ"))
        and not FINITE.isdisjoint(tags[:comma])
        and words[comma - 1] not in _COMMENTING
        and {'"', "'", ";", ":", "?", "—"}.isdisjoint(words)
        and is_prose(sentence)
        and _stands_alone(sentence, first, comma)
        and _stands_alone(sentence, start, len(sentence.tokens) - 1)
    ):
        yield Finding(
            extent(sentence, comma, comma),
            f"A comma after {quoted(sentence, comma - 1, comma - 1)} joins two sentences. "
            "Use a semicolon, a full stop or a conjunction.",
            [";"],
            doubtful=not is_linked,
        )


def _stands_alone(sentence: Sentence, first: int, stop: int) -> bool:
    """Whether some tokens, parsed by themselves, are a statement and no mere comment."""
    if stop - first < _SHORTEST_SPLICE:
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
        tags[comma - 1].startswith("NN")
        and tags[first].startswith(("DT", "PRP$", "NN", "JJ"))
        and (comma > first + 1 or tags[first] != "NNP")  # "Ruth, is it late?"
        and words[comma + 1] not in ("do", "don't")  # "My dear, do sit down."
        and not tags[comma + 2].startswith("PRP")
        and words[comma + 2] != "one"
        and "PUNCT" not in tags[first:comma]
        and (for_edit(sentence, comma, "delete") or 0.0) >= NEEDED["subject-comma"]
        and is_prose(sentence)
    ):
        span = extent(sentence, comma, comma)
        root = sentence.rewritten(span, "").tree
        if root.index == comma and any(node.stop == comma for node in root.dependents("subj")):
            message = f"This comma parts the verb “{words[comma + 1]}” from its subject. Remove it."
            yield Finding(span, message, [""])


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
        and tags[at + 1].startswith(("PRP", "DT", "EX", "NN"))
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
