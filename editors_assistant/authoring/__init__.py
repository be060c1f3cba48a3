"""Help for those who write rules: running examples, importing Vale styles, a new plugin's files."""
