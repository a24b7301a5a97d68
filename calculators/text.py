"""Users' text, made safe for worksheets, databases and workbooks."""

import re

# Control characters other than white space, lone surrogates, and the marks that embed a figure in a worksheet's text.
_UNSAFE = "\x00-\x08\x0e-\x1f\x7f\ud800-\udfff\ue000\ue001"
UNSAFE = re.compile(f"[{_UNSAFE}]")
UNPRINTABLE = re.compile(f"[{_UNSAFE}\x80-\x84\x86-\x9f\ufffe\uffff]")


def single_spaced(text: str) -> str:
    return " ".join(text.split())


def one_line(text: str) -> str:
    return single_spaced(UNPRINTABLE.sub("", text))


def several_lines(text: str) -> str:
    return "\n".join(filter(None, map(one_line, text.splitlines())))


def lines_of(text: str) -> tuple[str, ...]:
    return tuple(line.strip() for line in text.splitlines() if line.strip())
