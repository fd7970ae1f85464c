"""Pages. They get objects from `access` and write through `services`."""
