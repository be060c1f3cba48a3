"""Building the model: see docs/model.md for the order in which these scripts run."""
