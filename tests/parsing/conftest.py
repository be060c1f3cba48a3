import textwrap

import numpy as np
import pytest

from editors_assistant.model.labels import RELATIONS, TAGS
from editors_assistant.model.prices import Prices
from editors_assistant.parsing.notation import read_grammar
from editors_assistant.parsing.parser import Parser
from editors_assistant.text.tokens import tokenise


@pytest.fixture
def grammar(tmp_path):
    def read(text):
        path = tmp_path / "toy.patr"
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return read_grammar([path])

    return read


@pytest.fixture
def charts(grammar):
    """Makes a function that parses with a grammar alone: the model prices nothing."""

    def compile_grammar(text, level=9):
        parser = Parser(grammar(text), level)

        def parse(sentence, arc=0):
            tokens = tokenise(sentence)
            widths = (len(TAGS), len(RELATIONS), len(tokens))
            tables = [np.zeros((len(tokens), width), dtype=np.float32) for width in widths]
            tables[2] += arc
            return parser.parse(tokens, Prices(*tables))

        return parse

    return compile_grammar
