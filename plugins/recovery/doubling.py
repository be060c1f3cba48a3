"""A word typed twice, as against one that is meant twice."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.internal import Edit, Proposal, flags_of
from editors_assistant.plugin import Sentence, Span, lexicon

from .constructions import ends_clause, prepositions_may_meet
from .wording import Fault
from .words import is_function_word, phrase, usual_tag

#: Two of these can each play a part: "she knew that that was all", "what he does does matter".
_GRAMMATICAL = set("that her you it this will can one what".split())
_VERBS = set("do does did is was are".split())
#: These are said twice for emphasis, as are adjectives and interjections.
_EMPHATIC = set(
    "very really so much many far long ever never too way again quite well now there here more "
    "round over up down out yes please come go wait".split()
)
_PARTICLES = set("in on off by about along through around".split())

#: A word met less often than this may be a noise or a name: "boo hoo hoo".
_RARE = 150


def doubled_word(sentence: Sentence, at: int) -> Iterator[Proposal]:
    """The edit that drops this token, which is the same as the one before, if it may be a slip."""
    one, other = sentence.tokens[at - 1 : at + 1]
    word, tag, tags = other.norm, usual_tag(other.norm), sentence.tags
    if not tag or not word[0].isalpha() or (len(word) == 1 and other.text not in "aI"):
        return
    if one.text != other.text and not (sentence.opens(at - 1) and other.text.islower()):
        return
    if (
        word in _EMPHATIC
        or word == "had"
        or tag == "UH"
        or (tag.startswith("JJ") and len(word) < 7)
    ):
        return
    if not is_function_word(word) and (
        not other.text.islower()
        or lexicon().frequency(word) < _RARE
        or sentence.passage.is_italic(Span(one.start, other.end))
    ):
        return
    before = phrase(sentence, at - 2, at - 1)
    if (before, word) == (",", "another") or (before == "a" and word.endswith("illion")):
        return  # "One wants this, another another", "a million million".
    if _ends_phrase(sentence, at - 1) or prepositions_may_meet(sentence, at - 1):
        return
    if word in _VERBS and ends_clause(sentence, at - 1):
        return
    may_stand = word in _GRAMMATICAL or tags[at] == "UH"
    price = min(sentence.prices.edit_price(place, "delete") or 0.0 for place in (at - 1, at))
    edit = Edit(at, "", echoes=True)
    yield Fault.DOUBLED_WORD.proposal(sentence, edit, "delete", price, doubled=2 - may_stand)


def _ends_phrase(sentence: Sentence, at: int) -> bool:
    """Whether the first of the two belongs to a verb: "log in in May", "spoke to to get it"."""
    tokens, tags, word = sentence.tokens, sentence.tags, sentence.tokens[at].norm
    if tags[at] not in ("RP", "IN", "TO", "RB") or at + 2 >= len(tokens):
        return False
    verb = next((v for v in range(at - 1, max(at - 4, -1), -1) if tags[v].startswith("VB")), None)
    if verb is None:
        return False
    if word == "to":
        is_embedded = sentence.prices.best_relations[:verb].count("subj") > 1 or "WP" in tags[:verb]
        is_stranded = is_embedded and verb == at - 1 and "prep:to" in flags_of(tokens[verb].norm)
        return is_stranded and tags[at + 2] == "VB"
    follows_verb = all(tag in ("PRP", "DT", "PRP$", "NN", "NNS") for tag in tags[verb + 1 : at])
    return word in _PARTICLES and tags[at] == "RP" and follows_verb and tags[at + 2] != "PRP$"
