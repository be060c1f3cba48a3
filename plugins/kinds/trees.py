"""The kind of rule that matches the parse, and the corrections that it makes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from editors_assistant.internal import Word, dependencies
from editors_assistant.plugin import Example, Finding, Sentence, Span, lexicon, rule

from .conditions import choices, finding
from .inflection import DEGREES, forms_for, inflected
from .tree_patterns import MAX_PARTS, Form, Found, Matcher, Pattern

#: The tag of each form, by the first two letters of the word's own tag.
_TAGS: dict[str, dict[str, str]] = {
    "NN": {"singular": "NN", "base": "NN", "plural": "NNS"},
    "JJ": {"base": "JJ", "comparative": "JJR", "superlative": "JJS"},
    "RB": {"base": "RB", "comparative": "RBR", "superlative": "RBS"},
    "VB": {
        "singular": "VBZ",
        "plural": "VBP",
        "base": "VB",
        "past": "VBD",
        "past-participle": "VBN",
        "present-participle": "VBG",
    },
}


@dataclass(frozen=True)
class Change:
    form: Form = field(metadata={"help": "The inflection to give the flagged word."})


@dataclass(frozen=True)
class Settings:
    match: tuple[Pattern, ...] = field(
        metadata={"help": "A word's conditions, and its dependents'. A list gives alternatives."}
    )
    replace: tuple[Change | str, ...] = choices(
        "Replacements for the flagged word, best first: each a text, or such as {form: plural}."
    )
    inflect: bool = field(
        default=True, metadata={"help": "Give the replacement the inflection of what it replaces."}
    )
    safe: bool = field(default=False, metadata={"help": "Whether “ea fix” may make the change."})

    def __post_init__(self) -> None:
        if not self.match or Pattern() in self.match:
            raise ValueError("A pattern needs a condition, such as {word: data}.")
        if sum(pattern.size for pattern in self.match) > MAX_PARTS:
            raise ValueError(f"A pattern may have at most {MAX_PARTS} parts.")


_DATA = {"match": {"form": "singular", "subj": "data"}, "replace": {"form": "plural"}}
_NO_AGENT = {"match": {"voice": "passive", "without": "agent"}}


@rule(
    "tree",
    needs="tree",
    settings=Settings,
    examples=[
        Example("The data from Peru has arrived.", "The data from Peru have arrived.", _DATA),
        Example("The vase was broken.", "The vase was broken by the cat.", _NO_AGENT),
    ],
)
def tree(sentence: Sentence, settings: Settings) -> Iterator[Finding]:
    """Change whatever matches one of the house's patterns over the parse.

    Such a pattern finds a verb's subject or object however far off it stands.
    “ea parse --format pattern” shows a sentence in a pattern's terms.
    """
    patterns = [pattern for pattern in settings.match if pattern.could_match(sentence)]
    if not patterns:
        return
    matcher = Matcher()
    matches = {
        word: found
        for word in dependencies(sentence)
        if word.token.is_word and (found := matcher.first(patterns, [word]))
    }
    for word, found in matches.items():
        # "Has been seen" is one verb, though each of its words has the subject.
        if not (word.relation == "aux" and word.head in matches):
            yield from filter(None, [_finding(sentence, settings, found)])


def _finding(sentence: Sentence, settings: Settings, found: Found) -> Finding | None:
    flagged = {word for pattern, word in found if pattern.flag} or {found[0][1]}
    span = Span(min(w.token.start for w in flagged), max(w.token.end for w in flagged))
    head = next(word for _, word in found if word in flagged)
    patterns = [pattern for pattern, word in found if word is head]
    inflects = settings.inflect and all(p.takes_any_form(head.lemma) for p in patterns)
    texts: list[str] = []
    sure: list[bool] = []
    for item in settings.replace:
        if isinstance(item, Change):
            before = sentence.slice(Span(span.start, head.token.start))
            after = sentence.slice(Span(head.token.end, span.end))
            forms = [before + form + after for form in _changed(head, item.form)]
        else:
            is_fixed = len(flagged) == 1 and any(pattern.is_only(item) for pattern in patterns)
            forms = forms_for(item, sentence, head.index) if inflects and not is_fixed else [item]
        texts += forms or ([item] if isinstance(item, str) else [])
        sure.append(len(forms) == 1)
    others = {Span(w.token.start, w.token.end) for _, w in found if w not in flagged}
    return finding(sentence, span, texts, settings.safe and sure[:1] == [True], sorted(others))


def _changed(word: Word, form: Form) -> list[str]:
    """The word in another inflection: none if it has no such form, and two if either may do."""
    text = word.token.norm
    stem = text.removesuffix("n't")
    if "'" in stem:
        return []
    tags = _TAGS.get(word.tag[:2], {})
    forms: Sequence[str | None]
    if word.tag == "VBD" and form in ("singular", "plural"):
        forms = [("was" if form == "singular" else "were") if word.lemma == "be" else stem]
    elif word.lemma == "be" and form == "past":
        forms = ["was", "were"] if "plural" not in word.forms else ["were"]
        forms = forms[:1] if "singular" in word.forms else forms
    elif tags.get(form) in DEGREES:
        forms = [inflected(word.lemma, tags[form])]
    else:
        wanted = _present(word) if form == "present" and "past" in tags else [tags.get(form)]
        forms = [tag and lexicon().reinflect(stem, word.tag, tag) for tag in wanted]
    written = [each + text[len(stem) :] for each in forms if each]
    return [each.replace("'", "’") if "’" in word.token.text else each for each in written]


def _present(verb: Word) -> Sequence[str | None]:
    """The tags of the present tense, the one that agrees with the subject first."""
    is_plural = any(
        "plural" in subject.forms
        or "conj" in subject.dependents
        or subject.lemma in ("i", "we", "you", "they")
        for subject in verb.dependents.get("subj", ())
    )
    return ["VBP", "VBZ"] if is_plural else ["VBZ", "VBP"]
