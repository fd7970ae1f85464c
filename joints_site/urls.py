from django.urls import include, path
from django.views.i18n import set_language

from joints_site import views
from joints_site.protection.repeats import safe_to_repeat

urlpatterns = [
    path("", views.home, name="home"),
    path("healthz", views.healthz, name="healthz"),
    path("language/", safe_to_repeat(set_language), name="set-language"),
    path("", include("joints_site.accounts.urls")),
    path("", include("calculators.urls")),
    path("", include("coursework.urls")),
]
