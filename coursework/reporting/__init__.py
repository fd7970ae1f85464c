"""A student's own report: what goes into it, and the form in which a hand-in keeps it."""
