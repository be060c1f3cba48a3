import numpy as np
import pytest

from editors_assistant.model import _kernels


@pytest.mark.parametrize(("size", "highest"), [(1, 2**32), (5000, 2**32), (300, 1000)])
def test_a_hash_is_found_however_the_table_is_spread(size, highest):
    chance = np.random.default_rng(size)
    keys = np.unique(chance.integers(0, highest, size, dtype=np.uint32))
    codes = chance.integers(1, 256, len(keys), dtype=np.uint8)
    known = dict(zip(keys.tolist(), codes.tolist(), strict=True))
    asked = np.concatenate([keys, keys + 1, keys - 1, np.array([0, 2**32 - 1], np.uint32)])
    found = np.empty(len(asked), np.uint8)
    _kernels.Counts(keys, codes).fill(asked, found)
    assert found.tolist() == [known.get(key, 0) for key in asked.tolist()]


def test_prices_under_a_limit_leave_out_the_first_column():
    prices = np.array([[0, 3, 4], [0, -1, 1.5], [0, 2, 0.5]], np.float32)
    found = _kernels.under(prices, [3.0, -1.0, 0.5], ["keep", "a", "b"], 2)
    assert found == [(1, "a", -1), (1, "b", 1.5), (2, "b", 0.5)]


@pytest.mark.parametrize("width", [2, 9, 30])
def test_scores_become_prices_against_the_first_column(width):
    scores = np.random.default_rng(width).normal(size=(40, 32)).astype(np.float32)[:, :width]
    expected = scores[:, :1] - scores
    assert _kernels.to_prices(scores) == expected[:, 1:].min(axis=1).tolist()
    assert (scores == expected).all()
