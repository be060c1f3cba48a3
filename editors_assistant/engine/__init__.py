"""Runs a rule base's rules over documents. The engine itself knows no rule."""
