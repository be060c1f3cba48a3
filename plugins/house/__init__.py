"""The house critic."""
