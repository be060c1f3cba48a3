from itertools import pairwise

import numpy as np

from editors_assistant.model.network import network
from editors_assistant.model.pairs import pair_keys, pairs, word_hash
from editors_assistant.plugin import pair_count


def price(*sentences, longest=250):
    return network().price([sentence.split() for sentence in sentences], longest)


def test_tags_and_heads_follow_the_context():
    (prices,) = price("The watch can watch them .")
    assert prices.best_tags == ["DT", "NN", "MD", "VB", "PRP", "PUNCT"]
    assert prices.arcs.argmin(axis=1).tolist()[:5] == [1, 2, 2, 2, 3]


def test_a_repair_is_cheap_only_where_it_is_needed():
    wrong, right = price("She wants go home .", "She wants to go home .")
    assert wrong.gap_price(2, "+to") < 0 < right.gap_price(2, "+to")
    assert wrong.edit_price(0, "=zebra") is None


def test_a_sentence_is_priced_alike_in_any_company():
    (alone,) = price("The ferry was late .")
    _, among, _ = price("Yes .", "The ferry was late .", "It rained on the hills all day long .")
    np.testing.assert_allclose(alone.tags, among.tags, atol=1e-3)
    np.testing.assert_allclose(alone.arcs, among.arcs, atol=1e-3)


def test_an_overlong_sentence_is_tagged_in_parts():
    (prices,) = price("the dog barked " * 4, longest=3)
    assert prices.best_tags == ["DT", "NN", "VBD"] * 4


def test_pair_counts_tell_usual_from_odd():
    assert pair_count("of", "the") > 1000 * pair_count("the", "of") > 0
    assert pair_count("well", "known", hyphenated=True) > pair_count("the", "dog", hyphenated=True)


def test_one_pair_is_counted_as_a_batch_of_them_is():
    words = ["of", "the", "1914", "war", "zzzz"]
    hashes = np.array([word_hash(word) for word in words], dtype=np.uint32)
    together = pairs().lookup(pair_keys(hashes[:-1], hashes[1:]))
    assert [pair_count(*pair) for pair in pairwise(words)] == together.astype(int).tolist()
    assert together[0] > together[-1] == 0
