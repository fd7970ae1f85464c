"""Reference pages: theory by topic, and the standard tables."""
