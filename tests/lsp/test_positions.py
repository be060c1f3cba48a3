import random

import pytest
from lsprotocol.types import Position

from editors_assistant.lsp.positions import Positions


@pytest.mark.parametrize(("encoding", "character"), [("utf-8", 7), ("utf-16", 4), ("utf-32", 3)])
def test_characters_count_in_the_agreed_units(encoding, character):
    assert Positions("x\r\né😀 y", encoding).position(6) == Position(1, character)


def test_only_the_protocols_line_ends_end_a_line():
    assert Positions("a\fb\u2028c\x85d\re").position(6) == Position(0, 6)
    assert Positions("a\rb\r\nc\nd").position(7) == Position(3, 0)


def test_a_position_past_the_end_means_the_end():
    positions = Positions("ab\r\ncd")
    assert positions.offset(Position(0, 99)) == 2
    assert positions.offset(Position(9, 0)) == 6


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-32"])
def test_offsets_survive_the_round_trip(encoding):
    chance = random.Random(1)
    for _ in range(100):
        text = "".join(chance.choices(["a", "é", "😀", "\ud800", "\n", "\r", "\r\n", "\f"], k=20))
        positions = Positions(text, encoding)
        for offset in range(len(text) + 1):
            if text[offset - 1 : offset + 1] != "\r\n":
                assert positions.offset(positions.position(offset)) == offset
