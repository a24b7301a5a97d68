"""The sizing's PDFs from the running site, with WeasyPrint on a plain four-page table as the baseline."""

import io
import random
from collections.abc import Iterator

import weasyprint
from pypdf import PdfReader

from .report import Figure, median_times
from .support.drives import PLAIN, drives, report_path
from .support.site import serving, unpacked

ROWS, COLUMNS = 170, 6
STYLE = """@page { size: A4; margin: 20mm; } body { font: 9pt sans-serif; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 2pt 4pt; border: 0.5pt solid; line-height: 11pt; }"""


def run() -> Iterator[Figure]:
    table, inputs = _table_report(), drives()
    if len(weasyprint.HTML(string=table).render().pages) != 4:
        raise RuntimeError("The baseline does not have four pages.")
    with serving(workers=1) as site:

        def summary() -> bytes:
            return site.fetch(report_path(PLAIN | {"power": next(inputs)["power"], "report": "summary"}), b"%PDF")

        def plain() -> bytes:
            return site.fetch(report_path(PLAIN | {"power": next(inputs)["power"]}), b"%PDF")

        def annexed() -> bytes:
            return site.fetch(report_path(next(inputs)), b"%PDF")

        pages = [len(PdfReader(io.BytesIO(unpacked(make()))).pages) for make in (plain, annexed, summary)]
        works = [plain, lambda: weasyprint.HTML(string=table).write_pdf(), annexed, summary]
        plain_time, baseline, annexed_time, summary_time = median_times(works, rounds=7)
        yield Figure(f"Summary, {pages[2]} pages", summary_time, baseline, most_ratio=0.6)
        yield Figure(f"Full report, {pages[0]} pages", plain_time, baseline, most_ratio=1.5)
        yield Figure(f"With every check and two annexes, {pages[1]} pages", annexed_time, baseline)
        yield from site.memory()


def _table_report() -> str:
    chance = random.Random(0)
    head = "".join(f"<th>Column {number + 1}</th>" for number in range(COLUMNS))
    rows = ("".join(f"<td>{chance.uniform(1, 9999):.1f}</td>" for _ in range(COLUMNS)) for _ in range(ROWS))
    body = "".join(f"<tr>{row}</tr>" for row in rows)
    return f"<style>{STYLE}</style><h1>Report</h1><table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
