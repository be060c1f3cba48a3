# Sets style rules only, so it combines with any house: `extends: [chicago, technical]`.
# Numbers and units are the house's to decide.
format: 1
name: Technical
description: For manuals, with short, uniform and unambiguous sentences. Combine it with a house.
extends: general
rules:
  style.variety: on
  style.monotony: off
  style.passive: {report: with-agent}
  style.sentence-length: {max: 30}
  style.noun-stacking: {max: 3}
  style.pp-stacking: {max: 3}
  style.embedding: {max: 2}
  style.negation: {max: 1}
  style.ambiguous-attachment: on
  style.garden-path: on
  style.introductory-comma: on
  style.compound-comma: on
  style.wordiness: {report: all}
