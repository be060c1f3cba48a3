# Sets style rules only, so it combines with any house: `extends: [oxford, formal]`.
format: 1
name: Formal
description: For reports, scholarship and official papers. Combine it with a house.
extends: general
rules:
  style.contractions: on
  style.incomplete-sentence: warning
  style.most-almost: warning
  style.repetition: {adjectives: true}
  style.split-infinitive: {max: 1}
  style.introductory-comma: on
  style.compound-comma: {max-words: 20}
  style.colon: on
  style.negation: on
  style.embedding: on
  style.sentence-length: {max: 50}
