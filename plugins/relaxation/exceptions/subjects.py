"""Subjects and verbs that only seem to disagree."""

from __future__ import annotations

from itertools import pairwise

from editors_assistant.internal import flags_of
from editors_assistant.plugin import Chart, Node, Sentence, Span, Token, lexicon

from .words import has_tag, is_conditional, words

#: Before "were" these make it a subjunctive, and so do the next before any bare verb.
_SUPPOSING = {"if", "though", "whether", "unless", "wish", "suppose", "provide", "assume"}
_DEMANDING = set(
    "advise ask command condition crucial demand desirable essential imperative important insist "
    "insistence lest mandate necessary prefer proposal propose recommend recommendation request "
    "require requirement stipulate suggest urge vital advocate decree dictate prescribe".split()
)
_INVOKED = {"god", "heaven", "lord", "goodness", "devil"}
#: Plurals with no ending, which the lexicon does not know in every compound: "tradespeople".
_PLURAL_STEMS = ("people", "folk")
#: With "a" and "of", these count things as "a number of" does.
_QUANTITIES = set("score handful host multitude proportion percentage fraction subset".split())
#: The last words of firms' names, which are singular.
_FIRMS = {"sons", "son", "co.", "co", "company", "daughters", "partners", "associates", "brothers"}


def may_agree(sentence: Sentence, subject: Node, verb: Node) -> bool:
    if _is_title(sentence, subject, verb) or _is_subjunctive(sentence, subject, verb):
        return True
    if _is_et_al(sentence, subject.stop - 1):
        return True
    if subject.token.norm == "her" and has_tag(verb.token.norm, "NN"):
        return True  # "Her will was read."
    if words(sentence, subject.index, subject.index + 2) == ["one", "in"]:
        return True  # "One in five adults live alone" is as usual as "lives".
    if subject.token.norm == "there":
        return _counts_several(sentence, verb.index)
    if subject.token.norm == "i" and verb.token.norm == "is" and _has_symbols(sentence):
        return True  # "where i is the row"
    if subject.has("kind", "pronoun") or subject.label != "NP":
        return False
    is_singular = verb.has("agr", "3sg") or verb.token.norm == "was"
    return (_may_be_singular if is_singular else _may_be_plural)(sentence, subject, verb)


def has_either_number(sentence: Sentence, chart: Chart, noun: int) -> bool:
    """The lexicon flags most such nouns, and the grammar has entries of its own for the rest."""
    word = sentence.tokens[noun].norm
    flags = flags_of(word)
    is_listed = word in chart.grammar.words.get("Nom", ()) or _is_surname(sentence.tokens[noun])
    return is_listed or bool(flags & {"collective", "invariant"}) or _is_et_al(sentence, noun)


def _is_surname(token: Token) -> bool:
    """The model may take a rare one for the name of a people."""
    is_name = token.text.istitle() and not lexicon().rarity(token.norm)
    return is_name and not token.norm.endswith("s")


def _is_et_al(sentence: Sentence, at: int) -> bool:
    """The authors are several, though their paper is one."""
    return [word.rstrip(".") for word in words(sentence, at - 1, at + 1)] == ["et", "al"]


def _counts_several(sentence: Sentence, verb: int) -> bool:
    """As in "there are a growing number of" and "there were something like fifty"."""
    ahead = words(sentence, verb + 1, verb + 5)
    is_count = ("number", "of") in pairwise(ahead) or ahead[:2] == ["something", "like"]
    return is_count and sentence.tokens[verb].norm in ("are", "were")


def _has_symbols(sentence: Sentence) -> bool:
    """Whether letters stand for quantities."""
    pairs = pairwise(token.text for token in sentence.tokens)
    return any(len(one) == 1 and one != "I" and one.isalpha() and two == "is" for one, two in pairs)


def _may_be_singular(sentence: Sentence, subject: Node, verb: Node) -> bool:
    conjuncts = subject.dependents("conj")
    if subject.token.norm in ("these", "those") and has_tag(verb.token.norm, "NNS"):
        return True  # "These kisses for the last time!"
    if _is_surname(subject.token) and not conjuncts:
        return True
    if any(_makes_one_name(sentence, subject, conjunct) for conjunct in conjuncts):
        return True
    if subject.token.norm.endswith("ics") and not has_tag(subject.token.norm[:-1], "NN"):
        return True  # The name of a study: "hydraulics is".
    is_pair = bool(conjuncts) and not subject.dependents("det", "poss")
    return is_pair and conjuncts[0].token.text.islower() and _is_called_one_thing(sentence, verb)


