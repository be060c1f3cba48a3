# Sets nothing that a shipped house sets otherwise, so it combines with one in either order:
# `extends: [chicago, scientific]`.
format: 1
name: Scientific
description: For science and medicine, where data stay in figures. Combine it with a house.
extends: general
rules:
  house.numbers: {data: figures}       # 40 genes in 66 cases, 3 days
  house.ordinals: {data: figures}      # the 40th sample
  house.fractions: {data: figures}     # 2/3 of the dose
  house.percent: {data: figures}       # 5%
  house.degree-sign: on                # 25°C
  house.subscripts: on                 # CO₂, 5 m²
