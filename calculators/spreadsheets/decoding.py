"""Bytes to text: by the byte-order mark, else as UTF-16 or UTF-8, else in the likeliest Windows code page."""

import codecs
import re
from typing import NamedTuple

from charset_normalizer import from_bytes

from .grid import SheetError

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
