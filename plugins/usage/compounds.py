"""One word written as two, and two written as one."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.internal import FINITE, likeliest_tag
from editors_assistant.plugin import (
    Example,
    Finding,
    NoSettings,
    Passage,
    Sentence,
    Span,
    lexicon,
    pair_count,
    rule,
)

from .evidence import MARGIN, NEEDED, cheap_gaps, for_edit, odds
from .phrasebook import Phrasebook
from .sentences import SUBJECT_PRONOUNS, extent, is_spaced, outline, places
from .wordlists import words as word_set

#: Pairs that are always one word, by their second half.
_ALWAYS_CLOSED = {
    "self": {"my", "him", "it", "your"},
    "selves": {"them"},
    "thing": {"any", "every"},
    "where": {"any", "every", "else", "no", "some"},
    "body": {"any", "every"},
    "not": {"can"},
    "hand": {"before"},
    "out": {"with"},
    "day": {"every"},
}
_IN_PIECES = Phrasebook("""
    [never_the_less>nevertheless], [what_so_ever/whatso_ever>whatsoever], [now_a_days>nowadays]
    [not_with_standing>notwithstanding], have/has/had [all_ready>already] been/had/seen/done/made
    not [all_together>altogether] sure/clear/surprising/happy/true
""")
#: After "can not", these show that "not" belongs to what follows.
_NEGATED = frozenset("only just merely simply".split())
#: How many times commoner than the pair the single word must be, as evidence.
_RARELY_OPEN = 2.0
#: The same, for the counts to be enough without the model.
_HARDLY_EVER_OPEN, _HARDLY_EVER_HYPHENATED = 3.0, 3.5
_PARTED_PREFIXES = frozenset("re co de pre pro un non sub post anti semi multi bi ex".split())
#: How often the prose must have a noun such as "setback" for the closed form to be the usual one.
_COMMON = 100
#: What a modal before a word, or an object after it, adds to the evidence that it is a verb.
_SURE_VERB = 3.0
_CAUSATIVES = frozenset("have has had get gets got".split())
_ADVERBS = frozenset("up out off down back away".split())
_SECOND_HALVES = _ADVERBS.union(_ALWAYS_CLOSED)
_PARTICLES = (*sorted(_ADVERBS), "in", "on", "over", "through")
_BEFORE_VERB = word_set("before-verb")
_BEFORE_NOUN = frozenset("is was be been of for after in during as".split())
#: Words that are two words in another use, with the length of the first.
_TWO_USES = {
    "everyday": 5,
    "maybe": 3,
    "awhile": 1,
    "sometime": 4,
    "anyone": 3,
    "everyone": 5,
    "apart": 1,
}
_OF_TWO_USES = frozenset(_TWO_USES)


@rule(
    "spelling.split-word",
    needs="tags",
    examples=[
        Example("I did it my self.", "I did it myself."),
        Example("We can not stay long.", "We cannot stay long."),
        Example(
            "The plan was a serious set back for us.", "The plan was a serious setback for us."
        ),
        Example(right="She can not only sing but dance."),
        Example(right="The mayor may be late."),
        Example(right="They set back the clocks."),
    ],
)
def split_word(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """Some compounds are one word: “myself”, “cannot”, “a setback”.

    A pair is reported only if it acts as one word where it stands and published prose nearly always
    closes it up. A compound that is common both ways is left to the consistency rules.
    """
    yield from (slip.finding(sentence) for slip in _IN_PIECES.slips(sentence))
    found = {at: _closing(sentence, at, model) for at, model in cheap_gaps(sentence, "join")}
    for at in places(sentence, _SECOND_HALVES):
        if _is_always_closed(sentence, at) or _is_phrasal_noun(sentence, at):
            found[at] = NEEDED["split-word"] + MARGIN
    tags = outline(sentence).tags
    for at, tag in enumerate(tags):
        if tag in ("NN", "NNS") and tags[at - 1] == "NN" and _is_closed_compound(sentence, at):
            found[at] = max(found.get(at, 0.0), NEEDED["split-word"])
    for at, evidence in found.items():
        left, right = sentence.tokens[at - 1].text, sentence.tokens[at].text
        if evidence >= NEEDED["split-word"] and right.islower() and is_spaced(sentence, at - 1, at):
            yield Finding(
                extent(sentence, at - 1, at),
                f"“{left} {right}” is one word here: “{left}{right}”.",
                [left + right],
                doubtful=evidence < NEEDED["split-word"] + MARGIN,
            )


def _is_closed_compound(sentence: Sentence, at: int) -> bool:
    """Whether two nouns are a phrase's last, and the prose all but always joins them."""
    words, tags, _ = outline(sentence)
    left, right = words[at - 1], words[at]
    closed = lexicon().frequency(left + right)
    return (
        closed >= _COMMON
        and min(len(left), len(right)) > 2
        and tags[at - 2] not in ("NN", "NNP")
        and likeliest_tag(left + right) in ("NN", "NNS")
        and odds(closed, pair_count(left, right)) >= _HARDLY_EVER_OPEN
    )


