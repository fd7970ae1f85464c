"""Look-ups over the standard tables in fixtures/standards."""
