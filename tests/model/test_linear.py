import numpy as np
import pytest

from editors_assistant.model import _kernels, linear
from editors_assistant.model.network import Network, network

needs_avx2 = pytest.mark.skipif(not _kernels.HAS_PRODUCTS, reason="needs Linux and AVX2")


@needs_avx2
@pytest.mark.parametrize("rows", [1, 2, 5, 6, 7, 41])
@pytest.mark.parametrize(("width", "size"), [(16, 8), (342, 160), (5, 1024)])
def test_integers_give_what_floats_do(rows, width, size):
    chance = np.random.default_rng(rows)
    weights, bias, inputs = (
        chance.normal(size=shape).astype(np.float32)
        for shape in ((width, size), width, (rows, size))
    )
    np.testing.assert_allclose(
        linear.InIntegers(weights, bias)(inputs),
        linear.in_floats(weights, bias)(inputs),
        atol=1e-4 * size,
    )


@needs_avx2
def test_no_sum_overflows_however_the_numbers_lie():
    rows = np.array([np.ones(1024), -np.ones(1024), np.eye(1024)[0] * 1e4, np.zeros(1024)])
    rows = rows.astype(np.float32)
    products = linear.InIntegers(rows, np.zeros(4, np.float32))(rows)
    np.testing.assert_allclose(products, rows @ rows.T, rtol=1e-3)


@needs_avx2
def test_inputs_of_another_width_are_refused():
    layer = linear.InIntegers(np.ones((16, 8), np.float32), np.ones(16, np.float32))
    with pytest.raises(ValueError, match="not of one layer"):
        layer(np.ones((1, 16), np.float32))


def test_a_processor_without_avx2_reads_a_sentence_alike(monkeypatch):
    words = ["The keys to the shed is missing .".split()]
    (usual,) = network().price(words, 250)
    monkeypatch.setattr(_kernels, "HAS_PRODUCTS", False)
    (plain,) = Network().price(words, 250)
    assert plain.best_tags == usual.best_tags
    assert plain.edit_price(5, "agree") == pytest.approx(usual.edit_price(5, "agree"), abs=0.05)
