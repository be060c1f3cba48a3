format: 1
name: Strict
description: Every style critic, on every instance.
extends: general
rules:
  style.*: on
