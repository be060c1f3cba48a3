"""Where a clash is often meant, or only seems one, a finding needs more evidence."""

from __future__ import annotations

from editors_assistant.plugin import Clash, Confusion, Node, Sentence, Span

#: The further evidence needed, in nats, by how sure it is that the text is right as it stands.
_CERTAIN, _PROBABLE, _LIKELY, _POSSIBLE = 20.0, 6.0, 2.5, 1.0

_FINITE_BE = {"is", "are", "was", "were"}
_DO = {"do", "does", "did", "done"}
_DIALECT_VERBS = {"don't", "was", "wasn't", "says", "ain't", "were", "weren't"}
#: Before "were" these make it a subjunctive, and so do the next before any bare verb.
_SUPPOSING = {"if", "though", "whether", "unless", "wish", "suppose"}
_DEMANDING = set(
    "advise ask command condition crucial demand desirable essential imperative important insist "
    "insistence lest mandate necessary prefer proposal propose recommend recommendation request "
    "require requirement stipulate suggest urge vital".split()
)
_INVOKED = {"god", "heaven", "lord", "goodness", "devil"}
#: Between an auxiliary and a verb, these change its form: "had better go", "must needs go".
_PREFERRING = {"better", "best", "rather", "sooner", "soon", "needs"}


def licence(sentence: Sentence, fault: Clash | Confusion) -> float:
    if isinstance(fault, Confusion):
        return _of_confusion(sentence, fault.at)
    first, last = fault.daughters[0], fault.daughters[-1]
    subject = next((node for node in fault.daughters if node.relation == "subj"), None)
    if subject:
        doubt = _of_subject(sentence, subject, last)
    elif last.relation == "relcl":
        # In "the set of rules that governs", the clause may describe the noun further back.
        doubt = _LIKELY if sentence.tags[first.first - 1 : first.first] == ["IN"] else 0.0
    elif last.label == "VP":
        doubt = _of_verb_form(sentence, first, last)
    else:
        doubt = _of_determiner(sentence, first)
    return max(doubt, _in_speech(sentence, subject, first, last))


def _of_confusion(sentence: Sentence, at: int) -> float:
    token, before = sentence.tokens[at], _words(sentence, 0, at)
    quoted = sentence.passage.is_quoted(Span(token.start, token.end))
    if token.norm.endswith("'s") and len(token.norm) > 5:
        # It may stand for "is", or for a possessive with its noun left out: "than a dog's".
        compared = not {"than", "like"}.isdisjoint(before[-8:])
        return _PROBABLE if quoted else _LIKELY * compared
    return _LIKELY if at and token.text.istitle() else _POSSIBLE * quoted


def _of_subject(sentence: Sentence, subject: Node, verb: Node) -> float:
    if _is_title(sentence, subject) or _is_subjunctive(sentence, subject, verb):
        return _CERTAIN
    if verb.has("agr", "3sg") and subject.label == "NP":
        # "Burning fuels emits carbon" and "the poet and painter was" only look plural.
        joint = subject.dependents("det") and any(
            not conjunct.dependents("det", "poss") for conjunct in subject.dependents("conj")
        )
        if joint or sentence.tags[subject.first] == "VBG":
            return _LIKELY
    # A name may look plural and be singular, or be a body of people.
    named = subject.token.text[0].isupper() and subject.index > 0
    return _LIKELY if named and not subject.has("kind", "pronoun") else 0.0


def _of_verb_form(sentence: Sentence, auxiliary: Node, verb: Node) -> float:
    """Hardly anyone writes "to going" or "can was", and "all he does is shrug" is right."""
    if auxiliary.token.norm == "to":
        return _PROBABLE if verb.token.norm.endswith("ing") or verb.token.norm == "does" else 0.0
    cleft = auxiliary.token.norm in _FINITE_BE and not _DO.isdisjoint(
        _words(sentence, 0, auxiliary.index)
    )
    preferring = not _PREFERRING.isdisjoint(_words(sentence, auxiliary.index, verb.index + 1))
    misread = preferring or verb.token.norm in _FINITE_BE or (cleft and verb.has("form", "base"))
    return _PROBABLE if misread else 0.0


def _of_determiner(sentence: Sentence, determiner: Node) -> float:
    """Both "one" and "each other" may be pronouns, and in "the a dogs" the fault is another."""
    before, word, after = ("", *_words(sentence, 0, determiner.index + 2), "")[determiner.index :][
        :3
    ]
    if word in ("a", "an") and before in ("a", "an", "the"):
        return _CERTAIN
    if word == "all" and sum(tag in ("VBD", "VBP", "VBZ") for tag in sentence.tags) > 1:
        return _PROBABLE  # "All the cat wants is food."
    return _LIKELY if word == "one" or (word, after) == ("each", "other") else 0.0


def _in_speech(sentence: Sentence, subject: Node | None, first: Node, last: Node) -> float:
    if not sentence.passage.is_quoted(Span(first.token.start, last.token.end)):
        return 0.0
    spoken = subject and subject.has("kind", "pronoun") and last.token.norm in _DIALECT_VERBS
    elisions = (
        word == "ain't" or word.endswith("in'") or (word[0] == "'" and word[1:].isalpha())
        for word in _words(sentence, 0, len(sentence.tokens))
    )
    return _CERTAIN if spoken or any(elisions) else _POSSIBLE


def _is_subjunctive(sentence: Sentence, subject: Node, verb: Node) -> bool:
    """As in "if she were", "as it were", "insist that she go", "God help us", "he need not"."""
    if verb.has("agr", "3sg") or verb.token.norm in ("are", "aren't", "am", "was", "wasn't"):
        return False
    before = sentence.lemmas[max(subject.first - 3, 0) : subject.first]
    if verb.token.norm.startswith("were"):
        idiom = _words(sentence, subject.first - 1, verb.index) == ["as", "it"]
        return idiom or not _SUPPOSING.isdisjoint(before)
    following = sentence.tags[verb.index + 1 : verb.index + 2]
    is_modal = verb.token.norm in ("need", "dare") and following in (["VB"], ["RB"])
    demanded = before[-1:] in (["that"], ["lest"]) and not _DEMANDING.isdisjoint(
        sentence.lemmas[: subject.first]
    )
    return is_modal or demanded or subject.token.norm in _INVOKED


def _is_title(sentence: Sentence, subject: Node) -> bool:
    """A title, or a word that is being spoken of, is singular whatever its own number."""
    head = Span(subject.token.start, subject.token.end)
    if sentence.passage.is_italic(head):
        return not sentence.passage.is_italic(sentence.span)
    return sentence.passage.is_quoted(head) and not sentence.passage.is_quoted(
        Span(head.start, min(subject.span.end + 3, sentence.span.end))
    )


def _words(sentence: Sentence, first: int, stop: int) -> list[str]:
    return [token.norm for token in sentence.tokens[max(first, 0) : stop]]
