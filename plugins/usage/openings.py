"""The comma after what introduces a sentence (Jensen et al., figure 10)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from editors_assistant.plugin import Example, Finding, Node, NoSettings, Sentence, rule

from .evidence import MARGIN, NEEDED, cheap_gaps, for_gap
from .reading import FINITE, comma_after, is_clause, is_prose, outline, quoted

#: Words and phrases that comment on the whole sentence, and that every guide sets off.
_CONNECTIVES = frozenset(
    "however, moreover, furthermore, nevertheless, nonetheless, consequently, additionally, "
    "conversely, alternatively, accordingly, unfortunately, fortunately, luckily, sadly, "
    "interestingly, importantly, surprisingly, ironically, firstly, secondly, thirdly, lastly, "
    "finally, similarly, likewise, meanwhile, specifically, typically, for example, for instance, "
    "in addition, in fact, in conclusion, in summary, in contrast, by contrast, in other words, "
    "on the contrary, on the other hand, as a result, in short".split(", ")
)
_CONNECTIVE_STARTS = frozenset(phrase.split()[0] for phrase in _CONNECTIVES)
_SUBORDINATORS = frozenset(
    "after although as because before if once since though unless until when whenever whereas "
    "while whilst".split()
)
_STARTS_SUBJECT = ("PRP", "DT", "EX", "NN", "CD")
#: An opening of this many words needs its comma in any house.
_LONG = 8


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
    if (last := _connective(sentence)) is not None:
        opening = quoted(sentence, outline(sentence).first, last)
        yield comma_after(sentence, last, f"Put a comma after {opening}, which opens the sentence.")
        return
    likely = {
        at: evidence
        for at, evidence in cheap_gaps(sentence, "+,")
        if evidence >= NEEDED["introductory-comma"]
    }
    if likely and (phrase := _opening(sentence)) and phrase.stop in likely:
        is_long = phrase.relation == "advcl" and phrase.stop - phrase.first >= _LONG
        if is_long or _runs_on(sentence, phrase):
            doubtful = likely[phrase.stop] < NEEDED["introductory-comma"] + MARGIN
            yield comma_after(
                sentence, phrase.stop - 1, _advice(sentence, phrase), doubtful=doubtful
            )


def _connective(sentence: Sentence) -> int | None:
    """The last token of a linking phrase that opens the sentence with no comma."""
    words, tags, first = outline(sentence)
    if words[first] not in _CONNECTIVE_STARTS or not is_prose(sentence):
        return None
    for stop in range(first + 1, first + 5):
        if " ".join(words[first:stop]) not in _CONNECTIVES:
            continue
        if not tags[stop].startswith(_STARTS_SUBJECT) or FINITE.isdisjoint(tags[stop:]):
            return None
        if words[first] == "however" and _is_concession(sentence):
            return None
        return stop - 1 if for_gap(sentence, stop, "+,") >= NEEDED["connective-comma"] else None
    return None


def _is_concession(sentence: Sentence) -> bool:
    """Whether "however" means "in whatever way", as in "However you go, it is far"."""
    words, tags, first = outline(sentence)
    if words[first + 1] in ("much", "many", "little", "few"):
        return True
    if "," not in words:
        return False
    comma = words.index(",")
    return not FINITE.isdisjoint(tags[:comma]) and tags[comma + 1].startswith(_STARTS_SUBJECT)


def _opening(sentence: Sentence) -> Node | None:
    """A clause or phrase that opens the sentence and meets the subject with no mark between."""
    words, tags, first = outline(sentence)
    if words[first] not in _SUBORDINATORS and tags[first] not in ("IN", "TO", "VBG", "VBN"):
        return None
    root = sentence.tree
    if root.label == "FITTED" or not is_prose(sentence) or not is_clause(sentence, root):
        return None
    phrase = next(iter(root.dependents("advcl", "prep")), None)
    start = min([root.index, *(subject.first for subject in root.dependents("subj"))])
    if phrase is None or phrase.first != first or phrase.stop != start or start - first < 2:
        return None
    is_unbroken = "," not in words[first:start] and tags[start - 1] != "PUNCT"
    return phrase if is_unbroken and tags[start] != "PUNCT" else None


def _runs_on(sentence: Sentence, phrase: Node) -> bool:
    """Whether the subject could be read as part of the opening: "As we ate the dog slept"."""
    words, tags, _ = outline(sentence)
    last, following = tags[phrase.stop - 1], tags[phrase.stop]
    if last.startswith("VB") or last in ("IN", "RP"):
        return following.startswith(("DT", "NN", "PRP$")) or words[phrase.stop] in ("it", "you")
    return last == "NN" and following in ("NN", "NNS")


def _advice(sentence: Sentence, phrase: Node) -> str:
    ending = quoted(sentence, max(phrase.first, phrase.stop - 3), phrase.stop - 1)
    return f"Put a comma after {ending}, to show where the main clause begins."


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

    A short one takes a comma too if the subject could be read as a part of it.
    """
    if phrase := _opening(sentence):
        enough = settings.clause_words if phrase.relation == "advcl" else settings.phrase_words
        if phrase.stop - phrase.first >= enough or _runs_on(sentence, phrase):
            yield comma_after(sentence, phrase.stop - 1, _advice(sentence, phrase))
