# Follows New Hart's Rules, the Oxford style guide, for books that are not technical.
# It is not endorsed by Oxford University Press.
format: 1
name: Oxford
description: British book style, after New Hart's Rules. Not endorsed by its publisher.
extends: general

spelling:
  variety: en-GB-oxendict                            # colour, realize, analyse

rules:
  house.noun-verb-spelling: on

  house.numbers: {words-up-to: 99}                   # round numbers may be words or figures
  house.opening-number: on
  house.ordinals: {words-up-to: 99}
  house.thousands: {separator: comma, four-figures: separated}
  house.fractions: {form: words, hyphen: always}
  house.ranges: {joiner: en-dash, elision: shortest} # 321–8, but 116–18
  house.percent: {form: per cent, number: figures}
  house.units: {space: spaced}

  house.dates: {order: day-month-year, day: plain, month: full}   # 9 June 2011
  house.decades: {apostrophe: never}
  house.centuries: {form: words}
  house.eras: {points: never}
  house.times: {suffix: a.m., space: spaced, separator: point}    # 4.30 p.m.

  house.titles: {points: unless-contracted}          # Mr Hale, Prof. Hale
  house.acronyms: {points: never}
  house.initials: {form: points-and-spaces}
  house.abbreviation-plurals: on
  house.latin: {form: points, comma: never}

  house.foreign-italics: on
  house.accents: {use: always, words: [naive, naivety]}

  house.serial-comma: {use: always}
  # Typesetters curl the marks. To have it done sooner, add "shape: curly".
  house.quotation-marks: {marks: single, punctuation: logical}
  house.dashes: {form: closed-em}
  house.ellipses: {space: around}
  house.spacing: on
  house.possessives: {names: apostrophe-s, ancient-names: apostrophe}
