"""The calculators, a package for each family."""

# Packages of calculators, in the order of the catalogue.
FAMILIES = ("threads", "permanent", "shaft_hub", "aids")
