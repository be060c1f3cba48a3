"""The closed classes, and the small open ones that no source marks."""

FUNCTION_WORDS = {
    "DT": "a all an another any both each either every half neither no some that the these this "
    "those",
    "PDT": "all both half quite such",
    "PRP": "i me myself you yourself yourselves he him himself she her herself it itself we us "
    "ourselves they them themselves themself oneself one mine yours his hers ours theirs thee "
    "thou thyself ye",
    "PRP$": "my your his her its our their thy",
    "WP": "who whom what whoever whomever whatever",
    "WP$": "whose",
    "WDT": "which that what whatever whichever",
    "WRB": "how when where why whenever wherever however whereby wherein whereupon whence whither",
    "EX": "there",
    "TO": "to",
    "CC": "and but or nor yet plus either neither both",
    "MD": "can cannot could may might must shall should will would ought need dare",
    "RP": "about along apart around aside away back by down in off on out over round through up",
    "IN": "aboard about above across after against albeit along alongside although amid amidst "
    "among amongst around as astride at atop because before behind below beneath beside besides "
    "between beyond but by despite down during except for from if in inside into lest like minus "
    "near notwithstanding of off on once onto opposite out outside over past per round since so "
    "than that though through throughout till to toward towards under underneath unless unlike "
    "until unto up upon versus via whereas whether while whilst with within without worth",
    "CD": "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
    "fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty "
    "ninety hundred thousand million billion trillion",
    "NN": "anybody anyone anything everybody everyone everything nobody none nothing somebody "
    "someone something",
    "RB": "not",
    "JJR": "more less",
    "JJS": "most least",
    "RBR": "more less",
    "RBS": "most least",
}

#: Paradigms that the dictionaries give oddly or in an order that misleads, usual form first.
IRREGULAR = {
    ("be", "VB"): {
        "VBP": "are am", "VBZ": "is", "VBD": "was were", "VBN": "been", "VBG": "being",
    },
    ("can", "VB"): {"VBZ": "cans", "VBD": "canned", "VBN": "canned", "VBG": "canning"},
    ("will", "VB"): {"VBZ": "wills", "VBD": "willed", "VBN": "willed", "VBG": "willing"},
    ("lie", "VB"): {"VBZ": "lies", "VBD": "lay lied", "VBN": "lain lied", "VBG": "lying"},
    ("hang", "VB"): {"VBZ": "hangs", "VBD": "hung hanged", "VBN": "hung hanged", "VBG": "hanging"},
    ("person", "NN"): {"NNS": "people persons"},
    ("penny", "NN"): {"NNS": "pennies pence"},
    ("brother", "NN"): {"NNS": "brothers brethren"},
    ("colon", "NN"): {"NNS": "colons"},
    ("opus", "NN"): {"NNS": "opuses"},
    ("madam", "NN"): {"NNS": "madams mesdames"},
    ("up", "VB"): {"VBZ": "ups", "VBD": "upped", "VBN": "upped", "VBG": "upping"},
    ("die", "NN"): {"NNS": "dice dies"},
    ("bad", "JJ"): {"JJR": "worse", "JJS": "worst"},
    ("badly", "RB"): {"RBR": "worse", "RBS": "worst"},
    ("little", "JJ"): {"JJR": "littler", "JJS": "littlest"},
    ("old", "JJ"): {"JJR": "older elder", "JJS": "oldest eldest"},
}  # fmt: skip

#: The usual past tense and participle, where the dictionaries put a rarer one first.
USUAL_PASTS = (
    "bid:bid:bid cost:cost:cost floodlight:floodlit:floodlit fly:flew:flown hew:hewed:hewn "
    "light:lit:lit relight:relit:relit ring:rang:rung saw:sawed:sawn spit:spat:spat "
    "strew:strewed:strewn tear:tore:torn wake:woke:woken wind:wound:wound"
)

