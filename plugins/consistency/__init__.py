"""The consistency critic."""
