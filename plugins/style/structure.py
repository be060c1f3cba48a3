"""Structures that a reader has to hold in mind, or go back over."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from editors_assistant.internal import (
    AMBIGUOUS_SUBORDINATORS,
    SUBORDINATORS,
    is_finite,
    likeliest_tag,
)
from editors_assistant.plugin import Example, Finding, Node, NoSettings, Sentence, lexicon, rule

from .sentences import NOUNS, phrases, span_of, text_of, words

_SUBORDINATE = frozenset("relcl acl advcl ccomp subj pobj".split())
#: Adverbs that can as well end one clause as begin the rest of another.
_SQUINTING = frozenset(
    "often frequently rarely regularly occasionally quickly slowly repeatedly".split()
)
#: A reader takes the next noun for the object of these, though they also take a clause.
_TWO_WAY = frozenset(
    "know find believe see hear understand accept discover remember forget notice read".split()
)
_CONJUNCTIONS = SUBORDINATORS | AMBIGUOUS_SUBORDINATORS | {"like", "whether"}
#: How long a subject must be before the reader has settled on it as an object.
_SETTLED = 4


@dataclass(frozen=True)
class EmbeddingSettings:
    max: int = field(default=3, metadata={"help": "The most clauses, one inside another."})
    max_interruptions: int = field(
        default=1, metadata={"help": "The most subjects that may be kept waiting for their verbs."}
    )


@rule(
    "style.embedding",
    severity="suggestion",
    needs="tree",
    settings=EmbeddingSettings,
    examples=[
        Example("The report that the man whom we hired has written is late."),
        Example("She said that he knew that they hoped that we would say that it was true."),
        Example(right="The report that he wrote is late."),
    ],
)
def embedding(sentence: Sentence, settings: EmbeddingSettings) -> Iterator[Finding]:
    """Clauses inside clauses make the reader hold each one open until it is finished.

    It is worst when they come between subjects and their verbs, so that has a lower limit.
    """
    verbs = sum(map(is_finite, sentence.tags))
    if verbs < min(settings.max, settings.max_interruptions) + 2:
        return
    clauses = [p for p in phrases(sentence) if is_finite(sentence.tags[p.index])]
    subordinate = [clause for clause in clauses if clause.relation in _SUBORDINATE]
    waits = [
        range(subject.index + 1, clause.index)
        for clause in clauses
        for subject in clause.dependents("subj")[:1]
    ]
    for clause in reversed(subordinate):
        waiting = [wait for wait in waits if clause.index in wait]
        around = [outer for outer in subordinate if outer.span.covers(clause.span)]
        if len(waiting) > settings.max_interruptions:
            span = span_of(sentence, waiting[0].start, waiting[0].stop)
            yield Finding(span, f"{len(waiting)} subjects wait for their verbs here. Recast it.")
            return
        if len(around) > settings.max:
            message = f"{len(around)} clauses, each inside the last. Consider a new sentence."
            yield Finding(around[0].span, message)
            return


@dataclass(frozen=True)
class AttachmentSettings:
    margin: float = field(
        default=1.0,
        metadata={"help": "How near two readings must be in likelihood. Raise it to see more."},
    )


@rule(
    "style.ambiguous-attachment",
    severity="suggestion",
    needs="tree",
    settings=AttachmentSettings,
    examples=[
        Example("She watched the man with the telescope.", settings={"margin": 4}),
        Example("We met the son of the doctor who lives in Leeds."),
        Example("People who swim often catch colds."),
        Example(right="We met the sons of the doctor who lives in Leeds."),
        Example(right="With the telescope, she watched the man."),
    ],
)
def ambiguous_attachment(sentence: Sentence, settings: AttachmentSettings) -> Iterator[Finding]:
    """A modifier that could belong to either of two words leaves the reader to choose.

    The rule knows three: a phrase in “with” after an object, a “who” clause after two people, and
    an adverb between two verbs. It cannot tell when the sense settles the matter.
    """
    for at, word in enumerate(words(sentence)[:-2]):
        if word == "with":
            hosts = _verb_or_object(sentence, at, settings.margin)
        elif word == "who":
            hosts = _either_person(sentence, at)
        elif word in _SQUINTING:
            hosts = _either_verb(sentence, at)
        else:
            continue
        if hosts:
            one, other = (sentence.tokens[host].text for host in hosts)
            starts = (
                p.stop for p in phrases(sentence) if p.first == at and p.label in ("PP", "Rel")
            )
            stop = next(starts, at + 1)
            yield Finding(
                span_of(sentence, at, stop),
                f"“{text_of(sentence, at, stop)}” could go with “{one}” or with “{other}”. "
                "Move it, or reword.",
            )


def _verb_or_object(sentence: Sentence, at: int, margin: float) -> tuple[int, int] | None:
    tags, arcs = sentence.tags, sentence.prices.arcs
    if at < 3 or tags[at - 1] not in NOUNS or tags[at + 1] not in ("DT", "PRP$"):
        return None
    for phrase in phrases(sentence):
        if phrase.index == at - 1 and phrase.relation == "obj" and phrase.first:
            verb = phrase.first - 1
            if tags[verb].startswith("VB") and max(arcs[at, verb], arcs[at, at - 1]) <= margin:
                return verb, at - 1
    return None


def _either_person(sentence: Sentence, at: int) -> tuple[int, int] | None:
    folded, tags = words(sentence), sentence.tags
    first, second = at - 4, at - 1
    if first < 0 or folded[at - 3] != "of" or tags[at - 2] not in ("DT", "PRP$"):
        return None
    are_people = all(
        any("person" in entry.flags for entry in lexicon().entries(folded[noun])[:1])
        for noun in (first, second)
    )
    return (first, second) if are_people and tags[first] == tags[second] else None


def _either_verb(sentence: Sentence, at: int) -> tuple[int, int] | None:
    tags = sentence.tags
    if at < 3 or not tags[at - 1].startswith("VB") or not is_finite(tags[at + 1]):
        return None
    is_auxiliary = sentence.lemmas[at - 1] in ("be", "have", "do")
    return None if is_auxiliary or tags[at - 2] not in ("WP", "WDT") else (at - 1, at + 1)


@rule(
    "style.garden-path",
    severity="suggestion",
    needs="tree",
    examples=[
        Example(
            "The soldiers marched into the square were prisoners.",
            "The soldiers that were marched into the square were prisoners.",
        ),
        Example(
            "She knew the answer to the question was wrong.",
            "She knew that the answer to the question was wrong.",
        ),
        Example(right="The soldiers taken into the square were prisoners."),
        Example(right="She knew he was wrong."),
    ],
)
def garden_path(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """A sentence that invites one reading and then proves to have another must be read twice.

    It happens when a participle looks like the main verb, or a clause's subject looks like an
    object. A word or two put back prevents it.
    """
    if (participle := _false_main_verb(sentence)) is not None:
        verb = "were" if sentence.tags[participle - 1] == "NNS" else "was"
        yield _misleads(sentence, participle, f"that {verb}", "the main verb")
    if _TWO_WAY.isdisjoint(sentence.lemmas):
        return
    for phrase in phrases(sentence):
        for clause in phrase.dependents("ccomp"):
            if clause.first == phrase.index + 1 and _looks_like_object(sentence, clause):
                yield _misleads(sentence, clause.first, "that", "the start of an object")


def _false_main_verb(sentence: Sentence) -> int | None:
    """The participle in a sentence like "The horse raced past the barn fell".

    The tree is no help here, because the parser goes down the same path as the reader.
    """
    folded, tags = words(sentence), sentence.tags
    at = _after_noun_phrase(sentence, 0)
    if at is None or at + 3 >= len(tags) or tags[at] != "VBD" or folded[at + 1] in ("by", "that"):
        return None
    if tags[at + 1] != "IN" or (verb := _after_noun_phrase(sentence, at + 2)) is None:
        return None
    is_participle = any(entry.tag == "VBN" for entry in lexicon().entries(folded[at]))
    is_verb = is_finite(likeliest_tag(folded[verb]))
    is_conjunction = folded[at + 1] in _CONJUNCTIONS
    return at if is_participle and is_verb and not is_conjunction else None


def _after_noun_phrase(sentence: Sentence, at: int) -> int | None:
    """The place after a determiner, its adjectives and a noun, if they start here."""
    tags = [*sentence.tags, ""]
    if tags[at] not in ("DT", "PRP$"):
        return None
    at += 1
    while tags[at] == "JJ":
        at += 1
    return at + 1 if tags[at] in ("NN", "NNS") and tags[at + 1] else None


def _looks_like_object(sentence: Sentence, clause: Node) -> bool:
    return (
        clause.index - clause.first >= _SETTLED
        and sentence.tags[clause.first] in ("DT", "PRP$")
        and sentence.lemmas[clause.first - 1] in _TWO_WAY
        and any(subject.first == clause.first for subject in clause.dependents("subj"))
    )


def _misleads(sentence: Sentence, at: int, missing: str, mistaken_for: str) -> Finding:
    word = sentence.tokens[at].text
    message = (
        f"“{word}” reads at first as {mistaken_for}. “{missing}” before it would prevent that."
    )
    return Finding(span_of(sentence, at, at + 1), message, [f"{missing} {word}"])
