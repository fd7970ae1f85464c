"""Reads stored work as marks. Nothing here writes."""
