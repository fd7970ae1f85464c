"""One module per calculator."""
