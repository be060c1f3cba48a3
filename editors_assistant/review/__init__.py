"""Going through findings one by one, and remembering what the editor decided."""
