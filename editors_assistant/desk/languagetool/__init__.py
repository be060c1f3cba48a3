"""LanguageTool's HTTP API, so that its clients can show our findings."""
