"""Threads and bolts."""
