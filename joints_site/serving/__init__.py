"""What runs the site: its WSGI application and the worker beside it."""
