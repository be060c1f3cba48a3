"""Passive constructions (Douglas and Dale, example 10), and their active forms."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from editors_assistant.internal import word_list
from editors_assistant.plugin import Example, Finding, Node, Sentence, lexicon, match_case, rule

from .sentences import length, phrases, span_of, text_of, words

_BE = frozenset("am is are was were be been being isn't aren't wasn't weren't".split())
_GET = frozenset("get gets got gotten getting".split())
_STATES = frozenset(word_list(__file__, "states"))
_STATES_WITHOUT_AGENT = frozenset(word_list(__file__, "states-without-agent"))
_NOT_AGENTS = frozenset(word_list(__file__, "not-agents"))
#: Moving these from the subject to the object, or back, changes the sense.
_SCOPED = frozenset(
    "no not none nothing nobody neither nor few little only any each every all either never "
    "it there its his her their".split()
)
_OBJECT_CASE = {"i": "me", "he": "him", "she": "her", "we": "us", "they": "them"}
_SUBJECT_CASE = {"me": "I", "him": "he", "her": "she", "us": "we", "them": "they"}
#: The most words in either party of a clause that is turned round.
_LONGEST_PARTY = 6


@dataclass(frozen=True)
class Settings:
    report: Literal["all", "with-agent", "rewritable"] = field(
        default="all",
        metadata={
            "help": "Every passive, those that name who acts, or those simple enough to rewrite."
        },
    )


@rule(
    "style.passive",
    severity="suggestion",
    needs="tree",
    settings=Settings,
    examples=[
        Example("The vase was broken by the cat.", "The cat broke the vase."),
        Example("She has been invited by the judges.", "The judges have invited her."),
        Example("The letter was posted on Monday."),
        Example(right="The driver is tired."),
        Example(right="The letter was posted on Monday.", settings={"report": "with-agent"}),
    ],
)
def passive(sentence: Sentence, settings: Settings) -> Iterator[Finding]:
    """A passive verb puts whoever acts last, or leaves them out.

    That is right when the deed matters more than the doer, so this is advice. A participle that
    names a state (“is tired”) is no passive. Where the clause is simple and says who acts, the
    active is offered.
    """
    if "VBN" not in sentence.tags or (settings.report != "all" and "by" not in words(sentence)):
        return
    if settings.report == "rewritable" and words(sentence).index("by") > 2 * _LONGEST_PARTY:
        return
    for auxiliary, verb in _passives(sentence):
        agent = _agent(sentence, verb)
        if agent is None and (settings.report != "all" or verb.token.norm in _STATES_WITHOUT_AGENT):
            continue
        said = f"“{text_of(sentence, auxiliary, verb.index + 1)}” is passive."
        if agent and (active := _active(sentence, auxiliary, verb, agent)):
            first, text = active
            span = span_of(sentence, first, agent.stop)
            yield Finding(span, f"{said} The active is more direct: “{text}”.", [text])
        elif settings.report != "rewritable":
            advice = (
                "Consider putting whoever acts first." if agent else "Consider saying who acts."
            )
            yield Finding(span_of(sentence, auxiliary, verb.index + 1), f"{said} {advice}")


def _passives(sentence: Sentence) -> Iterator[tuple[int, Node]]:
    """The place of each passive auxiliary, with its participle's phrase."""
    for phrase in phrases(sentence):
        word = phrase.token.norm
        if word in _BE or word in _GET or word.endswith(("'m", "'re")):
            for verb in phrase.dependents("vcomp"):
                if (
                    sentence.tags[verb.index] == "VBN"
                    and verb.index > phrase.index
                    and verb.token.norm not in _STATES
                    and verb.token.norm not in _BE | _GET
                    and not _is_state(sentence, verb)
                ):
                    yield phrase.index, verb


def _is_state(sentence: Sentence, verb: Node) -> bool:
    folded, at = words(sentence), verb.index
    if folded[at - 1] in ("very", "too", "quite", "rather"):
        return True
    is_habit = folded[at] == "used" and folded[at + 1 : at + 2] == ["to"]
    return is_habit and "VB" not in sentence.tags[at + 2 : at + 4]


