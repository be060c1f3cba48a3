"""What every layer shares: documents, findings, options, errors and careful file handling."""
