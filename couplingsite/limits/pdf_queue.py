"""A request for a PDF holds a thread while it is queued, so each worker admits only a few at once."""

import threading
from collections.abc import Callable
from datetime import timedelta

from django.http import HttpRequest, HttpResponse, HttpResponseBase

from ..pool import THREADS_PER_WORKER
from .middleware import asks_for_pdf
from .refusal import busy

PLACES = THREADS_PER_WORKER // 3
_TRY_AGAIN_IN = timedelta(seconds=10)
_HAS_PLACE = "couplingsite.has_pdf_place"


class PdfQueueMiddleware:
    """A slot is held for the whole request, so that a project is never refused halfway through."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response
        self._places = threading.BoundedSemaphore(PLACES)

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        try:
            return self.get_response(request)
        finally:
            if request.META.pop(_HAS_PLACE, False):
                self._places.release()

    def process_view(self, request: HttpRequest, *view: object) -> HttpResponse | None:
        if not asks_for_pdf(request):
            return None
        if not self._places.acquire(blocking=False):
            return busy(request, "The server is busy making other PDFs.", _TRY_AGAIN_IN)
        request.META[_HAS_PLACE] = True
        return None
