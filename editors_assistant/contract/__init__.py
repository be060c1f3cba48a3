"""What plugins declare and are handed back, and the registry that collects it."""
