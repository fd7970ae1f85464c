"""Shafts whose own shape carries the torque."""
