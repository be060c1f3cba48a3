"""The small model that prices the chart: each word's category and attachment, and each repair."""
