format: 1
name: Estuary Books
extends: chicago
grammar:
  min-confidence: 0.5
parts:
  skip: {headings: [Printer's notes]}
  references: {headings: [Archives]}
latex:
  macros: {keyterm: prose, todo: skip}
exclude: ["*.draft.md"]
rules:
  house.citations: {et-al-from: 4}
  press.terms: {kind: terms, from: terms.csv}
  press.data:
    kind: tree
    match: {form: singular, subj: {word: data}}
    replace: {form: plural}
  press.dated:
    kind: regex
    whole-words: true
    swap: {amongst: among}
  press.mark:
    kind: regex
    pattern: 'Tidewell(?!®)'
    replace: Tidewell®
    scope: {first-use: book}
  press.commas: {kind: count, pattern: ',', max: 2, per: sentence}
  press.either: {kind: either, whole-words: true, pairs: {dyke: dike}}
  press.codes: {kind: defined, pattern: '\bTN \d+', definition: '\((TN \d+)\)'}
  press.doubled: {kind: repetition, pattern: '\w+', letters-only: true}
