"""The judge: a fitted model turns each proposal's evidence into the chance that it is right."""
