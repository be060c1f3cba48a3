"""Readers, which turn a file into blocks of prose, and the way back from prose to the file."""
