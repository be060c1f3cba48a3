"""The spelling critic."""
