"""The English grammar and its lexicon. They are installed as `ea_grammars`."""
