"""What can be assigned, and where its variants come from."""
