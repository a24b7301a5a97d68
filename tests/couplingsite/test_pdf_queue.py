import threading
from concurrent.futures import ThreadPoolExecutor

from django.db import connections
from django.test import Client

from couplingsite.limits.middleware import PLACES

REPORT = "/calc/torque/report.pdf"
TYPED = {"power": "15.25", "speed": "1450"}


def test_a_full_queue_answers_busy_and_all_else_is_still_served(transactional_db, monkeypatch, settings):
    settings.LIMITS = settings.LIMITS | {"PDF": PLACES + 1}  # so a refusal that used up a turn would show
    waiting, finish = threading.Semaphore(0), threading.Event()

    def slow_pdf(*arguments):
        waiting.release()
        finish.wait()
        return b"%PDF"

    def ask():
        try:
            return client.get(REPORT, TYPED).status_code
        finally:
            connections.close_all()

    monkeypatch.setattr("calculators.views.outputs.report_pdf", slow_pdf)
    client = Client()
    client.get("/healthz")  # loads the middleware, which the threads then share as a worker's do
    with ThreadPoolExecutor(PLACES) as pool:
        try:
            answers = [pool.submit(ask) for _ in range(PLACES)]
            assert all(waiting.acquire(timeout=120) for _ in answers)
            refusal = client.post(REPORT, TYPED)
            assert (refusal.status_code, refusal["Retry-After"]) == (503, "10")
            assert "busy making other PDFs" in refusal.text
            assert 'name="power" value="15.25"' in refusal.text
            assert client.get("/healthz").status_code == client.get("/calc/torque/").status_code == 200
        finally:
            finish.set()
    assert [answer.result() for answer in answers] == [200] * PLACES
    assert client.get(REPORT, TYPED).status_code == 200


def test_a_failed_report_gives_its_place_back(db, monkeypatch):
    monkeypatch.setattr("calculators.views.outputs.report_pdf", None)
    client = Client(raise_request_exception=False)
    assert {client.get(REPORT, TYPED).status_code for _ in range(PLACES + 1)} == {500}
