"""Delimited text to rows: its encoding, then its commas, semicolons or tabs."""

import codecs
import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from charset_normalizer import from_bytes

from .grid import MOST_COLUMNS, MOST_HEAD_ROWS, MOST_ROWS, Grid, Row, SheetError, text_cell, too_many_rows

DELIMITERS = {"\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas"}

_MOST_LINES = 1_100_000  # a spreadsheet program may write every empty row of its sheet
_MOST_LINES_OF_A_ROW = 100
_DECLARED = re.compile(r'"?sep=([\t;|,])"?[\t;|,]*', re.IGNORECASE)
_QUOTED = re.compile(r'(?:^|(?<=[\t;|,])) *"[^"]*(?:""[^"]*)*"')
_KEPT_AS_TEXT = re.compile(r"""'([-=+@].*)|="([^"]*)\"""", re.DOTALL)
_UNCLOSED = "A quotation mark opens a cell and is not closed. Close it or remove it."


_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN = "cp1252"
_CODE_PAGES = [*(f"cp{number}" for number in range(1250, 1258)), "cp874", "cp932", "gbk", "cp949", "cp950"]
_SAMPLE = 4096
_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")
_LINE_WITH_ACCENTS = re.compile(rb"[^\r\n\x80-\xff]{0,80}[\x80-\xff][^\r\n]*")
# Western text has an accent here and there. Other scripts, read as Western, give runs of them or signs within words.
_NOT_WESTERN = re.compile("[À-ÿ]{3}|[^\x00-\x7f]{4}|[A-Za-z][£¥¹³¼¾¿¯][a-z]|\ufffd")


def read_delimited(text: str) -> Grid:
    text = text.lstrip("\ufeff").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if text.count("\n") > _MOST_LINES:
        raise too_many_rows()
    lines = text.split("\n")
    declared = _DECLARED.fullmatch(lines[0].strip(" "))
    if declared:
        lines[0] = ""
    sample = [_QUOTED.sub("x", line[:10_000]) for line in islice(filter(str.strip, lines), 200)]
    delimiter = declared[1] if declared else _likeliest_delimiter(sample)
    counts = Counter(line.count(delimiter) for line in sample if delimiter in line)
    usual = max(counts, key=lambda count: (counts[count], count), default=1)
    # Counted before any cell is made, which is the slow part.
    records = list(islice(_records(lines, delimiter, usual), MOST_ROWS + MOST_HEAD_ROWS + 1))
    if len(records) > MOST_ROWS + MOST_HEAD_ROWS:
        raise too_many_rows()
    rows = (
        Row(number, tuple(text_cell(_unescaped(text)) for text in texts), problem) for number, texts, problem in records
    )
    return Grid(tuple(row for row in rows if any(cell.text for cell in row.cells)), delimiter)


def _likeliest_delimiter(lines: list[str]) -> str:
    """Commas also stand in numbers and prose, so a later delimiter must be both in more lines and more frequent."""
    best, most_lines, most_marks = ",", 0, 0
    for delimiter in DELIMITERS:
        counts = [line.count(delimiter) for line in lines if delimiter in line]
        if (len(counts) > most_lines and sum(counts) > most_marks) or (
            len(counts) == most_lines and sum(counts) > 3 * most_marks
        ):
            best, most_lines, most_marks = delimiter, len(counts), sum(counts)
    return best


def _records(lines: list[str], delimiter: str, usual: int) -> Iterator[tuple[int, list[str], str]]:
    """The number, texts and problem of each row that holds anything."""
    index = number = 0
    while index < len(lines):
        number += 1
        line, used, problem = lines[index], 1, ""
        if not line.replace('""', "").strip(delimiter + " "):
            texts = []
        elif '"' not in line:
            texts = line.split(delimiter)
        elif record := _quoted_record(lines[index : index + _MOST_LINES_OF_A_ROW], delimiter, usual):
            texts, used = record
        else:
            texts, problem = line.split(delimiter), _UNCLOSED
        index += used
        if "".join(texts[MOST_COLUMNS:]).strip():
            raise SheetError(f"Row {number} has more than {MOST_COLUMNS} columns, which is the limit.")
        if any(text_cell(_unescaped(text)).text for text in texts):
            yield number, texts[:MOST_COLUMNS], problem


def _quoted_record(lines: list[str], delimiter: str, usual: int) -> tuple[list[str], int] | None:
    """The cells of the row that starts at the first line, and its number of lines. None for an unclosed quote."""
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    try:
        next(reader)
        own = [line + "\n" for line in lines[: reader.line_num]]
        # A quote that is still open takes in the extra line.
        reader = csv.reader([*own, ""], delimiter=delimiter, skipinitialspace=True, strict=len(own) > 1)
        texts = next(reader)
    except csv.Error:
        return None
    # A stray quote may be closed by an inch mark further down, with whole rows between them.
    whole_rows = sum(line.count(delimiter) >= max(usual // 2, 1) for line in own)
    swallowed = sum(text.count(delimiter) for text in texts if "\n" in text)
    misshapen = swallowed >= usual or (swallowed > 0 and len(texts) != usual + 1)
    if reader.line_num > len(own) or (whole_rows > 1 and misshapen):
        return None
    return texts, len(own)


def _unescaped(text: str) -> str:
    """Without the marks that keep a spreadsheet program from taking a text for a formula or a number."""
    guarded = _KEPT_AS_TEXT.fullmatch(text)
    return (guarded[1] or guarded[2]) if guarded else text


class Decoded(NamedTuple):
    text: str
    encoding: str
    guessed: bool


def decode(data: bytes, encoding: str = "") -> Decoded:
    """A byte-order mark overrules `encoding`."""
    known = next((name for mark, name in _MARKS if data.startswith(mark)), encoding) or _unicode_form(data)
    encoding = known or _code_page(data)
    try:
        text = data.decode(encoding, "strict" if known else "replace")
    except UnicodeError:
        raise SheetError(f"The file is not valid {encoding} text. Choose its encoding, or save it as XLSX.") from None
    except (LookupError, ValueError):
        raise SheetError(f"“{encoding[:40]}” is not a known encoding. Try utf-8, utf-16 or cp1252.") from None
    text = text.rstrip("\x00\x1a")  # padding, and the end mark of old programs
    sample = text[:_SAMPLE]
    if len(_CONTROL.findall(sample)) > 1 + len(sample) / 50:
        raise SheetError("This is neither text nor a workbook. Save the list as CSV or XLSX.")
    return Decoded(text, encoding, not known)


def _unicode_form(data: bytes) -> str:
    sample = data[:_SAMPLE]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 8 > min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return ""
    return "utf-8"


def _code_page(data: bytes) -> str:
    # Detectors need prose, and on a list's few accents they are often wrong, so Western is tried first.
    start = next(re.finditer(rb"[\x80-\xff]", data)).start()
    sample = b"\n".join(_LINE_WITH_ACCENTS.findall(data[max(start - 80, 0) : start + 16 * _SAMPLE]))
    if not _NOT_WESTERN.search(sample.decode(_WESTERN, "replace")):
        return _WESTERN
    best = from_bytes(sample, cp_isolation=_CODE_PAGES).best()
    return best.encoding if best else _WESTERN
