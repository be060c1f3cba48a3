# Follows The Associated Press Stylebook. It is not endorsed by the Associated Press.
format: 1
name: AP
description: American news style, after the AP Stylebook. Not endorsed by its publisher.
extends: general

spelling:
  variety: en-US

# Headlines have figures for all numbers, US and UK without points, single quotation marks and $5M.
rules:
  house.numbers: {words-up-to: 9, round: figures, ages: figures, measures: figures}   # 40 guests
  house.opening-number: on
  house.ordinals: {words-up-to: 9, scope: {headings: false}}
  house.thousands: {separator: comma, four-figures: separated}
  house.fractions: {form: words, hyphen: always, scope: {headings: false}}
  house.ranges: {joiner: hyphen}
  house.percent: {form: sign, number: figures}
  house.money: {currency: symbol, millions: word, whole: bare, scope: {headings: false}}

  house.dates: {order: month-day-year, day: plain, month: short-with-day}   # Oct. 9, 2011
  house.decades: {apostrophe: never}
  house.centuries: {form: figures-from-10th}
  house.eras: {points: always}                       # 44 B.C.
  house.times:
    {suffix: a.m., space: spaced, separator: colon, on-the-hour: bare, twelve: noon, clock: 12-hour}

  house.titles: {points: always}
  house.acronyms: {points: two-letter, scope: {headings: false}}   # U.S., but USA
  house.initials: {form: points}                     # J.R. Hale
  house.abbreviation-plurals: on
  house.latin: {form: points, comma: always}

  house.serial-comma: {use: never}                   # pens, ink and paper
  house.quotation-marks: {marks: double, punctuation: inside, scope: {headings: false}}
  house.dashes: {form: spaced-em}
  house.ellipses: {form: points, space: around}
  house.spacing: on
  house.possessives: {names: apostrophe, ancient-names: apostrophe}

  house.headings: {case: sentence}
  house.lists: {capital: always, ending: full-stop}
