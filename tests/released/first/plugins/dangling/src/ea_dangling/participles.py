"""Finds an opening participle whose doer is not the subject of the sentence."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from editors_assistant.plugin import Example, Finding, Node, Sentence, lexicon, rule

#: "Rising in the hills, the river…" is sound, so only what things cannot do counts as evidence.
_HUMAN_VERBS = frozenset(
    "believe decide drive eat finish glance hear hope know listen notice read realise realize "
    "remember review see sit stroll study think visit wait walk wander watch wonder write".split()
)
_NOBODY = frozenset(("it", "there", "this", "that", "nothing", "everything", "something"))


@dataclass(frozen=True)
class Settings:
    verbs: tuple[str, ...] = field(
        default=(), metadata={"help": "More verbs that only a person can be the subject of."}
    )
    doers: tuple[str, ...] = field(
        default=(), metadata={"help": "Nouns to count as people, such as the animals of a fable."}
    )


@rule(
    "dangling.participle",
    category="style",
    needs="tree",
    settings=Settings,
    examples=[
        Example("Walking down the lane, the rain began to fall."),
        Example("After reading the report, the plan seemed weak."),
        Example("Having finished the letter, it was posted at once."),
        Example("Rowing across the bay, the wind dropped.", settings={"verbs": ["row"]}),
        Example(right="Walking down the lane, the farmer began to sing."),
        Example(right="Rising in the hills, the river flows south."),
        Example(right="Seeing the grapes, the fox stopped.", settings={"doers": ["fox"]}),
    ],
)
def dangling_participle(sentence: Sentence, settings: Settings) -> Iterator[Finding]:
    """An opening participle has no doer in the sentence.

    Readers give the action to the subject that follows, so “Walking down the lane, the rain began”
    has the rain out for a walk. Name the doer: “As I walked down the lane, the rain began.”
    """
    for clause in sentence.tree.phrases("Sentence", "S"):
        subject = next(iter(clause.dependents("subj")), None)
        if subject is None or _may_be_a_person(subject, sentence, settings):
            continue
        for opener in clause.dependents():
            verb = _participle(opener, sentence) if opener.stop <= subject.first else None
            if verb in _HUMAN_VERBS or verb in settings.verbs:
                yield Finding(
                    opener.span,
                    f"“{sentence.slice(opener.span)}” seems to describe "
                    f"“{sentence.slice(subject.span)}”. Say who did it.",
                    related=[subject.span],
                )


def _participle(opener: Node, sentence: Sentence) -> str | None:
    """The verb of "reading it", "while reading it", "after reading it" or "having read it"."""
    phrase = next(iter(opener.dependents("pobj")), None) if opener.label == "PP" else opener
    if phrase is None or sentence.tags[phrase.index] != "VBG" or phrase.dependents("subj"):
        return None
    if sentence.lemmas[phrase.index] == "have":
        phrase = next(iter(phrase.dependents("vcomp")), phrase)
    return sentence.lemmas[phrase.index]


def _may_be_a_person(subject: Node, sentence: Sentence, settings: Settings) -> bool:
    word, lemma = subject.token.norm, sentence.lemmas[subject.index]
    if word in _NOBODY:
        return False
    if sentence.tags[subject.index] not in ("NN", "NNS") or lemma in settings.doers:
        return True
    entries = lexicon().entries(word)
    return not entries or any(entry.flags & {"person", "collective"} for entry in entries)
