"""The style critic."""
