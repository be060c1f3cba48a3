"""Words that are put for one another, where syntax alone cannot tell which is meant."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache, partial
from itertools import permutations

from editors_assistant.internal import Edit, Proposal, word_list
from editors_assistant.plugin import Example, Finding, NoSettings, Sentence, match_case, rule

from .phrasebook import Phrasebook
from .sentences import outline, places

#: Idioms whose words are too rare for the model or the counts to know them.
_MISHEARD = Phrasebook("""
    [bare>bear] with me/us, [bare>bear] in mind, [bare>bear] the brunt, [baited>bated] breath
    [peak/peek>pique] my/your/his/her/their/our interest/curiosity, sneak [peak>peek]
    [peaked/peeked>piqued] my/your/his/her/their/our interest/curiosity, per [say>se]
    [tow>toe] the line, [towed>toed] the line, [wreck>wreak] havoc, [wrecked>wreaked] havoc
    free [reign>rein] to/over, a [mute>moot] point, [slight>sleight] of hand, a case [and>in] point
    all [intensive>intents and] purposes, [wet>whet] my/your/his/her/their/our/the appetite
    strike* a [cord>chord], make* [due>do] with, in the [throws>throes] of
    are one [in>and] the same, a hair's [breath>breadth], on [tender_hooks>tenterhooks]
    pay* a [complement>compliment], the school [principle>principal]
    remain*/stay*/stand*/is/are/was/were [stationery>stationary]
""")
#: How much more evidence a word's rarer sense asks of the judge, in nats: more than there can be.
_MEANT = 20.0
#: Before "affect", these make it the psychologists' noun.
_OF_FEELING = frozenset("positive negative flat blunted".split())
#: What is effected, not affected.
_BROUGHT_ABOUT = frozenset(
    "purpose escape entrance entry rescue cure reconciliation retreat landing".split()
)
#: What has a principal.
_HAVING_PRINCIPAL = frozenset("school college academy institute firm loan debt bond".split())


@cache
def _rivals() -> Mapping[str, Mapping[str, int]]:
    """Each word's rivals, with 2 for those often confused and 1 for the rest."""
    rivals: dict[str, dict[str, int]] = {}
    for name, how_often in (("often-confused", 2), ("seldom-confused", 1)):
        for group in word_list(__file__, name):
            for word, other in permutations(group.split("/"), 2):
                rivals.setdefault(word, {})[other] = how_often
    return rivals


@cache
def _confusable() -> frozenset[str]:
    return frozenset(_rivals())


@rule(
    "grammar.confusable",
    needs="tree",
    examples=[
        Example("The drug had no affect on him.", "The drug had no effect on him."),
        Example("We do not want to loose the match.", "We do not want to lose the match."),
        Example("The principle reason is cost.", "The principal reason is cost."),
        Example("Please bare with me.", "Please bear with me."),
        Example(right="They hope to effect a change."),
        Example(right="It is a matter of principle."),
    ],
)
def confusable(sentence: Sentence, settings: NoSettings) -> Iterator[Finding]:
    """A word has been mistaken for one of another meaning, such as “effect” for “affect”.

    Some seventy listed sets, such as principal and principle, are judged by the words round them.
    So are misheard idioms, such as “bare with me”. Small words that grammar tells apart (its and
    it's) are grammar.confused-word's, and slips of the finger are grammar.wrong-word's.
    """
    yield from (slip.finding(sentence) for slip in _MISHEARD.slips(sentence))
    yield from sentence.parse.findings("grammar.confusable")


def proposals(sentence: Sentence) -> Iterator[Proposal]:
    limit, price_of = sentence.passage.options.proposal_limit + 1, sentence.prices.edit_price
    for at in places(sentence, _confusable()):
        for rival, how_often in _rivals()[sentence.tokens[at].norm].items():
            name = sentence.prices.name_of_slip(rival)
            price = price_of(at, name) or 0.0
            if price < limit and sentence.is_plain_word(at):
                facts = {
                    "confusable": how_often,
                    "handicap": _MEANT * _has_rarer_sense(sentence, at),
                }
                explain = partial(_message, sentence.tokens[at].text, rival)
                yield Proposal("grammar.confusable", Edit(at, rival), name, price, explain, facts)


def _message(text: str, rival: str) -> str:
    new = match_case(rival, text)
    return f"“{text}” and “{new}” are easily confused, and “{new}” fits better here."


def _has_rarer_sense(sentence: Sentence, at: int) -> bool:
    """A word's rarer sense keeps the same company as its rival, so the counts are against it."""
    words, tags, _ = outline(sentence)
    ahead = [token.norm for token in sentence.tokens[at + 1 : at + 6]]
    if words[at] == "affect":
        return words[at - 1] in _OF_FEELING and words[at + 1] != "on"
    if words[at].startswith("effect"):
        return tags[at].startswith("VB") and not _BROUGHT_ABOUT.isdisjoint(ahead[:2])
    if words[at].startswith("principal") and tags[at - 1] in ("DT", "PRP$"):
        if words[at + 1] == "of":
            return not _HAVING_PRINCIPAL.isdisjoint(ahead)
        return words[at + 1] not in ("that", "behind", "underlying")
    return False
