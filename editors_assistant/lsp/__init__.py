"""The language server behind `ea lsp`."""
