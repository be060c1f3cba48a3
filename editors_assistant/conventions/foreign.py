"""Foreign words and phrases that turn up in English prose."""

#: English dictionaries list these, and most houses leave them in roman.
_NATURALISED = (
    "a priori, a posteriori, ad hoc, ad infinitum, ad nauseam, avant-garde, bona fide, "
    "carte blanche, cul-de-sac, de facto, de jure, déjà vu, en masse, en route, et al., faux pas, "
    "habeas corpus, in situ, in vitro, in vivo, laissez-faire, per annum, per capita, per se, "
    "post-mortem, pro rata, quid pro quo, status quo, vice versa, vis-à-vis"
)
#: These are still felt to be foreign.
_FOREIGN = (
    "amour propre, ancien régime, arrière-pensée, au fond, bête noire, bien pensant, ceteris "
    "paribus, comme il faut, de haut en bas, entre nous, fait accompli, faute de mieux, fin de "
    "siècle, gemütlich, hors de combat, idée fixe, in medias res, inter alia, joie de vivre, "
    "longue durée, mauvais quart d’heure, mot juste, mutatis mutandis, nom de guerre, pari passu, "
    "pièce de résistance, primus inter pares, raison d’être, sine qua non, soi-disant, sotto voce, "
    "sub rosa, sui generis, tout court, trompe l’oeil, weltanschauung, weltschmerz"
)


def foreign_phrases() -> dict[str, bool]:
    """Common borrowed phrases, each with whether it is still felt to be foreign."""
    naturalised = dict.fromkeys(_NATURALISED.split(", "), False)
    return naturalised | dict.fromkeys(_FOREIGN.split(", "), True)
