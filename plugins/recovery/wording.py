"""The faults that this critic finds, with their rules and what an editor is told of each."""

from __future__ import annotations

from enum import Enum
from functools import partial

from editors_assistant.internal import Edit, Proposal
from editors_assistant.plugin import Sentence

#: The model's name for a word that it cannot guess, and a word to parse in its place.
STAND_INS = {"verb": "made", "noun": "part"}
_KINDS = {word: f"A {kind}" for kind, word in STAND_INS.items()}


class Fault(Enum):
    MISSING_WORD = "grammar.missing-word", "A word seems to be missing {where}, probably “{new}”."
    MISSING_KIND = "grammar.missing-word", "{Kind} seems to be missing {where}."
    EXTRA_WORD = (
        "grammar.extra-word",
        "“{word}” seems to be a word too many in “{phrase}”. Delete it.",
    )
    DOUBLED_WORD = "grammar.doubled-word", "“{word}” is typed twice. Delete one."
    DOUBLE_FUNCTION = (
        "grammar.double-function",
        "Two words do the same job in “{phrase}”. Delete “{word}”.",
    )
    SLIP = "grammar.wrong-word", "“{word}” does not fit here. It is probably a slip for “{new}”."
    WRONG_KIND = "grammar.wrong-word", "“{word}” does not fit here. {Kind} is wanted."
    LIST_COMMA = (
        "punctuation.list-comma",
        "The items of this list run together. Put a comma {where}.",
    )
    UNPAIRED_COMMA = (
        "punctuation.unpaired-comma",
        "An aside needs a comma at each end. Put one {where}.",
    )

    def __init__(self, rule: str, template: str) -> None:
        self.rule, self.template = rule, template

    @property
    def is_unnamed(self) -> bool:
        """Whether only the kind of word that is wanted can be told."""
        return "{Kind}" in self.template

    def message(self, sentence: Sentence, edit: Edit) -> str:
        tokens = sentence.tokens
        before = next((token for token in reversed(tokens[: edit.at]) if token.is_word), None)
        after = next((token for token in tokens[edit.at :] if token.is_word), None)
        if before and after:
            where = f"between “{before.text}” and “{after.text}”"
        else:
            where = f"after “{before.text}”" if before else f"before “{(after or tokens[0]).text}”"
        return self.template.format(
            word="" if edit.inserts else tokens[edit.at].text,
            new=edit.written(tokens, sentence.passage.text),
            phrase=sentence.slice(edit.span(tokens)),
            where=where,
            Kind=_KINDS.get(edit.word, f"A word like “{edit.word}”"),
        )

    def proposal(
        self, sentence: Sentence, edit: Edit, name: str, price: float, **facts: float
    ) -> Proposal:
        explain = partial(self.message, sentence, edit)
        return Proposal(self.rule, edit, name, price, explain, facts, stands_in=self.is_unnamed)
