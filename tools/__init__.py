"""Scripts that build what the package ships, and that measure it. None is installed."""
