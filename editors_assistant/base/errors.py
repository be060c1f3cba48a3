"""The one kind of exception that users are meant to see."""


class EditorsAssistantError(Exception):
    """The check could not be done. The message names the cause and what to do, in one line."""


def describe(error: BaseException) -> str:
    """An exception in one line, to go inside a sentence."""
    text = " ".join(str(error).split()).rstrip(".")
    if isinstance(error, EditorsAssistantError):
        return text
    return f"{type(error).__name__}: {text}" if text else type(error).__name__


def explain(error: Exception) -> str:
    """Any failure, as a sentence for the user."""
    if isinstance(error, EditorsAssistantError):
        return str(error)
    if isinstance(error, MemoryError):
        return "There is not enough memory. Check fewer files at a time, or use --jobs 1."
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}." if error.filename else f"{error.strerror}."
    return (
        f"ea has a fault ({type(error).__name__}: {error}). "
        "Set EA_TRACEBACK=1 for the details, and please report it."
    )
