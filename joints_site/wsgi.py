import os

from joints_site.serving.application import load

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "joints_site.settings")
application = load()
