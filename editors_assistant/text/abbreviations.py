"""Abbreviations whose point is part of the word, by how they meet the end of a sentence."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


#: Something always follows these, so their point never ends a sentence.
LEADING = _words(
    "Mr Mrs Ms Mx Messrs Mme Mlle Dr Drs Prof Rev Revd Hon Fr Gen Col Maj Capt Lt Lieut Sgt Cpl "
    "Pvt Adm Cmdr Gov Sen Rep Pres Supt Insp Mt Ft Ste cf Cf vs v viz e.g E.g i.e I.e approx ca"
)

#: These may also stand last in a sentence, where one point does both jobs.
TRAILING = _words(
    "etc al St Jr Sr Esq Inc Ltd Co Corp Bros Dept dept Univ Assn Ave Blvd Rd Govt govt ibid Ibid "
    "cit seq ff eds trans esp incl misc resp lb lbs oz ft yd yds sq hr hrs mph tsp tbsp qt pt wt "
    "yr yrs spp Ph.D Ed.D B.Sc M.Sc D.Phil M.Phil Jan Feb Apr Aug Sep Sept Oct Nov Dec Calif Fla "
    "Tues Thurs Fri Mon Okla Tenn Ariz Colo Conn Mich Minn"
)

#: These are abbreviations only before a figure: "No. 5", but "She said no."
BEFORE_FIGURE = _words(
    "No no Nos nos Fig fig Figs figs Vol vol Vols vols Ch ch Chap chap Sec sec Art art Eq eq Eqs "
    "p pp para Para op Op c b d r fl est ext Tel tel Ref ref Mar Jun Jul Ex ex Pl pl"
)

#: These are abbreviations only where the sentence plainly goes on: "a 6 in. nail".
AFTER_FIGURE = _words("in min mi gal cu cm mm km kg mg ml sec ed edn ver")
