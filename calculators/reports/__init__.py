"""A solution as text, HTML and PDF."""
