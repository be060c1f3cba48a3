"""A sentence in the terms of a rule base's patterns, for `ea parse` and `ea test`."""

from __future__ import annotations

import json
from collections.abc import Iterator

from ..analysis.dependencies import Word, dependencies, part_of_speech
from ..analysis.passage import Sentence
from .wording import printable


def in_pattern_terms(sentence: Sentence, is_flat: bool = False) -> Iterator[str]:
    """The sentence, and then each word under the one that it depends on or, if flat, in order."""
    yield printable(sentence.text)
    if is_flat:
        for token, lemma, tag in zip(sentence.tokens, sentence.lemmas, sentence.tags, strict=True):
            yield f"- {_mapping(_as_token(token.text, lemma, tag))}"
        return
    roots = [word for word in dependencies(sentence) if word.head is None]
    waiting = [(root, "match", 0, True) for root in reversed(roots)]
    while waiting:
        word, relation, depth, is_own = waiting.pop()
        line = f"{'  ' * depth}{relation}: {_mapping(_as_word(word))}"
        yield line if is_own else f"{line}  # shared"
        below = [
            (other, name, depth + 1, other.head is word and other.relation == name)
            for name, others in (word.dependents.items() if is_own else ())
            for other in others
            if name not in ("punct", "vcomp")
        ]
        waiting += sorted(below, key=lambda entry: -entry[0].index)


def _as_token(text: str, lemma: str, tag: str) -> dict[str, str | None]:
    pos = part_of_speech(tag)
    tag = tag.partition("+")[0]
    return {
        "word": _quoted(text),
        "lemma": _quoted(lemma),
        "pos": pos,
        "tag": tag if tag[:1].isalpha() else None,
    }


def _as_word(word: Word) -> dict[str, str | None]:
    forms = ", ".join(word.forms)
    return _as_token(word.token.text, word.lemma, word.tag) | {
        "form": f"[{forms}]" if len(word.forms) > 1 else forms,
        "voice": word.voice,
    }


def _mapping(conditions: dict[str, str | None]) -> str:
    return "{" + ", ".join(f"{key}: {value}" for key, value in conditions.items() if value) + "}"


def _quoted(text: str) -> str:
    return text if text.isalnum() else printable(json.dumps(text, ensure_ascii=False))
