"""Rule bases: YAML files that say which rules run, and how."""
