from django.apps import AppConfig

from joints_site.i18n.catalogues import compile_catalogues


class JointsSiteConfig(AppConfig):
    name = "joints_site"

    def ready(self) -> None:
        # A wheel ships compiled catalogues alone, so this writes only in a checkout.
        compile_catalogues()
