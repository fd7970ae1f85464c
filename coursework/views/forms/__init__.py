"""The forms of courses and assignments."""