def _is_called_one_thing(sentence: Sentence, verb: Node) -> bool:
    """As in "fish and chips is her favourite meal"."""
    after = verb.index + 1 + (words(sentence, verb.index + 1, verb.index + 2) == ["not"])
    opens_noun = words(sentence, after, after + 1) in (["a"], ["an"]) or (
        sentence.tags[after : after + 1] in (["PRP$"], ["CD"])
    )
    return verb.token.norm in ("is", "was") and opens_noun


def _makes_one_name(sentence: Sentence, subject: Node, conjunct: Node) -> bool:
    """As in "Hodge and Sons", "Marks & Spencer" and "Arts and Crafts"."""
    if not (subject.token.text.istitle() and conjunct.token.text.istitle()):
        return False
    word = conjunct.token.norm
    is_common_plural = has_tag(word, "NNS") and not has_tag(word, "NNP")
    return (
        word in _FIRMS
        or "&" in words(sentence, subject.index, conjunct.index)
        or (is_common_plural and has_tag(subject.token.norm, "NNS") and subject.index > 0)
    )


def _may_be_plural(sentence: Sentence, subject: Node, verb: Node) -> bool:
    word = subject.token.norm
    if word.endswith(_PLURAL_STEMS):
        return True
    opener, after = sentence.tokens[subject.first].norm, subject.index + 1
    if (
        word in _QUANTITIES
        and opener in ("a", "an")
        and words(sentence, after, after + 1) == ["of"]
    ):
        return "NNS" in sentence.tags[after : verb.index]
    if words(sentence, after, after + 3) == ["(", "s", ")"]:
        return True
    readings = lexicon().entries(word) or (lexicon().guess(word) if "-" in word else ())
    if [entry.tag for entry in readings[:1]] == ["NNS"]:
        return True  # The model took "Bacteria" for a name, or "sons-in-law" for one son.
    if opener == "the" and ("and", "the") in pairwise(words(sentence, after, verb.index)):
        return True  # It may be a second subject: "the map kept in the hall and the key are lost".
    # A list may have no "and": "the cold, the damp, the dark were too much".
    before = words(sentence, 0, verb.index)
    is_list = before[:1] == [opener] and (",", opener) in pairwise(before) and before[-1] != ","
    has_verb = any(tag in ("VBD", "VBP", "VBZ") for tag in sentence.tags[: verb.index])
    return is_list and not has_verb


def _is_subjunctive(sentence: Sentence, subject: Node, verb: Node) -> bool:
    """As in "if she were", "as it were", "insist that she go", "God help us", "he need not"."""
    if verb.has("agr", "3sg") or verb.token.norm in ("are", "aren't", "am", "was", "wasn't"):
        return False
    before = sentence.lemmas[max(subject.first - 3, 0) : subject.first]
    if verb.token.norm == "were" and verb.index < subject.index:
        return is_conditional(sentence)
    if verb.token.norm.startswith("were"):
        idiom = words(sentence, subject.first - 1, verb.index) == ["as", "it"]
        # The "if" may govern two clauses: "if it did not rain and he were free".
        shared = before[-1:] in (["and"], ["or"]) and "if" in sentence.lemmas[: subject.first]
        return idiom or shared or not _SUPPOSING.isdisjoint(before)
    following = sentence.tags[verb.index + 1 : verb.index + 2]
    is_modal = verb.token.norm in ("need", "dare") and following in (["VB"], ["RB"])
    demanded = before[-1:] in (["that"], ["lest"]) and not _DEMANDING.isdisjoint(
        sentence.lemmas[: subject.first]
    )
    return is_modal or demanded or subject.token.norm in _INVOKED


def _is_title(sentence: Sentence, subject: Node, verb: Node) -> bool:
    """A title, or a word that is being spoken of, is singular whatever its own number."""
    passage, head = sentence.passage, Span(subject.token.start, subject.token.end)
    if verb.index > subject.index and verb.token.text.istitle():
        return passage.block.kind != "heading"  # The verb is in the title too: "Buyer Beware".
    if passage.is_italic(head):
        return not passage.is_italic(sentence.span)
    beyond = Span(head.start, min(subject.span.end + 3, sentence.span.end))
    return passage.is_quoted(head) and not passage.is_quoted(beyond)