def _is_always_closed(sentence: Sentence, at: int) -> bool:
    words, tags, _ = outline(sentence)
    if words[at - 1] not in _ALWAYS_CLOSED.get(words[at], ()):
        return False
    if words[at] == "not":
        return words[at + 1] not in _NEGATED and tags[at + 1] not in ("PRP", "DT", "PRP$")
    if words[at] == "day":  # "an every day task"
        return words[at - 2] in ("an", "our", "their", "in") and tags[at + 1] in ("NN", "NNS")
    if words[at] == "body":
        return tags[at + 1] not in ("IN", "NN", "NNS", "WDT") and words[at + 1] != "that"
    if words[at] == "out":
        return tags[at + 1] in ("DT", "PRP$", "VBG")
    is_modifier = tags[at + 1].startswith(("NN", "JJ")) and words[at] != "thing"
    if words[at] == "where":
        return tags[at + 1] not in ("PRP", "DT", "EX", "NNS")
    return not is_modifier


def _closing(sentence: Sentence, at: int, model: float) -> float:
    words, tags, _ = outline(sentence)
    left, right = words[at - 1], words[at]
    closed = left + right
    if tags[at - 1].startswith(("VB", "MD")) and tags[at].startswith("VB"):
        return float("-inf")  # "They may be coming."
    has_done = not _CAUSATIVES.isdisjoint(words[max(at - 4, 0) : at])
    if has_done and any(entry.tag == "VBN" for entry in lexicon().entries(right)):
        return float("-inf")  # "She had the hair cut."
    if left == "in" and tags[at] == "JJ" and tags[at - 2].startswith("NN"):
        return float("-inf")  # "guests in formal dress"
    if tags[at - 1] == "RP":
        return float("-inf")  # "It spread out right and left."
    if left == "as" or (right == "less" and tags[at + 1] in ("JJ", "RB", "VBN", "IN")):
        return float("-inf")  # "as sure guides", "a love less pure"
    if min(len(left), len(right)) < 2 or (lexicon().rarity(closed) or 100) > 60:
        return float("-inf")
    apart = pair_count(left, right) + pair_count(left, right, hyphenated=True)
    usage = odds(lexicon().frequency(closed), apart)
    return model + min(usage, 3.0) - 1 if usage >= _RARELY_OPEN else float("-inf")


def _is_phrasal_noun(sentence: Sentence, at: int) -> bool:
    """Whether a verb and its adverb stand where only a noun can: "after a set back"."""
    words, tags, first = outline(sentence)
    article = at - 3 if tags[at - 2] == "JJ" else at - 2
    if words[at] not in _ADVERBS or article < 0 or words[article] not in ("a", "an", "the"):
        return False
    # After most verbs the adverb may be theirs, as in "put a hand out", and so it may after "with".
    is_free = article == first or words[article - 1] in _BEFORE_NOUN
    closed = words[at - 1] + words[at]
    return (
        is_free
        and (words[at + 1] in (".", ",", "for", "in", "with") or tags[at + 1] in FINITE)
        and any(entry.tag == "VB" for entry in lexicon().entries(words[at - 1]))
        and any(entry.tag == "NN" for entry in lexicon().entries(closed))
        and lexicon().frequency(closed)
        > max(_COMMON, lexicon().frequency("-".join(words[at - 1 : at + 1])))
    )


