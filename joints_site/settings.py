"""One settings module. docs/configuration.md lists the environment variables."""

import os
import re
from datetime import timedelta
from importlib.resources import files
from pathlib import Path

from calculators.resources import FONTS, RESOURCES
from joints_site import environment
from joints_site.i18n import catalogues

DEMO = os.environ.get("JOINTS_DEMO") == "1"
DEBUG = os.environ.get("JOINTS_DEBUG") == "1"
DATA_DIR = environment.data_folder(demo=DEMO)
SECRET_KEY = os.environ.get("JOINTS_SECRET_KEY") or environment.secret_key(DATA_DIR)

DATABASES = {"default": environment.database(DATA_DIR, demo=DEMO)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
ALLOWED_HOSTS = environment.listed("JOINTS_ALLOWED_HOSTS")
ALLOWED_HOSTS += [".localhost", "127.0.0.1", "[::1]"]

INSTALLED_APPS = [
    "joints_site",
    "joints_site.accounts",
    # First, since its `calc` command adds to that of the calculators.
    "coursework",
    "calculators",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "axes",
    "django_htmx",
    "django_tasks",
    "django_tasks_db",
    "template_partials",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "joints_site.protection.middleware.content_policy",
    "django.middleware.gzip.GZipMiddleware",
    # Compression weakens the ETags of static files, and WhiteNoise compares only strong ones.
    "django.middleware.http.ConditionalGetMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "joints_site.protection.repeats.once_only",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "joints_site.protection.rationing.Rationing",
    "coursework.middleware.CalculatorLock",
    "coursework.middleware.ArchiveNotice",
    "axes.middleware.AxesMiddleware",
]

PUBLIC_HOST = environment.public_host()
if PUBLIC_HOST:
    PROXIES = environment.proxies()
    MIDDLEWARE.insert(0, "joints_site.protection.middleware.behind_proxy")
    ALLOWED_HOSTS.append(re.sub(":[0-9]+$", "", PUBLIC_HOST))
    CSRF_TRUSTED_ORIGINS = [f"https://{PUBLIC_HOST}"]
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
    SECURE_SSL_HOST = PUBLIC_HOST
    SECURE_REDIRECT_EXEMPT = ["^healthz$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 60 * 60
    # HSTS for subdomains and its preloading would bind sites of the college that are not ours.
    SILENCED_SYSTEM_CHECKS = ["security.W005", "security.W021"]
else:
    # Over plain HTTP browsers ignore it, and log an error on every page.
    SECURE_CROSS_ORIGIN_OPENER_POLICY = None

# Sized for a class behind one address.
PDFS_A_MINUTE = environment.count("JOINTS_PDFS_A_MINUTE", 120)
API_CALLS_A_MINUTE = environment.count("JOINTS_API_CALLS_A_MINUTE", 3000)
SECONDS_A_MINUTE = environment.count("JOINTS_SECONDS_A_MINUTE", 20)
REQUEST_KILOBYTES = environment.count("JOINTS_REQUEST_KILOBYTES", 64)
WRONG_CODES_A_MINUTE = environment.count("JOINTS_WRONG_CODES_A_MINUTE", 100)

ROOT_URLCONF = "joints_site.urls"
WSGI_APPLICATION = "joints_site.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [RESOURCES / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "joints_site.context.demo",
            ],
            "builtins": [
                "django.templatetags.i18n",
                "django.templatetags.static",
                "template_partials.templatetags.partials",
                "calculators.templatetags.shown",
                "coursework.templatetags.times",
            ],
        },
    }
]

TASKS = {"default": {"BACKEND": "django_tasks_db.DatabaseBackend"}}

MEDIA_ROOT = DATA_DIR / "uploads"
_IS_SQLITE = DATABASES["default"]["ENGINE"].endswith("sqlite3")
STORAGES = {
    "default": {"BACKEND": f"joints_site.storage.{'Folder' if _IS_SQLITE else 'Database'}Storage"},
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
# Room for a pasted roster of the largest size.
DATA_UPLOAD_MAX_MEMORY_SIZE = 6 * 1024 * 1024

STATIC_URL = "/static/"
STATICFILES_DIRS = [
    RESOURCES / "static",
    ("fonts", FONTS),
    ("plotly", Path(str(files("plotly") / "package_data"))),
]
# Served from where they lie, so that there is no collectstatic step to forget.
WHITENOISE_USE_FINDERS = True

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "joints_site.accounts.backends.Accounts",
    # For sessions that name it. It is never asked about a password.
    "django.contrib.auth.backends.ModelBackend",
]
PASSWORD_HASHERS = ["joints_site.accounts.hashers.ClassroomArgon2Hasher"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]
LOGIN_URL = "sign-in"
LOGIN_REDIRECT_URL = "dashboard"
LOGOUT_REDIRECT_URL = "home"
# Browsers share cookies between ports, and the demo may run beside the real site.
SESSION_COOKIE_NAME = "joints_demo_session" if DEMO else "joints_session"

# A class shares one address, so only an account and an address together are locked out.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 10
AXES_COOLOFF_TIME = timedelta(minutes=10)
AXES_RESET_ON_SUCCESS = True
# Or each try during the ten minutes, even with the right password, would start them again.
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_DISABLE_ACCESS_LOG = True
AXES_LOCKOUT_TEMPLATE = "accounts/locked_out.html"

LANGUAGES = [("ru", "Русский"), ("uk", "Українська"), ("en", "English")]
LANGUAGE_CODE = environment.default_language(dict(LANGUAGES))
LANGUAGE_COOKIE_AGE = 365 * 24 * 60 * 60
LOCALE_PATHS = catalogues.FOLDERS
TIME_ZONE = "UTC"

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    # With DEBUG off, Django would only mail errors, and there is no mail server.
    "handlers": {"stderr": {"class": "logging.StreamHandler", "level": "ERROR"}},
    "root": {"handlers": ["stderr"], "level": "ERROR"},
}
