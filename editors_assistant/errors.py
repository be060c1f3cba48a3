"""The one kind of exception that users are meant to see."""


class EditorsAssistantError(Exception):
    """The check could not be done. The message names the cause and what to do, in one line."""
