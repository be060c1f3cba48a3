"""Wrong forms that the model suspects where the grammar sees no clash.

A broad grammar finds some reading for "a user-define type" and "it has multiple part".
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from editors_assistant.internal import Edit, Proposal, plural_of
from editors_assistant.plugin import Chart, Sentence, lexicon

from .exceptions import has_either_number, is_dialect, is_no_complement
from .hypotheses import other_forms, owners

_MESSAGES = {
    "agree": "“{word}” does not seem to agree with its subject. Change it to “{new}”.",
    "number": "“{word}” seems to have the wrong number here. Change it to “{new}”.",
    "plural": "“{word}” reads as a plural here, which takes no apostrophe: “{new}”.",
    "'s": "“{word}” reads as a possessive here, which needs an apostrophe: “{new}”.",
    **dict.fromkeys(
        ("VB", "VBN", "VBG", "VBD"),
        "The verb “{word}” seems to be in the wrong form here. Change it to “{new}”.",
    ),
}
_MESSAGES["s'"] = _MESSAGES["'s"]
_CONFUSED = "“{word}” does not fit here. It is probably a slip for “{new}”."


def unparsed_forms(sentence: Sentence, chart: Chart) -> Iterator[Proposal]:
    """Each is reported by the package that lists its edit, so a grammar without one makes none."""
    for at, name, price in sentence.suspects.edits:
        is_form = name in _MESSAGES or chart.grammar.confuses(sentence.tokens[at].norm, name[1:])
        rule = chart.grammar.mender(name) if is_form else None
        if rule is None or not sentence.is_plain_word(at) or is_dialect(sentence, at):
            continue
        if name == "agree" and _takes_either(sentence, chart, at):
            continue
        if name in ("VB", "VBN") and is_no_complement(sentence, at):
            continue
        for new in _forms(sentence, chart, at, name):
            edit = Edit(at, new)
            yield Proposal(rule, edit, name, price, partial(_message, sentence, edit, name))


def _takes_either(sentence: Sentence, chart: Chart, verb: int) -> bool:
    """Whether a verb's subject may be singular or plural, like "team" and "deer"."""
    prices = sentence.prices
    subjects = (at for at, relation in enumerate(prices.best_relations) if relation == "subj")
    return any(
        has_either_number(sentence, chart, at) for at in subjects if not prices.arcs[at, verb]
    )


def _forms(sentence: Sentence, chart: Chart, at: int, name: str) -> list[str]:
    old = sentence.tokens[at].norm
    if name[0] == "=":
        return [name[1:]] if name[1:] != old else []
    if name == "plural":
        new = plural_of(old[:-2]) if old.endswith("'s") else None
    elif name == "VBD":
        tags = [entry.tag for entry in lexicon().entries(old) if entry.tag in ("VB", "VBZ")]
        new = lexicon().reinflect(old, tags[0], "VBD") if tags else None
    else:
        forms = [*other_forms(sentence, chart, at), *owners(old).items()]
        return [new for new, edit in forms if edit == name and new != "am"]
    return [new] if new and new != old else []


def _message(sentence: Sentence, edit: Edit, name: str) -> str:
    new = edit.written(sentence.tokens, sentence.passage.text)
    return _MESSAGES.get(name, _CONFUSED).format(word=sentence.tokens[edit.at].text, new=new)
