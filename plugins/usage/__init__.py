"""The usage critic."""
