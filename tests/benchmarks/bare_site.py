"""The real settings and routes, and one bare view to compare submissions with."""

from joints_site.settings import *  # noqa: F403

ROOT_URLCONF = "tests.benchmarks.bare_view"
