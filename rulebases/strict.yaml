format: 1
name: Strict
description: Every style critic, on every instance.
extends: general
rules:
  style.*: on
  style.noun-stacking: {max: 3}
  style.sentence-length: {max: 40}
  style.repetition: {adjectives: true}
  style.colon: {after-clause: true}
  style.wordiness: {report: all}
