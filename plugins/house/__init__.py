"""The house critic: conventions on which publishers differ, each in the form that a house sets."""

from editors_assistant.plugin import Critic, hookimpl

from . import abbreviations, dates, foreign, layout, numbers, punctuation, spelling


@hookimpl
def ea_critics() -> list[Critic]:
    topics = (dates, numbers, abbreviations, foreign, punctuation, spelling, layout)
    rules = [rule for topic in topics for rule in topic.RULES]
    return [Critic("house", "Holds a manuscript to a publisher's conventions.", rules)]
