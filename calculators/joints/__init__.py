"""One module per calculator."""

# Packages of calculators, in the order of the catalogue.
FAMILIES = ("threads", "permanent", "shaft_hub", "aids")
