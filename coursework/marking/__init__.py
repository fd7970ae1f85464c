"""A problem and typed answers in, marks out. No database, request or settings."""
