"""The relaxation critic."""
