"""The parts of `task_text`, which prints a built-in task as a lecturer would type it."""
