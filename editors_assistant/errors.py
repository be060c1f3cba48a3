"""The one kind of exception that users are meant to see."""


class EditorsAssistantError(Exception):
    """The check could not be done. The message names the cause and what to do, in one line."""


def describe(error: BaseException) -> str:
    """An exception in one line, to go inside a sentence."""
    text = " ".join(str(error).split()).rstrip(".")
    if isinstance(error, EditorsAssistantError):
        return text
    return f"{type(error).__name__}: {text}" if text else type(error).__name__
