"""A word typed twice, as against one that is meant twice."""

from __future__ import annotations

from collections.abc import Iterator

from editors_assistant.plugin import Sentence, Span, lexicon

from .edits import Edit, Fault, opens

#: Two of these can each have a part to play: "she knew that that was all", "what he does does matter".
_GRAMMATICAL = set("that had do does did is was are her you it this will can one what".split())
#: These are said twice for emphasis, as are adjectives and interjections.
_EMPHATIC = set(
    "very really so much many far long ever never too way again quite well now there here more "
    "round over up down out yes please come go wait".split()
)
_FUNCTION_TAGS = set("DT IN TO CC MD PRP PRP$ WDT WP WRB EX".split())
_AUXILIARIES = {"be", "have"}

#: What is added to the model's price, in nats, by what kind of word it is.
_NEVER_MEANT, _SELDOM_MEANT, _OFTEN_MEANT = -10.0, -5.0, 1.0


def doubled_word(sentence: Sentence, at: int) -> Iterator[Edit]:
    """The edit that drops this token, which is the same as the one before, if it may be a slip."""
    one, other = sentence.tokens[at - 1 : at + 1]
    entries = lexicon().entries(other.norm)
    if (
        not entries
        or not other.text[0].isalpha()
        or (len(other.text) == 1 and other.text not in "aI")
    ):
        return
    if one.text != other.text and not (opens(sentence.tokens, at - 1) and other.text.islower()):
        return
    word, tag, tags = other.norm, entries[0].tag.partition("+")[0], sentence.tags
    is_function_word = tag in _FUNCTION_TAGS or entries[0].lemma in _AUXILIARIES
    if word in _EMPHATIC or tag == "UH" or (tag.startswith("JJ") and not is_function_word):
        return
    if not is_function_word and (
        not other.text.islower() or sentence.passage.is_italic(Span(one.start, other.end))
    ):
        return
    if word in _GRAMMATICAL or tags[at - 1] == "RP" or tags[at] == "UH":
        bias = _OFTEN_MEANT
    else:
        bias = _NEVER_MEANT if is_function_word else _SELDOM_MEANT
    price = min(sentence.prices.edit_price(place, "delete") or 0.0 for place in (at - 1, at))
    yield Edit(Fault.DOUBLED_WORD, at, "", price + bias, echoes=True)
