"""A straight-sided spline by GOST 21425-75."""
