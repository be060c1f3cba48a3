# Follows the GOV.UK style guide. It is not endorsed by the Government Digital Service.
format: 1
name: GOV.UK
description: British plain style for the web, after the GOV.UK guide. Not endorsed by its publisher.
extends: general

spelling:
  variety: en-GB

rules:
  house.noun-verb-spelling: on

  house.numbers: {words-up-to: 1, round: figures}    # one guest, 2 guests
  house.opening-number: on
  house.ordinals: {words-up-to: 9}
  house.thousands: {separator: comma, four-figures: separated}
  house.fractions: {form: words, hyphen: always}
  house.ranges: {joiner: to}                         # 500 to 900
  house.percent: {form: sign, number: figures}
  house.money: {currency: symbol, millions: word, whole: bare}
  house.units: {space: closed}                       # 3,500kg

  house.dates: {order: day-month-year, day: plain, month: full, scope: {tables: false}}
  house.decades: {apostrophe: never}
  house.times:                                       # 5:30pm
    {suffix: am, space: closed, separator: colon, on-the-hour: bare, twelve: midday, clock: 12-hour}

  house.titles: {points: never}
  house.acronyms: {points: never}
  house.abbreviation-plurals: on
  house.latin: {form: english}                       # for example

  # The guide has single marks for terms and titles and double for speech, so neither is set.
  house.quotation-marks: {punctuation: logical}
  house.spacing: on

  house.headings: {case: sentence}
  house.lists:                                       # a numbered step is a sentence
    {capital: never, ending: none, numbered-capital: always, numbered-ending: full-stop}
