"""What a variant keeps, so that it stays as it was issued whatever becomes of the code."""
