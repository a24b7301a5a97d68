"""Each way that a document can name a resource, tried with a file and a server of the test's own."""

import base64
import io
import threading
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler

import pytest
from PIL import Image
from pypdf import PdfReader

from calculators.reports.pdf import typeset


@pytest.fixture
def folder(tmp_path):
    Image.new("RGB", (8, 8), "red").save(tmp_path / "picture.png")
    (tmp_path / "style.css").write_text("p::after { content: 'fetched' }")
    return tmp_path


@pytest.fixture
def server(folder, monkeypatch):
    class Handler(SimpleHTTPRequestHandler):
        def log_request(self, *status):
            self.server.asked.append(self.path)

    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), partial(Handler, directory=folder)) as server:
        server.asked, server.url = [], f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield server
        server.shutdown()


def document(base):
    return f"""
        <link rel="stylesheet" href="{base}/style.css"><link rel="attachment" href="{base}/style.css">
        <style>@import "{base}/style.css"; p {{ background: url("{base}/picture.png") }}</style>
        <p>Report</p><img src="{base}/picture.png"><object data="{base}/picture.png"></object>
        <svg width="8" height="8"><image href="{base}/picture.png" width="8" height="8"/></svg>
    """


def contents(pdf):
    reader = PdfReader(io.BytesIO(pdf))
    page = reader.pages[0]
    return {"picture": bool(page.images), "style": "fetched" in page.extract_text(), "file": bool(reader.attachments)}


@pytest.mark.parametrize("source", ["file", "server"])
def test_nothing_is_fetched(folder, server, source):
    import weasyprint

    html = document(folder.as_uri() if source == "file" else server.url)
    assert not any(contents(typeset(html).content).values())
    assert server.asked == []
    # Left to itself WeasyPrint loads them all, so the assertions above can fail.
    assert all(contents(weasyprint.HTML(string=html).write_pdf()).values())


def test_an_inline_picture_is_shown(folder):
    data = base64.b64encode((folder / "picture.png").read_bytes()).decode()
    assert contents(typeset(f'<img src="data:image/png;base64,{data}">').content)["picture"]