NEGATIVES = {
    "VBZ+RB": "isn't:be doesn't:do hasn't:have ain't:be",
    "VBP+RB": "aren't:be don't:do haven't:have ain't:be",
    "VB+RB": "don't:do",
    "VBD+RB": "wasn't:be weren't:be didn't:do hadn't:have",
    "MD+RB": "can't:can couldn't:could won't:will wouldn't:would shan't:shall shouldn't:should "
    "mustn't:must mightn't:might mayn't:may needn't:need daren't:dare oughtn't:ought",
}
#: Each clitic's tag, and the words that it leans on.
CLITICS = [
    ("'s", "VBZ", "he she it that there here what who where how"),
    ("'s", "PRP", "let"),
    ("'m", "VBP", "i"),
    ("'re", "VBP", "you we they who what there"),
    ("'ve", "VBP", "i you we they who"),
    ("'ve", "VB", "could would should might must"),
    ("'ll", "MD", "i you he she it we they that there who what"),
    ("'d", "MD", "i you he she it we they that there who"),
    ("'d", "VBD", "i you he she it we they that there who"),
]
HOST_TAGS = {
    "that": "DT", "there": "EX", "here": "RB", "what": "WP", "who": "WP", "where": "WRB",
    "how": "WRB", "let": "VB", "could": "MD", "would": "MD", "should": "MD", "might": "MD",
    "must": "MD",
}  # fmt: skip

_DAYS = "monday tuesday wednesday thursday friday saturday sunday"
_MONTHS = "january february march april may june july august september october november december"
_PERIODS = "second minute hour day night week fortnight month year decade century millennium"
CALENDAR_NAMES = f"{_DAYS} {_MONTHS} christmas easter"

#: Verbs that take a gerund and never a plain infinitive.
GERUND_ONLY = (
    "admit anticipate avoid consider contemplate delay deny discuss enjoy finish imagine involve "
    "keep mind miss postpone practice practise quit recall recommend resent resist risk suggest"
)

NOUN_FLAGS = {
    "person": "person people human",
    "collective": "academy administration agency alliance army assembly association audience "
    "authority band bank board brigade cabinet cast choir chorus clan class clergy club coalition "
    "college commission committee community company congregation congress corporation council "
    "couple court crew crowd delegation department electorate elite enemy ensemble faculty family "
    "federation firm fleet flock gang generation gentry government group herd household infantry "
    "cavalry jury leadership majority management military ministry minority mob nation navy "
    "nobility opposition orchestra organisation organization pair panel parliament party platoon "
    "population press public quartet regiment remainder rest school senate side society squad "
    "staff team tribe trio troupe union university workforce youth duo",
    "invariant": "sheep deer fish series species means data media aircraft spacecraft hovercraft "
    "craft offspring headquarters barracks crossroads works corps chassis salmon trout cod moose "
    "buffalo swine bison elk reindeer shrimp squid politics economics ethics statistics acoustics "
    "athletics mathematics physics genetics linguistics aesthetics dynamics mechanics logistics "
    "semantics tactics whereabouts measles mumps gallows innings percent yen yuan dice none "
    "graffiti subspecies trivia paraphernalia kin personnel livestock cannon aurochs grouse "
    "plaice carp mackerel haddock herring halibut caribou antelope samurai daimyo bedouin mews "
    "bellows shambles ironworks steelworks gasworks waterworks brickworks shingles rickets caries "
    "rendezvous précis",
    "unit": "stone score brace gross hundredweight",
    "plural-only": "police cattle clothes scissors trousers pants jeans shorts pyjamas "
    "pajamas pliers tongs tweezers binoculars goggles outskirts surroundings belongings earnings "
    "thanks congratulations premises remains riches goods vermin folk odds amends annals arrears "
    "auspices proceeds oats valuables wages knickers breeches townspeople townsfolk",
    "measure": f"{_PERIODS} millisecond inch foot yard mile league fathom metre meter kilometre "
    "kilometer centimetre centimeter millimetre millimeter acre hectare ounce pound stone ton "
    "tonne gram kilogram kilo milligram litre liter pint quart gallon cup teaspoon tablespoon "
    "dollar cent euro penny shilling guinea franc peso rupee yen yuan degree percent volt watt "
    "calorie byte kilobyte megabyte gigabyte knot",
    "time": f"{_PERIODS} morning afternoon evening weekend weekday today tomorrow yesterday "
    "tonight time moment instant while season spring summer autumn fall winter term semester "
    "quarter period era noon midnight lifetime",
}
