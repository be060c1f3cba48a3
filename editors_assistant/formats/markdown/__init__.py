"""Reads Markdown with pulldown-cmark: CommonMark, and the extensions of GitHub and pandoc."""
