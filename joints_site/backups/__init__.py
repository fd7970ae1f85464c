"""One ZIP that holds a whole site, in a form that any database and any later release can take."""
