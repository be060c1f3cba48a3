"""The fitting critic."""
