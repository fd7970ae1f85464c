"""Sheets for students and instructors, one at a time or for a whole class."""
