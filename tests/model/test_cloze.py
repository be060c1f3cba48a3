import random

import pytest

from editors_assistant.model import linear
from editors_assistant.model.cloze import Cloze, cloze
from editors_assistant.model.misfits import with_misfits
from editors_assistant.model.network import network
from editors_assistant.model.prices import Suspects


def read(text):
    return cloze().read([text.split()])[0]


def test_a_gap_is_filled_only_where_a_word_is_missing():
    wrong, right = read("We asked them wait outside ."), read("We asked them to wait outside .")
    assert wrong.guesses(6, 1) == ["to"]
    assert wrong.chance(6, "to") > wrong.chance(6, "")
    assert right.chance(6, "to") < right.chance(6, "")


def test_the_word_that_was_meant_fits_better_than_its_lookalike():
    blanks = read("He poured a glass of wire for each guest .")
    assert blanks.chance(11, "wine") > blanks.chance(11, "wire")
    assert blanks.chances(11, ("wine", "")) == pytest.approx(
        [blanks.chance(11, "wine"), blanks.chance(11, "")], abs=1e-3
    )


def test_a_blank_is_read_without_its_word_and_alike_in_any_company():
    chance, pool = (
        random.Random(4),
        "the a mill stood by weir and old , ran of Ruth 12 zzyx".split(),
    )
    for _ in range(20):
        words = chance.choices(pool, k=chance.randint(1, 12))
        at = chance.randrange(len(words))
        changed = [*words[:at], "lantern", *words[at + 1 :]]
        other = chance.choices(pool, k=chance.randint(1, 12))
        _, among = cloze().read([other, changed])
        [alone] = cloze().read([words])
        assert among.fit(2 * at + 1, "mill") == pytest.approx(
            alone.fit(2 * at + 1, "mill"), abs=0.01
        )
        if at + 1 < len(words):
            assert among.fit(2 * at + 2, "mill") != alone.fit(2 * at + 2, "mill")


def test_floats_give_what_integers_do(monkeypatch):
    words = "The ferry was late again .".split()
    [usual] = cloze().read([words])
    monkeypatch.setattr(linear._kernels, "HAS_PRODUCTS", False)
    [in_floats] = Cloze().read([words])
    for place in range(2 * len(words) + 1):
        assert in_floats.fit(place, "boat") == pytest.approx(usual.fit(place, "boat"), abs=0.05)


def test_a_misfit_is_suspected_and_a_sound_word_is_not():
    def suspected(text):
        words = text.split()
        [prices] = network().price([words], 250)
        found = with_misfits(Suspects((), ()), text.lower().split(), prices, read(text))
        return [(words[at], name) for at, name, _ in found.edits]

    assert ("wire", "lookalike") in suspected("He drank a glass of red wire with his dinner .")
    assert not suspected("He drank a glass of red wine with his dinner .")