@rule(
    "spelling.run-together",
    needs="tags",
    examples=[
        Example("She swims everyday.", "She swims every day."),
        Example("We will setup the tent.", "We will set up the tent."),
        Example("Stay for awhile.", "Stay for a while."),
        Example(right="These are everyday shoes."),
        Example(right="The setup took an hour."),
    ],
)
def run_together(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """Some words are one word as a noun or adjective, and two otherwise.

    “An everyday task” is done “every day”, and you “set up” “a setup”.
    """
    words = outline(sentence).words
    cuts = {
        at: _TWO_USES[words[at]]
        for at in places(sentence, _OF_TWO_USES)
        if _is_two_words(sentence, at)
    }
    for at in places(sentence, _BEFORE_VERB):
        if words[at + 1].endswith(_PARTICLES) and (length := _verb_length(sentence, at + 1)):
            cuts[at + 1] = length
    for at, cut in cuts.items():
        text = sentence.tokens[at].text
        if text[1:].islower():
            apart = f"{text[:cut]} {text[cut:].lstrip('-‐‑')}"
            message = f"Here “{text}” is two words: “{apart}”."
            yield Finding(extent(sentence, at, at), message, [apart])


def _is_two_words(sentence: Sentence, at: int) -> bool:
    words, tags, first = outline(sentence)
    before, after = words[at - 1], words[at + 1]
    match words[at]:
        case "everyday":
            is_last = after in (".", "!", "?", ";") or tags[at + 1] in ("IN", "PRP", "TO", "DT")
            is_adjective = tags[at - 1] in ("DT", "CC", "RBR", "RBS") or before in ("so", "is", '"')
            return is_last and not is_adjective
        case "maybe":
            is_verb = at == first + 1 and before in SUBJECT_PRONOUNS | {"this"}
            return is_verb and tags[at + 1] not in FINITE and after != ","
        case "awhile":
            return before in ("for", "in", "after", "quite")
        case "sometime":
            is_object = before in ("for", "quite", "spend", "spent")
            return is_object and after in (".", ",", "now", "with")
        case "anyone" | "everyone":
            return after == "of" and words[at + 2] in ("them", "these", "those", "us")
        case "apart":
            return after == "of" and tags[at - 1].startswith(("VB", "PRP+"))
    return False


def _verb_length(sentence: Sentence, at: int) -> int:
    """The length of the verb in a noun such as "setup", if it stands where a verb must."""
    words, tags, _ = outline(sentence)
    word = words[at]
    particle = next(end for end in _PARTICLES if word.endswith(end))
    verb = word.removesuffix(particle).removesuffix("-")
    flag = f"particle:{particle}"
    is_phrasal = any(entry.tag == "VB" and flag in entry.flags for entry in lexicon().entries(verb))
    if not is_phrasal and verb not in ("log", "sign"):  # The dictionaries lack "log in".
        return 0
    is_sure = tags[at - 1] == "MD" or words[at - 1] == "please" or tags[at + 1] in ("DT", "PRP$")
    evidence = (for_edit(sentence, at, "split") or 0.0) + _SURE_VERB * is_sure
    if "-" in word:  # The model was not taught these.
        return len(verb) if is_sure else 0
    is_verb = any(entry.tag == "VBD" for entry in lexicon().entries(word + "ed"))
    return len(verb) if evidence >= NEEDED["run-together"] and not is_verb else 0


@rule(
    "spelling.needless-hyphen",
    level="block",
    examples=[
        Example("The damage was wide-spread.", "The damage was widespread."),
        Example(right="They re-covered the well-worn chair."),
    ],
)
def needless_hyphen(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """A word has a hyphen that dictionaries and published prose hardly ever give it.

    A compound that is common both ways is left to the consistency rules.
    """
    if "-" not in passage.text:
        return
    for token in passage.tokens:
        left, hyphen, right = token.norm.partition("-")
        if not hyphen or not token.text[1:].islower() or not (left + right).isalpha():
            continue
        closed, span = left + right, Span(token.start, token.end)
        count = lexicon().frequency(closed)
        # The hyphen may part two vowels, or tell "re-cover" from "recover".
        is_meant = (
            left in _PARTED_PREFIXES
            or left[-1:] == right[:1]
            or left == right
            or min(len(left), len(right)) < 2
        )
        if count < _COMMON or is_meant or not lexicon().rarity(closed):
            continue
        is_rare = odds(count, pair_count(left, right, hyphenated=True)) >= _HARDLY_EVER_HYPHENATED
        if is_rare and not (passage.is_quoted(span) or passage.is_italic(span)):
            joined = token.text.replace("-", "")
            yield Finding(span, f"“{token.text}” is one word: “{joined}”.", [joined], doubtful=True)
