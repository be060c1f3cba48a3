format: 1
name: General, with dangling participles
extends: general
rules:
  dangling.participle: on
