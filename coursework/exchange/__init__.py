"""Lists that come in from outside."""
