"""Finds the value of any one input at which the checks are just met."""
