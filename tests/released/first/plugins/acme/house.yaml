format: 1
extends: general
rules:
  acme.exclamations: {max: 1}