def _agent(sentence: Sentence, verb: Node) -> Node | None:
    """The noun phrase after "by", if it says who acts and not when, how or by how much."""
    for phrase in verb.dependents("prep"):
        if phrase.token.norm != "by":
            continue
        for noun in phrase.dependents("pobj"):
            word, tag = noun.token.norm, sentence.tags[noun.index]
            flags = {flag for entry in lexicon().entries(word)[:1] for flag in entry.flags}
            is_means = tag == "NN" and noun.first == noun.index and "count" in flags
            if not (
                noun.label != "NP"
                or tag in ("CD", "VBG")
                or is_means
                or word in _NOT_AGENTS | {"end", "percent", "cent"}
                or flags & {"time", "measure"}
            ):
                return noun
    return None


def _active(sentence: Sentence, auxiliary: int, verb: Node, agent: Node) -> tuple[int, str] | None:
    """Where a simple main clause starts, and its active form as far as the agent."""
    root, folded = sentence.tree, words(sentence)
    subjects = root.dependents("subj")
    if len(subjects) != 1 or root.label == "FITTED" or folded[auxiliary] in _GET:
        return None
    subject = subjects[0]
    closes = all(tag == "PUNCT" for tag in sentence.tags[agent.stop :])
    between = sentence.tags[verb.index + 1 : agent.first - 1]
    if not (
        closes
        and subject.stop == root.index
        and length(sentence, 0, subject.first) == 0
        and all(tag == "RP" for tag in between)
        and _is_simple(sentence, subject)
        and _is_simple(sentence, agent)
    ):
        return None
    verbs = _active_verbs(sentence, root.index, auxiliary, verb.index, agent)
    if verbs is None:
        return None
    doer = text_of(sentence, agent.first, agent.stop)
    doer = match_case(_SUBJECT_CASE.get(doer, doer), sentence.tokens[subject.first].text[0])
    patient, particle = _as_object(sentence, subject), folded[verb.index + 1 : agent.first - 1]
    rest = [patient, *particle] if sentence.tags[subject.index] == "PRP" else [*particle, patient]
    return subject.first, " ".join([doer, *verbs, *rest])


def _is_simple(sentence: Sentence, party: Node) -> bool:
    """Whether a noun phrase is short and plain enough to change places with another."""
    said, tags = words(sentence)[party.first : party.stop], sentence.tags[party.first : party.stop]
    if party.label != "NP" or len(said) > _LONGEST_PARTY:
        return False
    if len(said) == 1 and tags[0] == "PRP":
        return True
    # After "by", another preposition or an adverb may as well belong to the verb.
    return _SCOPED.isdisjoint(said) and all(
        word == "of" or tag.startswith(("NN", "JJ", "DT", "CD", "CC", "PRP$"))
        for word, tag in zip(said, tags, strict=True)
    )


def _as_object(sentence: Sentence, subject: Node) -> str:
    text, first = text_of(sentence, subject.first, subject.stop), sentence.tokens[subject.first]
    if text.lower() in _OBJECT_CASE:
        return _OBJECT_CASE[text.lower()]
    is_name = sentence.tags[subject.first].startswith("NNP") or not lexicon().rarity(first.norm)
    return (
        text if is_name or first.text[1:] != first.text[1:].lower() else text[0].lower() + text[1:]
    )


def _active_verbs(
    sentence: Sentence, first: int, auxiliary: int, participle: int, agent: Node
) -> list[str] | None:
    """The verbs without the passive auxiliary, whose form goes to the main verb."""
    folded, tags = words(sentence), sentence.tags
    before, adverbs = list(folded[first:auxiliary]), list(folded[auxiliary + 1 : participle])
    if any("'" in word or word in _SCOPED for word in folded[first:participle]):
        return None
    if any(tag != "RB" for tag in tags[auxiliary + 1 : participle]) or not all(
        tags[at] in ("MD", "RB") or folded[at] in _BE or folded[at] in ("has", "have", "had")
        for at in range(first, auxiliary)
    ):
        return None
    speaker = agent.token.norm == "me"
    plural = tags[agent.index] in ("NNS", "NNPS") or agent.token.norm in ("us", "them", "you")
    plural = plural or "and" in folded[agent.first : agent.stop]
    present = "VBP" if plural or speaker else "VBZ"
    forms = {"be": "VB", "been": "VBN", "being": "VBG", "was": "VBD", "were": "VBD"}
    verb = lexicon().reinflect(folded[participle], "VBN", forms.get(folded[auxiliary], present))
    if before and before[0] in ("has", "have"):
        before[0] = "has" if present == "VBZ" else "have"
    elif before and before[0] in ("was", "were"):
        before[0] = "were" if plural else "was"
    elif before and before[0] in _BE:
        before[0] = "are" if plural else "am" if speaker else "is"
    return [*before, *adverbs, verb] if verb else None
