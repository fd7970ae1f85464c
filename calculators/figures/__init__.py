"""Sketches and charts, described once and drawn in any language."""
