# Sets no convention, so it combines with any house: `extends: [chicago, fiction]`.
format: 1
name: Fiction
description: For stories, where fragments and splices are a matter of voice. Combine it with a house.
extends: general
rules:
  punctuation.comma-splice: off
  style.contractions: off
  style.incomplete-sentence: off
  style.most-almost: off
  style.repetition: off
  style.variety: off
  style.sentence-length: {max: 80}

  style.monotony: on
  style.garden-path: on

  # Dialogue is the author's own text, unlike a quotation, so it has to be consistent too.
  consistency.*: {scope: {quotations: true}}
  # But characters need not speak in full.
  grammar.missing-article: {scope: {quotations: false}}
