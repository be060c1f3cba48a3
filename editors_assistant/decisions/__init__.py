"""What an editor has settled about a manuscript, which every command honours."""
