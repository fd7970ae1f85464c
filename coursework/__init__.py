"""Courses, assignments and marks."""
