# Sets style rules only, so it combines with any house: `extends: [ap, informal]`.
format: 1
name: Informal
description: For blogs, newsletters and popular books. Combine it with a house.
extends: general
rules:
  # The habits of speech are welcome.
  style.contractions: off
  style.incomplete-sentence: off
  style.repetition: off
  style.split-infinitive: off

  # Stiffness is not.
  style.passive: {report: with-agent}
  style.wordiness: {report: all}
  style.sentence-length: {max: 40}
  style.readability: {max-grade: 14}
