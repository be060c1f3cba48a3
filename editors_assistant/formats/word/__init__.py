"""Word files: reading them, and writing tracked changes and comments into them."""
