"""Limits on a share, which a small sample may pass by chance."""

from statistics import fmean

from tests.support import FULL


def at_most(happenings, limit):
    """In the quick sample, three standard errors are allowed for."""
    error = 0 if FULL else (limit * (1 - limit) / len(happenings)) ** 0.5
    return fmean(happenings) <= limit + 3 * error
