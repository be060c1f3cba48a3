"""The shipped rule bases. They are installed as `ea_rulebases`."""
