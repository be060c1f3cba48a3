"""The recovery critic."""
