"""Hubs that friction holds: press fits, cones and clamps."""
