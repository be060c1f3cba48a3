from ea_plugins.fitting.fit import fitted

from editors_assistant.plugin import Constituent


def piece(category, first, stop, cost=0.0, form="finite"):
    features = {"form": (form,)} if category in ("S", "VP") else {}
    return Constituent(category, features, first, stop, cost, faults=0, _edge=0)


def test_the_head_is_chosen_by_class_before_width():
    ranked = [
        piece("S", 0, 2),
        piece("VP", 0, 3),
        piece("NP", 0, 4),
        piece("VP", 0, 5, form="ing"),
        piece("Conj", 0, 6),
    ]
    for at, best in enumerate(ranked):
        assert next(fitted(ranked[at:][::-1], 6)) is best


def test_within_a_class_the_head_is_widest_then_leftmost_then_cheapest():
    ranked = [
        piece("NP", 3, 6, cost=3),
        piece("NP", 0, 2, cost=1),
        piece("PP", 0, 2, cost=2),
        piece("NP", 1, 3),
    ]
    for at, best in enumerate(ranked):
        assert next(fitted(ranked[at:][::-1], 6)) is best


def test_the_rest_is_fitted_outward_with_verb_phrases_last():
    head, noun, mark = piece("S", 3, 8), piece("NP", 1, 3), piece("Colon", 0, 1)
    untensed = piece("VP", 8, 9, form="to")
    candidates = [
        piece("VP", 0, 3),
        piece("NP", 2, 3),
        piece("VP", 8, 10),
        head,
        noun,
        mark,
        untensed,
    ]
    assert list(fitted(candidates, 10)) == [head, noun, mark, untensed]
