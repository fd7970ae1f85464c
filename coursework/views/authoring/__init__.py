"""The editor of own problems."""
