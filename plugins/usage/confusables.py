"""Words that are put for one another, where syntax alone cannot tell which is meant."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache
from itertools import permutations

from editors_assistant.plugin import (
    Example,
    Finding,
    NoSettings,
    Sentence,
    lexicon,
    match_case,
    rule,
)

from .evidence import MARGIN, NEEDED, for_edit, from_neighbours, odds
from .phrasebook import Phrasebook
from .reading import extent, outline, places

_OFTEN = """
    accept/except advice/advise affect/effect affects/effects affected/effected affecting/effecting
    breath/breathe choose/chose complement/compliment complementary/complimentary discreet/discrete
    lead/led loose/lose loosing/losing looses/loses passed/past principal/principle
    principals/principles quiet/quite stationary/stationery weather/whether
    bated/baited peak/peek/pique peaked/piqued pored/poured rein/reign reins/reigns
"""
_SELDOM = """
    aisle/isle allowed/aloud altar/alter bare/bear belief/believe born/borne brake/break
    canvas/canvass chord/cord cite/site/sight cloths/clothes coarse/course conscience/conscious
    council/counsel desert/dessert device/devise dual/duel elicit/illicit eminent/imminent
    ensure/insure fair/fare faze/phase flair/flare foreword/forward forth/fourth hear/here heel/heal
    hoard/horde hole/whole later/latter lessen/lesson loath/loathe manner/manor
    moral/morale peace/piece pedal/peddle personal/personnel plain/plane precede/proceed
    preceded/proceeded right/write role/roll sole/soul though/through threw/through
    though/thought trail/trial waist/waste weak/week
"""
_CONFUSABLE = frozenset((_OFTEN + _SELDOM).replace("/", " ").split())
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
#: The model met all its sets equally often, so the rarer slips start this far behind.
_HANDICAP = 7.0
#: Neither the model nor the counts make a case alone: each must give the least, and the model is
#: believed only up to the most.
_LEAST, _MOST = 1.0, 8.0
#: Before "affect", these make it the psychologists' noun.
_OF_FEELING = frozenset("positive negative flat blunted".split())
#: What is effected, not affected.
_BROUGHT_ABOUT = frozenset(
    "purpose escape entrance entry rescue cure reconciliation retreat landing".split()
)
#: What has a principal.
_HAVING_PRINCIPAL = frozenset("school college academy institute firm loan debt bond".split())


@cache
def _rivals() -> Mapping[str, Mapping[str, float]]:
    """Each word's rivals, with their handicaps."""
    rivals: dict[str, dict[str, float]] = {}
    for sets, handicap in ((_OFTEN, 0.0), (_SELDOM, _HANDICAP)):
        for group in sets.split():
            for word, other in permutations(group.split("/"), 2):
                rivals.setdefault(word, {})[other] = handicap
    return rivals


@rule(
    "grammar.confusable",
    needs="tags",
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
    """A word is easily written for another that looks or sounds like it.

    Affect and effect, principal and principle, and some seventy other sets are judged by the words
    round them. So are misheard idioms, such as “bare with me”. A word in a name
    or in italics is left alone.
    """
    yield from (slip.finding(sentence) for slip in _MISHEARD.slips(sentence))
    rivals, (words, _, first) = _rivals(), outline(sentence)
    for at in places(sentence, _CONFUSABLE):
        evidence, rival = max((_evidence(sentence, at, r), r) for r in rivals[words[at]])
        if evidence < NEEDED["confusable"]:
            continue
        text, span = sentence.tokens[at].text, extent(sentence, at, at)
        if (text.islower() or at == first) and not sentence.passage.is_italic(span):
            new = match_case(rival, text)
            yield Finding(
                span,
                f"“{text}” and “{new}” are easily confused, and “{new}” fits better here.",
                [new],
                doubtful=evidence < NEEDED["confusable"] + MARGIN,
            )


def _evidence(sentence: Sentence, at: int, rival: str) -> float:
    words = outline(sentence).words
    model = for_edit(sentence, at, f"={rival}")
    if model is not None and model < _LEAST:
        return 0.0
    if _has_rarer_sense(sentence, at):
        return 0.0
    # A common word stands more often beside anything, so its own frequency is taken out.
    commoner = odds(lexicon().frequency(rival), lexicon().frequency(words[at]))
    neighbours = from_neighbours(sentence, at, rival) - max(commoner, 0.0)
    if neighbours < _LEAST:
        return 0.0
    # A set that the model was not taught is judged by the counts alone.
    return (
        neighbours + _LEAST
        if model is None
        else neighbours + min(model, _MOST) - _rivals()[words[at]][rival]
    )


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
