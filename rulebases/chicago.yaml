# Follows The Chicago Manual of Style, for books that are not technical.
# It is not endorsed by the University of Chicago Press.
format: 1
name: Chicago
description: American book style, after The Chicago Manual of Style. Not endorsed by its publisher.
extends: general

spelling:
  variety: en-US

rules:
  house.numbers: {words-up-to: 100, round: words}   # forty guests, five thousand years
  house.opening-number: on
  house.ordinals: {words-up-to: 100}
  house.thousands: {separator: comma, four-figures: separated}
  house.fractions: {form: words, hyphen: always}
  house.ranges: {joiner: en-dash, elision: chicago}  # 321–28, 101–8
  house.percent: {form: percent, number: figures}
  house.money: {millions: word}
  house.units: {space: spaced}

  house.dates: {order: month-day-year, day: plain, month: full}   # June 9, 2011
  house.decades: {apostrophe: never}
  house.centuries: {form: words}
  house.eras: {points: never}                        # either BC and AD, or BCE and CE
  house.times: {suffix: a.m., space: spaced, separator: colon}

  house.titles: {points: always}                     # Mr. Hale
  house.acronyms: {points: never}                    # US, PhD
  house.initials: {form: points-and-spaces}
  house.abbreviation-plurals: on
  house.latin: {form: points, comma: always, outside-brackets: english}

  house.foreign-italics: on
  house.accents: {use: always, words: [naive, facade]}

  house.serial-comma: {use: always}                  # pens, ink, and paper
  # Typesetters curl the marks. To have it done sooner, add "shape: curly".
  house.quotation-marks: {marks: double, punctuation: inside}
  house.dashes: {form: closed-em}
  house.ellipses: {form: spaced-points, space: around}
  house.spacing: on
  house.possessives: {names: apostrophe-s, ancient-names: apostrophe-s}

  house.citations:                                   # (Hale and Roe 2001, 12)
    in-brackets: and
    in-text: and
    et-al-from: 3                                    # 4 before the eighteenth edition
    comma: never
    pages: comma

  house.headings: {case: title, small-words-up-to: 4}
