"""Fits the judge. docs/judge.md has the commands."""
