"""Preferred terms."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from editors_assistant.internal import PartOfSpeech, Table
from editors_assistant.plugin import Example, Finding, Passage, Token, fold, lexicon, rule

from .glossary import Term, head_offset, terms_in
from .inflection import INFLECTIONS, forms_for, inflected, may_be_many, word_at
from .names import cased, is_in_name, is_joined_to_name, neighbours, opens_sentence
from .phrases import Match, Phrases, bases, require_words
from .surroundings import with_article, with_stop

_COMPOUND_PART = re.compile(r"[^-‐‑/]+")
#: The rarities up to which a word is one that any writer might use, and one that some might.
_EVERYDAY, _IN_USE = 35, 70


@dataclass(frozen=True)
class Entry:
    avoid: tuple[str, ...] = field(default=(), metadata={"help": "The terms that it replaces."})
    pos: tuple[PartOfSpeech, ...] = field(
        default=(), metadata={"help": "Replace them only as this part of speech."}
    )
    note: str = field(default="", metadata={"help": "Advice to add to the message."})


@dataclass(frozen=True)
class Settings:
    prefer: Mapping[str, tuple[Entry | str, ...]] = field(
        default_factory=dict,
        metadata={
            "help": "Each preferred term, with the terms that it replaces.",
            "required-unless": "from",
        },
    )
    from_: tuple[Table, ...] = field(
        default=(),
        metadata={"help": "Spreadsheets with the columns Prefer, Avoid and perhaps Note."},
    )
    except_: tuple[str, ...] = field(
        default=(), metadata={"help": "Phrases, such as names, to leave as they are."}
    )
    inflect: bool = field(default=True, metadata={"help": "Find plurals and verb forms too."})
    safe: bool | None = field(
        default=None,
        metadata={"help": "Whether “ea fix” may make the change. By default, if it only respells."},
    )

    def __post_init__(self) -> None:
        require_words((*self.avoided, *self.except_))

    @cached_property
    def terms(self) -> list[Term]:
        terms = []
        for prefer, items in self.prefer.items():
            for item in items or (Entry(),):
                entry = Entry((item,)) if isinstance(item, str) else item
                terms += [Term(a, prefer, entry.pos, entry.note) for a in entry.avoid or (None,)]
        return [*terms, *terms_in(self.from_, ("prefer", "avoid"))]

    @cached_property
    def preferred(self) -> dict[str, Term]:
        return {term.prefer: term for term in self.terms if term.prefer}

    @cached_property
    def avoided(self) -> dict[str, list[Term]]:
        """The entries for each term to avoid. They differ in their parts of speech."""
        avoided: dict[str, list[Term]] = {}
        for term in self.terms:
            if term.avoid is None:
                continue
            if (other := self.preferred.get(term.avoid)) and not term.pos:
                raise term.error(f"“{term.avoid}” is both preferred and to be replaced.", other)
            for other in avoided.setdefault(term.avoid, []):
                shared = not (term.pos and other.pos) or set(term.pos) & set(other.pos)
                if shared and term.prefer and other.prefer not in (None, term.prefer):
                    cause = f"is to be replaced by both “{other.prefer}” and “{term.prefer}”."
                    raise term.error(f"“{term.avoid}” {cause}", other)
            avoided[term.avoid].append(term)
        for term in self.terms:
            name = term.prefer or ""
            # Listing "U.S." under "US" says nothing against "us", nor a row "A" against "a".
            if (term.avoid or term.place) and name.isupper() and _rarity(name) <= _EVERYDAY:
                continue
            if name != name.lower() and name.lower() not in self.preferred:
                avoided.setdefault(name.lower(), [term])
        return avoided

    @property
    def vocabulary(self) -> list[str]:
        return [word for term in self.preferred for word in term.split()]

    @cached_property
    def phrases(self) -> Phrases:
        wanted = [phrase for phrase in self.avoided if not self._is_inflection(phrase)]
        return Phrases(wanted, self.except_, self.inflect, self.preferred)

    def _is_inflection(self, phrase: str) -> bool:
        """Whether it is found anyway, as "e-mails" is by "e-mail", which keeps it plural."""
        prefer, words = self.avoided[phrase][0].prefer, phrase.split()
        if not (self.inflect and prefer):
            return False
        for index, word in enumerate(words):
            for lemma, tags in bases(fold(word)).items():
                others = self.avoided.get(
                    " ".join([*words[:index], lemma, *words[index + 1 :]]), ()
                )
                if any(other.prefer == prefer and not other.pos for other in others):
                    is_many = tags == ("NNS",) and may_be_many(fold(prefer))
                    return not is_many and any(inflected(prefer, tag) for tag in tags)
        return False


_EMAIL = {"prefer": {"email": ["e-mail"]}}
_IMPACT = {"prefer": {"affect": {"avoid": "impact", "pos": "verb"}}}


@rule(
    "terms",
    level="block",
    settings=Settings,
    examples=[
        Example("Send an e-mail.", "Send an email.", _EMAIL),
        Example("E-mails piled up.", "Emails piled up.", _EMAIL),
        Example("We utilized it.", "We used it.", {"prefer": {"use": ["utilize"]}}),
        Example("The impact impacted us.", "The impact affected us.", _IMPACT),
    ],
)
def terms(passage: Passage, settings: Settings) -> Iterator[Finding]:
    """Use the terms that the house prefers.

    The preferred term takes the capitals and the inflection of the one that it replaces.
    """
    matched = set[Token]()
    for match in settings.phrases.find(passage.tokens):
        matched.update(match.tokens)
        entries = () if match.allowed else settings.avoided[match.phrase]
        if term := next((term for term in entries if term.fits(passage, match)), None):
            yield from _advise(passage, match, term, settings)
    for token in passage.tokens:
        if ("-" in token.norm or "/" in token.norm) and token not in matched:
            yield from _inside_compound(passage, token, settings)


def _advise(passage: Passage, match: Match, term: Term, settings: Settings) -> Iterator[Finding]:
    found = passage.text[match.span.start : match.span.end]
    if term.prefer is None:
        yield Finding(match.span, term.with_note(f"House style avoids “{found}”."))
        return
    opens = opens_sentence(passage, match.span.start)
    forms = _forms(passage, match, term.prefer) if settings.inflect else [term.prefer]
    choices = [cased(form, match.phrase, passage, match.span) for form in forms]
    if "’" in passage.text:
        choices = [choice.replace("'", "’") for choice in choices]
    choices = list(dict.fromkeys(choices))
    if not choices or found in choices:
        return
    # Every word of a heading may have a capital.
    in_name = passage.block.kind != "heading" and is_in_name(passage, match.span)
    lowers = fold(found) == fold(choices[0]) and choices[0].islower() and found.istitle()
    if lowers and in_name:
        return
    doubtful = _is_doubtful(passage, match, term, opens and not in_name, lowers)
    safe = settings.safe
    if safe is None:
        # Without an article, "West" may be somebody's surname.
        has_article = any(
            t.norm in ("the", "a", "an") for t in neighbours(passage, match.span)[0][:1]
        )
        safe = _respells(term.prefer, match.phrase) and (has_article or not lowers)
    span, replacements = with_article(passage, *with_stop(passage, match.span, choices))
    yield Finding(
        span,
        term.with_note(f"House style prefers “{choices[0]}” to “{found}”."),
        replacements,
        safe=safe and len(choices) == 1 and not (doubtful or in_name),
        doubtful=doubtful,
    )


def _is_doubtful(passage: Passage, match: Match, term: Term, opens: bool, lowers: bool) -> bool:
    found, prefer = passage.text[match.span.start : match.span.end], term.prefer or ""
    if found.isupper() and found.title() == prefer and not match.phrase.isupper():
        # "EARTH" may be a shout.
        return _rarity(prefer) <= _IN_USE
    if (term.avoid or term.place) and term.avoid != match.phrase:
        # Only the capitals differ, and the house did not list this form: "turkey" for "Turkey".
        return _rarity(prefer) <= _IN_USE and found[1:].islower()
    if lowers:
        return is_joined_to_name(passage, match.span)
    # Capitals that neither the term nor its place explains suggest a name: "the Labor Party".
    is_capitalised = found.istitle() and match.phrase.islower() and prefer.islower()
    return is_capitalised and not opens and passage.block.kind != "heading"


def _forms(passage: Passage, match: Match, prefer: str) -> list[str]:
    """The term in each inflection that the text may show. The model is asked only if in doubt."""
    forms = [inflected(prefer, tag) for tag in match.tags] if match.tags else [prefer]
    choices = list(dict.fromkeys(filter(None, forms)))
    offset = head_offset(match, "NNS" not in _unmarked(match.tokens[-1]))
    is_unmarked = not match.tags and any(t.start == offset and _unmarked(t) for t in match.tokens)
    is_respelling = fold(prefer) == fold(match.phrase)
    if len(choices) > 1 or prefer.split()[0] == "be" or (is_unmarked and not is_respelling):
        likeliest = forms_for(prefer, *word_at(passage, offset))
        is_base = not match.tags or likeliest != [prefer]
        return list(dict.fromkeys([*likeliest, *choices])) if is_base else choices
    is_noun = any(entry.tag == "NN" for entry in lexicon().entries(fold(prefer.split()[-1])))
    if not choices and match.tags[0] == "NNS" and (is_noun or prefer.endswith("s")):
        # "Advice" has no plural, and "premises" is one already.
        return [prefer]
    return choices


def _unmarked(token: Token) -> list[str]:
    """The inflections that a word has with no ending, as "set" has the past."""
    entries = lexicon().entries(token.norm)
    return [e.tag for e in entries if e.lemma == token.norm and e.tag in INFLECTIONS]


def _inside_compound(passage: Passage, token: Token, settings: Settings) -> Iterator[Finding]:
    """A spelling holds inside "colour-coded", but a choice of word does not in "man-made"."""
    if "." in token.text or "@" in token.text:
        return
    parts = [part.span() for part in _COMPOUND_PART.finditer(token.text)]
    resume = 0
    for index, (start, _) in enumerate(parts):
        for _, end in reversed(parts[index : index + 3]) if start >= resume else ():
            text = token.text[start:end]
            piece = [Token(text, token.start + start, token.start + end, fold(text))]
            if match := next(settings.phrases.find(piece), None):
                for term in () if match.allowed else settings.avoided[match.phrase][:1]:
                    if term.prefer and not term.pos and _respells(term.prefer, match.phrase):
                        for finding in _advise(passage, match, term, settings):
                            yield replace(finding, safe=False)
                resume = end
                break


def _rarity(term: str) -> int:
    """That of its rarest word, in lower case."""
    return max(lexicon().rarity(word) or 100 for word in fold(term).split())


def _respells(term: str, other: str) -> bool:
    """Whether two terms look like spellings of one word, so that the swap cannot change sense."""
    from difflib import SequenceMatcher

    one, two = (re.sub(r"[\W_]", "", text.lower()) for text in (term, other))
    return one == two or SequenceMatcher(None, one, two).ratio() >= 0.8
