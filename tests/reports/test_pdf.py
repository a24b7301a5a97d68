import io
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from pypdf import PdfReader

from calculators.reports.pdf import PdfUnavailableError, PdfWorker


@pytest.fixture
def maker():
    maker = PdfWorker()
    yield maker
    maker.stop()


def text_of(maker, words):
    content, _, _ = maker.run("typeset", f"<p>{words}</p>", ())
    return PdfReader(io.BytesIO(content)).pages[0].extract_text()


def test_each_thread_gets_its_own_document(maker):
    words = [f"Report {number}" for number in range(8)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda each: text_of(maker, each), words)) == words


def test_the_process_is_kept_after_a_failed_job_and_replaced_after_its_death(maker):
    with pytest.raises(RuntimeError, match="TypeError"):
        maker.run("typeset")
    first = maker.process
    assert text_of(maker, "Next") == "Next"
    assert maker.process is first
    first.kill()
    assert text_of(maker, "Again") == "Again"


def test_a_process_that_has_grown_is_ended(maker, monkeypatch, tmp_path):
    (tmp_path / "sitecustomize.py").write_text("ballast = [object() for _ in range(2_000_000)]")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    assert text_of(maker, "Last") == "Last"
    assert maker.process is None


def test_a_process_that_keeps_dying_leads_to_the_printable_page(maker, monkeypatch, tmp_path):
    (tmp_path / "weasyprint.py").write_text("import os; os._exit(1)")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    with pytest.raises(PdfUnavailableError, match="Print this page"):
        text_of(maker, "Never")


def test_the_process_ends_with_a_parent_that_could_not_tidy_up():
    script = """
import os
from calculators.rendering.pdf import PdfMaker
maker = PdfMaker()
print(maker.run("typeset", "<p>One page</p>", ())[1], flush=True)
os._exit(0)
"""
    # The child shares the parent's standard error, so the output only ends when both have gone.
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, timeout=120).stdout.strip() == b"1"


def test_a_job_that_never_ends_is_stopped_and_the_next_is_done(maker, monkeypatch, tmp_path):
    (tmp_path / "weasyprint.py").write_text("import threading; threading.Event().wait()")
    with monkeypatch.context() as patch:
        patch.setenv("PYTHONPATH", str(tmp_path))
        with pytest.raises(PdfUnavailableError, match="took too long"):
            maker.run("typeset", "<p>Never</p>", (), seconds=0.1)
    assert text_of(maker, "Next") == "Next"
