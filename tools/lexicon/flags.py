"""Countability, verb frames and selected prepositions."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from . import classes
from .lexemes import Evidence, Lexeme
from .prose import Prose
from .sources import Key

_PERSON_TOPIC = 18
_BEFORE_BARE = ("of", "with", "without", "for")
#: WordNet's numbered sentence frames.
_FRAMES = {
    "intransitive": {1, 2, 3, 4, 12, 13, 22, 23, 27},
    "transitive": {5, 8, 9, 10, 11, 14, 15, 16, 17, 18, 19, 20, 21, 30, 31},
    "ditransitive": {14},
    "predicative": {6, 7},
    "that": {26, 34},
    "to-infinitive": {28},
    "object-infinitive": {24},
    "bare-infinitive": {25, 32},
    "gerund": {33},
    "wh": {29},
}
_ERG_CLASSES = {"n": "NN", "v": "VB", "aj": "JJ"}
_ERG_COUNTABILITY = {"c": ["count"], "m": ["mass"], "mc": ["count", "mass"]}


def add_erg_flags(
    lexemes: Mapping[Key, Lexeme],
    entries: Iterable[tuple[str, str, list[str]]],
    countability: Iterable[tuple[str, str]],
) -> None:
    for stem, lexical_type, selected in entries:
        kind, complements, note = [*lexical_type.split("_", 2), "", ""][:3]
        if lexeme := lexemes.get((stem, _ERG_CLASSES.get(kind, ""))):
            lexeme.flags.update(_complement_flags(kind, complements, note, selected))
            if kind == "n" and "-pl" not in note:
                lexeme.flags.update(_ERG_COUNTABILITY.get(note.partition("-")[0], ()))
    for stem, flag in countability:
        if lexeme := lexemes.get((stem, "NN")):
            lexeme.flags.add(flag)


def _complement_flags(kind: str, complements: str, note: str, selected: list[str]) -> Iterator[str]:
    """An ERG type lists its complements, starring the optional ones: v_np*-pp_to_le."""
    parts = complements.replace("*", "").split("-")
    notes = note.split("-")
    if "p" in parts and selected:
        yield f"particle:{selected[0]}"
        selected = selected[1:]
    if "pp" in parts:
        named = [word for word in notes if word in ("of", "to", "for", "in", "as", "from")]
        yield from (f"prep:{word}" for word in selected or named)
    if "cp" in parts:
        if "inf" in notes:
            yield "to-infinitive"
        if "only" not in notes:
            yield "that"
        if kind == "v" and (not note or "q" in notes):
            yield "wh"
    if "vp" in parts:
        if "prp" in notes or "from" in notes:
            yield "gerund"
        elif "bse" in notes:
            yield "bare-infinitive"
        else:
            yield "object-infinitive" if "np" in parts else "to-infinitive"
    if kind != "v" or "p" in parts:
        return
    if "np" in parts:
        yield "ditransitive" if parts.count("np") == 2 else "transitive"
    if parts[0] in ("ap", "prd"):
        yield "predicative"
    if complements in ("-", "np*") or parts[0] == "pp":
        yield "intransitive"


def add_other_flags(lexemes: dict[Key, Lexeme], evidence: Evidence, prose: Prose) -> None:
    for (lemma, tag), lexeme in lexemes.items():
        senses = evidence.senses.get((lemma, tag), [])
        if tag == "VB":
            # A rare sense would give nearly every verb every frame.
            frames = set().union(*(s.frames for i, s in enumerate(senses) if i < 2 or s.uses))
            lexeme.flags.update(flag for flag, numbers in _FRAMES.items() if frames & numbers)
            if lemma in classes.GERUND_ONLY.split():
                lexeme.flags = (lexeme.flags | {"gerund"}) - {"to-infinitive"}
            if not lexeme.flags:
                lexeme.flags.update(("transitive", "intransitive"))
        elif tag == "NN":
            if senses and senses[0].topic == _PERSON_TOPIC:
                lexeme.flags.add("person")
            if lexeme.forms.get("NNS", [""])[0] == lemma:
                lexeme.flags.add("invariant")
            _settle_countability(lemma, lexeme, prose, is_verb=(lemma, "VB") in lexemes)
    for flag, words in classes.NOUN_FLAGS.items():
        for word in words.split():
            lexemes.setdefault((word, "NN"), Lexeme(flags={"count"})).flags.add(flag)
    for word in classes.NOUN_FLAGS["invariant"].split():
        lexemes[word, "NN"].forms["NNS"] = [word, *lexemes[word, "NN"].forms.get("NNS", ())]
        lexemes[word, "NN"].flags.add("count")
    # It stands bare as the plural of "person", which looks like the use of a mass noun.
    lexemes["people", "NN"].flags.discard("mass")
    for word in classes.NOUN_FLAGS["plural-only"].split():
        lexemes[word, "NN"].flags.add("count")


def _settle_countability(lemma: str, lexeme: Lexeme, prose: Prose, *, is_verb: bool) -> None:
    """A mass noun often stands bare after a preposition; a count noun has "a" and a plural."""
    alone = prose.alone_after
    bare = sum(alone[word, lemma] for word in (*_BEFORE_BARE, "much"))
    counted = alone["a", lemma] + alone["an", lemma]
    plurals = lexeme.forms.get("NNS", [])
    flags = lexeme.flags
    if bare >= 4 and bare >= counted * (1.5 if "count" in flags else 0.7):
        flags.add("mass")
    if not plurals:
        if "-" in lemma and "mass" not in flags:
            flags.add("count")
        elif counted <= bare or "count" not in flags:
            flags.add("mass")
            flags.discard("count")
        return
    # Counted after a preposition or quantifier, since "researches" is also a verb.
    plural = sum(alone[word, plurals[0]] for word in (*_BEFORE_BARE, "many", "these", "several"))
    is_common = not is_verb and prose.words[plurals[0]] > prose.words[lemma] / 40
    if "mass" not in flags or is_common or plural > (bare + counted) / 25 or counted > bare / 6:
        flags.add("count")
    elif plural < bare / 60 and counted < bare / 20:
        flags.discard("count")
