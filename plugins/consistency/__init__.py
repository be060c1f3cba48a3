"""The consistency critic: where the house has no preference, a manuscript keeps to its own."""

from editors_assistant.plugin import Critic, hookimpl

from . import abbreviations, forms, references, words


@hookimpl
def ea_critics() -> list[Critic]:
    rules = [*words.RULES, *forms.RULES, *abbreviations.RULES, *references.RULES]
    return [Critic("consistency", "Finds what a manuscript writes in more than one way.", rules)]
