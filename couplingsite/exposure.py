"""Checks of the settings before the site is served to other machines."""

from django.conf import settings
from django.core.checks.security.base import check_secret_key
from django.core.exceptions import ImproperlyConfigured

from . import environment

MAKE_A_KEY = 'python3 -c "import secrets; print(secrets.token_urlsafe(50))"'


def is_exposed(on_loopback: bool) -> bool:
    """A proxy exposes a server that itself listens on loopback."""
    named_beyond = set(settings.ALLOWED_HOSTS) - set(settings.LOOPBACK_HOSTS)
    return bool(not on_loopback or settings.HTTPS or settings.TRUSTED_PROXIES or named_beyond)


def require_safe_settings() -> None:
    problems = []
    if not environment.hosts("COUPLINGSITE_ALLOWED_HOSTS"):
        problems.append("Set COUPLINGSITE_ALLOWED_HOSTS to the names that users type, such as couplings.example.com.")
    if "*" in settings.ALLOWED_HOSTS:
        problems.append("Replace the * in COUPLINGSITE_ALLOWED_HOSTS with the names that users type.")
    if settings.DEBUG:
        problems.append("Turn COUPLINGSITE_DEBUG off: its pages show settings and source code.")
    if check_secret_key(None):
        problems.append(f"Set COUPLINGSITE_SECRET_KEY to 50 or more random characters. To make them: {MAKE_A_KEY}")
    if problems:
        raise ImproperlyConfigured("\n  ".join(["These settings are not safe beyond this machine.", *problems]))


def cautions() -> list[str]:
    """Warnings for settings that are allowed, but are usually a mistake."""
    found = []
    if not settings.HTTPS:
        found.append("COUPLINGSITE_HTTPS is off, so passwords cross the network unencrypted.")
    on_postgresql = settings.DATABASES["default"]["ENGINE"] == environment.POSTGRESQL
    if on_postgresql and not environment.text("COUPLINGSITE_SECRET_KEY"):
        found.append(
            "The secret key is this machine's own. Machines that share a database need one COUPLINGSITE_SECRET_KEY."
        )
    return found
