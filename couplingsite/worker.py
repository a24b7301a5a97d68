"""What each worker of `couplingsite serve` does before its first request."""

import gc
import multiprocessing
import os
import threading
from typing import Any
from wsgiref.util import setup_testing_defaults

from django.conf import settings
from django.core.handlers.wsgi import WSGIHandler
from django.db import connections
from django.urls import reverse

from .pool import use_pool
from .proxy import an_allowed_host


def start() -> WSGIHandler:
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    from .wsgi import application  # starts Django

    use_pool(connections["default"].settings_dict)
    warm_up(application)
    connections.close_all()  # requests run in other threads, with their own connections
    # What is loaded by now stays, so the garbage collector need not scan it during requests.
    gc.collect()
    gc.freeze()
    gc.set_threshold(20_000)
    return application


def warm_up(application: WSGIHandler) -> str:
    """Renders the sizing example, which loads the templates, units and catalogue. Returns the HTTP status."""
    environ: dict[str, Any] = {"PATH_INFO": reverse("calculator", args=["sizing"]), "HTTP_HOST": an_allowed_host()}
    environ["wsgi.url_scheme"] = "https" if settings.HTTPS else "http"  # or it would only be redirected
    setup_testing_defaults(environ)
    statuses: list[str] = []
    application(environ, lambda status, headers: statuses.append(status)).close()  # type: ignore[arg-type]
    return statuses[0]


def _exit_with_parent() -> None:
    # A parent that is killed outright cannot stop its workers, and they would keep the port.
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
