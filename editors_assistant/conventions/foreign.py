"""Foreign words and phrases that turn up in English prose."""

#: English dictionaries list these, and most houses leave them in roman.
NATURALISED = (
    "a priori, a posteriori, ad hoc, ad infinitum, ad nauseam, avant-garde, bona fide, "
    "carte blanche, cul-de-sac, de facto, de jure, déjà vu, en masse, en route, et al., faux pas, "
    "habeas corpus, in situ, in vitro, in vivo, laissez-faire, per annum, per capita, per se, "
    "post-mortem, pro rata, quid pro quo, status quo, vice versa, vis-à-vis"
)
#: These are still felt to be foreign.
FOREIGN = (
    "amour propre, ancien régime, arrière-pensée, au fond, bête noire, bien pensant, ceteris "
    "paribus, comme il faut, de haut en bas, entre nous, fait accompli, faute de mieux, fin de "
    "siècle, gemütlich, hors de combat, idée fixe, in medias res, inter alia, joie de vivre, "
    "longue durée, mauvais quart d’heure, mot juste, mutatis mutandis, nom de guerre, pari passu, "
    "pièce de résistance, primus inter pares, raison d’être, sine qua non, soi-disant, sotto voce, "
    "sub rosa, sui generis, tout court, trompe l’oeil, weltanschauung, weltschmerz"
)
#: Words that keep their accents in careful English, and are no other word without them.
ACCENTED = (
    "à la carte, à la mode, après-ski, attaché case, bête noire, blasé, café, canapé, cliché, "
    "clichéd, communiqué, consommé, coup d’état, crèche, crème brûlée, déjà vu, détente, "
    "doppelgänger, éclair, émigré, entrée, façade, fiancé, fiancée, fin de siècle, flambé, "
    "ingénue, jalapeño, ménage, mêlée, naïve, naïveté, papier-mâché, passé, pièce de résistance, "
    "piñata, précis, protégé, protégée, purée, raison d’être, risqué, sauté, sautéed, séance, "
    "señor, señora, soirée, soufflé, tête-à-tête, touché, vis-à-vis"
)
