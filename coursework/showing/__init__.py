"""Papers and marked work laid out for a reader, on a page or on paper."""
