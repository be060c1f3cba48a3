"""The style sheet: what a copy editor otherwise compiles by hand while reading a manuscript."""
