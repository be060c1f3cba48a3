"""The robust parser: a PATR grammar, compiled to tables, applied by a weighted bottom-up chart."""
