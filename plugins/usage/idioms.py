"""Set forms that are often got wrong: "could of" and double comparatives."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.internal import likeliest_tag
from editors_assistant.plugin import (
    Example,
    Finding,
    NoSettings,
    Sentence,
    lexicon,
    match_case,
    rule,
)

from .sentences import extent, is_spaced, outline, places

_MODALS = frozenset(
    "could would should must might may couldn't wouldn't shouldn't mustn't mightn't".split()
)
_DEGREES = frozenset({"more", "most"})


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
    for modal in places(sentence, _MODALS):
        at = modal + 2 if words[modal + 1] in ("not", "never") else modal + 1
        if words[at] != "of" or sentence.tokens[modal].text == "May":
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
    words = outline(sentence).words
    for at in places(sentence, _DEGREES):
        if _is_compared_twice(sentence, at) and is_spaced(sentence, at, at + 1):
            yield Finding(
                extent(sentence, at, at + 1),
                f"“{words[at + 1]}” already means “{words[at]}”. Leave out “{words[at]}”.",
                [match_case(sentence.tokens[at + 1].text, sentence.tokens[at].text)],
            )


def _is_compared_twice(sentence: Sentence, at: int) -> bool:
    words, tags, _ = outline(sentence)
    before, after = words[at - 1], words[at + 1]
    if words[at] == "most":
        return before == "the" and after != "most" and likeliest_tag(after) in ("JJS", "RBS")
    # "More older people" counts people, and "more later" promises more.
    return (
        (words[at + 2] == "than" or tags[at + 1] == "JJR")
        and likeliest_tag(after) in ("JJR", "RBR")
        and not tags[at + 2].startswith(("NN", "JJ"))
        and after not in ("later", "earlier", "more", "less")
        and before not in ("no", "any", "once", "the")
    )
