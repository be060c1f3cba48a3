"""Set forms that are often got wrong: fixed prepositions, "could of", double comparatives."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache

from editors_assistant.plugin import (
    Example,
    Finding,
    NoSettings,
    Sentence,
    lexicon,
    match_case,
    rule,
)

from .reading import extent, is_spaced, outline, quoted

#: A word, the prepositions that it is wrongly given, and the one that it takes, if any. A word
#: that ends in "*" is a verb, in any of its forms. Words joined by "_" stand together.
_PREPOSITIONS = """
    accordance to>with           accuse* for>of               accustomed with>to
    adhere* with>to              afraid from>of               arrive* to>at
    at_odds to>with              aware about>of               based off/off_of/around>on
    capable for>of               comply* to>with              compliance to>with
    concentrate* to>on           congratulate* about>on       consist* from/on>of
    contrary with>to             cope* up_with>with           depend* of/from>on
    dependent of/from>on         deprive* from>of             despite of>
    devoid from>of               discuss* about>              emphasise* on>
    emphasize* on>               equivalent with>to           fond about>of
    in_contrast of>to            in_spite to>of               independent on>of
    insist* to/for>on            interested about/on/of>in    irrespective to/from>of
    oblivious about>to           on_behalf for>of             participate* to>in
    prior of>to                  prone for>to                 reliant of>on
    rely* of/in>on               regardless to/from>of        reminiscent to>of
    responsible of>for           similar with/than>to         superior than>to
    inferior than>to             synonymous to>with           tantamount with>to
    with_regard of>to            with_respect of>to           with_the_exception to>of
"""
#: After one of these words, the preposition may start a phrase of its own: "of course".
_OWN_PHRASES = frozenset(
    "course part turn fact general particular time late average occasion both".split()
)
_MODALS = frozenset(
    "could would should must might may couldn't wouldn't shouldn't mustn't mightn't".split()
)


@cache
def _wrong_prepositions() -> Mapping[str, list[tuple[list[str], list[str], str]]]:
    """Under each word: the words before it, a wrong preposition, and the right one."""
    table: dict[str, list[tuple[list[str], list[str], str]]] = {}
    parts = _PREPOSITIONS.split()
    for phrase, change in zip(parts[::2], parts[1::2], strict=True):
        *before, word = phrase.split("_")
        wrong, right = change.split(">")
        forms = {word}
        if word.endswith("*"):
            tags = ("VB", "VBZ", "VBD", "VBG")
            forms = {lexicon().inflect(word[:-1], tag) or word[:-1] for tag in tags}
        for form in forms:
            for choice in sorted(wrong.split("/"), key=len, reverse=True):
                table.setdefault(form, []).append((before, choice.split("_"), right))
    return table


@rule(
    "grammar.preposition",
    needs="tags",
    examples=[
        Example("It depends of the weather.", "It depends on the weather."),
        Example("We discussed about the plan.", "We discussed the plan."),
        Example(right="It depends of course on the weather."),
        Example(right="She arrived to find the door open."),
    ],
)
def preposition(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """Some words take one preposition and no other: “depend on”, “comply with”, “similar to”."""
    table, (words, tags, _) = _wrong_prepositions(), outline(sentence)
    if table.keys().isdisjoint(words):
        return
    for at, word in enumerate(words):
        for before, wrong, right in table.get(word, ()):
            last = at + len(wrong)
            if (
                list(words[max(at - len(before), 0) : last + 1]) == [*before, word, *wrong]
                and tags[last + 1].startswith(("DT", "PRP", "NN", "JJ", "WP"))
                and words[last + 1] not in _OWN_PHRASES
                and _governs(sentence, at, right)
            ):
                text = sentence.tokens[at].text
                advice = f"takes “{right}”" if right else "takes no preposition"
                message = f"“{text}” {advice} here, not {quoted(sentence, at + 1, last)}."
                yield Finding(extent(sentence, at, last), message, [f"{text} {right}".strip()])
                break


def _governs(sentence: Sentence, at: int, right: str) -> bool:
    """Whether the preposition that follows can only be this word's."""
    words, tags, _ = outline(sentence)
    if right in words[at + 2 : at + 8] and right not in ("", "of", "to"):
        return False  # "They relied in those days on horses."
    if words[at] in ("discussed", "emphasized", "emphasised", "accused", "concentrated"):
        return tags[at] == "VBD"  # In the passive, any phrase may follow.
    is_time_or_place = words[at] == "based" and tags[at + 2].startswith("NNP")
    return not is_time_or_place and tags[at - 1] not in ("DT", "PRP$", "RBR", "JJR")


@rule(
    "grammar.could-of",
    severity="error",
    needs="tags",
    examples=[
        Example("You should of seen it.", "You should have seen it."),
        Example(right="You could of course stay."),
        Example(right="They felt the might of united armies."),
    ],
)
def could_of(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """“Could’ve” sounds like “could of”, but the word is “have”."""
    words, tags, _ = outline(sentence)
    if _MODALS.isdisjoint(words):
        return
    for at, word in enumerate(words):
        modal = at - 2 if words[at - 1] in ("not", "never") else at - 1
        if word != "of" or words[modal] not in _MODALS or sentence.tokens[modal].text == "May":
            continue
        verb = words[at + 2 if tags[at + 1] == "RB" and words[at + 1] != "course" else at + 1]
        is_noun = tags[modal - 1] in ("JJ", "PRP$") or words[modal - 1] in ("the", "a")
        if not is_noun and any(entry.tag == "VBN" for entry in lexicon().entries(verb)):
            message = f"After “{words[modal]}”, the word is “have”, not “of”."
            yield Finding(
                extent(sentence, at, at), message, [match_case("have", sentence.tokens[at].text)]
            )


@rule(
    "grammar.double-comparative",
    needs="tags",
    examples=[
        Example("This road is more safer than that.", "This road is safer than that."),
        Example("It was the most happiest day.", "It was the happiest day."),
        Example(right="We need more older volunteers."),
    ],
)
def double_comparative(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """An adjective is compared with “more” and “most” or with -er and -est, never both."""
    words, tags, _ = outline(sentence)
    if "more" not in words and "most" not in words:
        return
    for at, word in enumerate(words):
        if word not in ("more", "most") or not is_spaced(
            sentence, at, min(at + 1, len(sentence.tokens) - 1)
        ):
            continue
        after = words[at + 1]
        likeliest = {entry.tag for entry in lexicon().entries(after)[:1]}
        if word == "more":
            # "More older people" counts people, and "more later" promises more.
            doubled = bool(likeliest & {"JJR", "RBR"}) and not tags[at + 2].startswith(("NN", "JJ"))
            doubled = doubled and (words[at + 2] == "than" or tags[at + 1] == "JJR")
            doubled = doubled and after not in ("later", "earlier", "more", "less")
            doubled = doubled and words[at - 1] not in ("no", "any", "once", "the")
        else:
            doubled = (
                bool(likeliest & {"JJS", "RBS"}) and words[at - 1] == "the" and after != "most"
            )
        if doubled:
            yield Finding(
                extent(sentence, at, at + 1),
                f"“{after}” already means “{word}”. Leave out “{word}”.",
                [match_case(sentence.tokens[at + 1].text, sentence.tokens[at].text)],
            )
