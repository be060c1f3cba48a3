"""The built-in critics, one package each. They are installed as `ea_plugins`."""
