format: 1
name: General
description: The default. Quiet, and neutral between US and UK usage.
rules:
  grammar.*: on
  punctuation.*: on
  spelling.*: on
  consistency.*: on
  house.spelling: on    # silent until spelling.variety is set
