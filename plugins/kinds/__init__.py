"""Kinds of rule that an editor can write in YAML, with no Python."""
