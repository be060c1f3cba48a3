# Follows the Publication Manual of the American Psychological Association, seventh edition.
# It is not endorsed by the Association, and it does not check the form of references.
format: 1
name: APA
description: Social-science style, after the APA Publication Manual. Not endorsed by its publisher.
extends: general

spelling:
  variety: en-US

rules:
  house.numbers:                                     # three groups, 12 groups, 3 years
    words-up-to: 9
    round: figures
    ages: figures
    measures: figures
    durations: figures
    multiples: figures                               # 3 times as many
  house.opening-number: on
  house.ordinals: {words-up-to: 9}
  house.thousands: {separator: comma, four-figures: separated}
  house.fractions: {form: words}
  house.ranges: {joiner: en-dash, elision: full}
  house.percent: {form: sign, number: figures}
  house.money: {currency: symbol}
  house.units: {space: spaced}

  house.dates: {order: month-day-year, day: plain, month: full}
  house.decades: {apostrophe: never}
  house.centuries: {form: figures-from-10th}
  house.times: {suffix: a.m., space: spaced, separator: colon}

  house.titles: {points: always}
  house.initials: {form: points-and-spaces}
  house.abbreviation-plurals: on
  house.latin: {form: points, comma: always, outside-brackets: english}

  house.foreign-italics: {require-italics: false}    # italic at the first use only

  house.serial-comma: {use: always}
  house.quotation-marks: {marks: double, punctuation: inside}
  house.dashes: {form: closed-em}
  house.ellipses: {form: spaced-points, space: around}
  house.spacing: on
  house.possessives: {names: apostrophe-s, ancient-names: apostrophe-s}

  house.citations:                                   # (Hale & Roe, 2001, p. 12)
    in-brackets: ampersand
    in-text: and
    et-al-from: 3
    comma: always
    pages: p

  house.headings: {case: title, small-words-up-to: 3}
