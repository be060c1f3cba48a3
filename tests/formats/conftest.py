import pytest

from editors_assistant.base.document import Span
from editors_assistant.formats.builtin import ea_readers
from editors_assistant.formats.edits import source_replacement

READERS = {reader.name: reader for reader in ea_readers()}


def _read(format, source):
    data = source if isinstance(source, bytes) else source.encode()
    return READERS[format].read("book", data, None)


@pytest.fixture(scope="session")
def read():
    return _read


@pytest.fixture(scope="session")
def prose():
    """The text of each block, with □ for opaque matter."""
    return lambda *file: [block.text.replace("\ufffc", "□") for block in _read(*file).blocks]


@pytest.fixture(scope="session")
def outline():
    return lambda *file: [(block.kind, block.level, block.text) for block in _read(*file).blocks]


@pytest.fixture(scope="session")
def italics():
    return lambda *file: [b.text[s:e] for b in _read(*file).blocks for s, e in b.italics]


@pytest.fixture(scope="session")
def correct():
    """The source after some prose is replaced, or None if that is refused."""

    def corrected(format, source, old, new):
        document = _read(format, source)
        block = next(block for block in document.blocks if old in block.text)
        span = Span(block.text.index(old), block.text.index(old) + len(old))
        replacement = source_replacement(document, block, span, new)
        start, end = block.to_source(span)
        return None if replacement is None else source[:start] + replacement + source[end:]

    return corrected
