"""Settings. The defaults are safe on one machine; the environment changes them."""

from datetime import timedelta
from pathlib import Path

from csp.constants import NONE, SELF
from django.core.exceptions import ImproperlyConfigured

from calculators import assets

from . import environment as env
from .environment import data_folder, secret_key

ASSETS_DIR: Path = assets.ASSETS_DIR
DATA_DIR: Path = data_folder()

DEBUG = env.switch("COUPLINGSITE_DEBUG")
SECRET_KEY = env.text("COUPLINGSITE_SECRET_KEY") or secret_key(DATA_DIR)
LOOPBACK_HOSTS = ["127.0.0.1", "localhost", "[::1]"]
ALLOWED_HOSTS = env.hosts("COUPLINGSITE_ALLOWED_HOSTS") or LOOPBACK_HOSTS

HTTPS = env.switch("COUPLINGSITE_HTTPS")
TRUSTED_PROXIES = env.networks("COUPLINGSITE_TRUSTED_PROXIES", default="127.0.0.1,::1" if HTTPS else "")
if HTTPS:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = [r"^healthz$"]
    SECURE_HSTS_SECONDS = env.whole_number("COUPLINGSITE_HSTS_SECONDS", default=180 * 24 * 60 * 60)
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
    CSRF_TRUSTED_ORIGINS = [f"https://{host}" for host in ALLOWED_HOSTS if not host.startswith((".", "*"))]

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [NONE],
        "script-src": [SELF],
        "style-src": [SELF],
        "img-src": [SELF, "data:"],  # the letterhead's logo
        "font-src": [SELF],
        "connect-src": [SELF],
        "form-action": [SELF],
        "base-uri": [NONE],
        "frame-ancestors": [NONE],
    }
}

INSTALLED_APPS = [
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "axes",
    "csp",
    "django_htmx",
    "template_partials",
    "calculators",
    "couplingsite.limits",
]

MIDDLEWARE = [
    "couplingsite.proxy.proxy_middleware",
    "django.middleware.security.SecurityMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.middleware.gzip.GZipMiddleware",  # above the static files, so that they are compressed too
    "couplingsite.proxy.long_redirect_middleware",
    "couplingsite.static_files.StaticFilesMiddleware",
    "couplingsite.accounts.sessions.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "couplingsite.limits.bodies.BodyLimitMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "couplingsite.limits.middleware.PdfQueueMiddleware",  # before the rate limits, so that a 503 is not counted
    "couplingsite.limits.middleware.LimitMiddleware",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "couplingsite.urls"
WSGI_APPLICATION = "couplingsite.wsgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "couplingsite.accounts.views.sign_up",
            ],
        },
    },
]

DATABASES = {
    "default": env.database("DATABASE_URL") or {"ENGINE": env.SQLITE, "NAME": DATA_DIR / "couplingsite.sqlite3"}
}
DATABASES["default"].setdefault("CONN_HEALTH_CHECKS", True)
if DATABASES["default"]["ENGINE"] == env.SQLITE:
    DATABASES["default"].setdefault("CONN_MAX_AGE", 600)  # PostgreSQL has a pool instead: see pool.py
    # A transaction that takes the write lock at its start waits its turn; one that upgrades later fails at once.
    DATABASES["default"]["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": "PRAGMA journal_mode=WAL",
    }
else:
    DATABASES["default"].setdefault("OPTIONS", {}).setdefault("connect_timeout", 10)
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

PASSWORD_HASHERS = ["django.contrib.auth.hashers.Argon2PasswordHasher"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.UserAttributeSimilarityValidator"},
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
]
LOGIN_URL = "sign_in"
LOGIN_REDIRECT_URL = "saved_list"
LOGOUT_REDIRECT_URL = "home"
SIGN_UP_OPEN = env.switch("COUPLINGSITE_SIGN_UP", default=True)

# Requests in each period; 0 lifts a limit. The defaults leave room for a classroom behind one address.
LIMIT_PERIOD = timedelta(minutes=10)
_LIMITS = {
    "PDF": 1000,
    "UPLOAD": 300,
    "SIGN_UP": 200,
    "SIGN_IN": 600,
    "FAILED_SIGN_IN": 10,
    "RESET": 100,
    "RESET_MAIL": 3,
    "PASSWORD": 30,
}
LIMITS = {name: env.whole_number(f"COUPLINGSITE_LIMIT_{name}", default) for name, default in _LIMITS.items()}

AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
AXES_FAILURE_LIMIT = LIMITS["FAILED_SIGN_IN"]
AXES_ENABLED = AXES_FAILURE_LIMIT > 0
AXES_COOLOFF_TIME = LIMIT_PERIOD
# Together, so that a stranger cannot lock out an account, nor one student a classroom.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_CLIENT_IP_CALLABLE = "couplingsite.proxy.client_address"
AXES_LOCKOUT_CALLABLE = "couplingsite.limits.middleware.locked_out"
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_DISABLE_ACCESS_LOG = True  # it would grow for ever

# Mail only resets passwords. Without it, the sign-in page names whom to ask.
MAIL_CONFIGURED = bool(env.text("EMAIL_URL"))
ADMIN_CONTACT = env.text("COUPLINGSITE_ADMIN_CONTACT")
EMAIL_TIMEOUT = 15
PASSWORD_RESET_TIMEOUT = 2 * 60 * 60
if MAIL_CONFIGURED:
    globals().update(env.mail("EMAIL_URL"))
    DEFAULT_FROM_EMAIL = env.text("COUPLINGSITE_FROM_EMAIL")
    if "@" not in DEFAULT_FROM_EMAIL:
        raise ImproperlyConfigured("EMAIL_URL is set, so set COUPLINGSITE_FROM_EMAIL to the address that sends mail.")

# Cookies ignore the port, so Django's usual names would clash with any other Django site on this machine.
SESSION_COOKIE_NAME = "couplingsite_session"
CSRF_FAILURE_VIEW = "calculators.views.stale_page.csrf_failure"
CSRF_COOKIE_NAME = "couplingsite_csrf"

# A train of 200 rows sends about 4,000 fields, and one that is too long must still get its message.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 20_000
# A pasted list may have 10 MB; one somewhat larger is still refused beside its text.
DATA_UPLOAD_MAX_MEMORY_SIZE = 24 * 1024 * 1024
# An export holds every revision, so it has a limit of its own, far above a spreadsheet's.
IMPORT_LIMIT_MB = env.whole_number("COUPLINGSITE_IMPORT_LIMIT_MB", default=500, least=1)

LANGUAGE_CODE = "en-gb"
USE_I18N = False
TIME_ZONE = env.time_zone("COUPLINGSITE_TIME_ZONE")
USE_TZ = True

STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS_DIR / "static"]
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
    "staticfiles": {"BACKEND": "couplingsite.static_files.FingerprintedStorage"},
}
WHITENOISE_USE_FINDERS = True
WHITENOISE_MAX_AGE = 0

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "WARNING"},
        # A mistyped field or address is the user's to see, not a fault of the site.
        "django.request": {"level": "ERROR"},
        "axes": {"level": "ERROR"},
        "fontTools": {"level": "ERROR"},
    },
}
