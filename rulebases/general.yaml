format: 1
name: General
description: The default. Quiet, and neutral between US and UK usage.
rules:
  grammar.*: on
  punctuation.*: on
  spelling.*: on
  consistency.*: on
  house.spelling: on    # silent until spelling.variety is set

  # Advice that nearly any editor would act on. `strict` has the rest.
  style.pp-stacking: on
  style.noun-stacking: {max: 4}
  style.sentence-length: {max: 60}
  style.parallelism: on
  style.repetition: on
  style.incomplete-sentence: on
  style.most-almost: on
  style.wordiness: on
  style.ly-hyphen: on
