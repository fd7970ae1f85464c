"""Every write to the coursework tables."""
