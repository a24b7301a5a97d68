"""Reads the number at the start of a typed quantity: decimal commas, thousands separators, fractions, exponents."""

import re
import unicodedata
from typing import NamedTuple

from .labels import Labelled, split_labels


class QuantityError(ValueError):
    """Text that is not a quantity of the kind wanted. The message is for the person who typed it."""


class TwoFiguresError(QuantityError):
    """Two figures with a slash between them, such as a two-speed motor's."""


class SlashedNumbers(NamedTuple):
    """Whole numbers on either side of a typed slash, which may be a fraction or two figures."""

    whole: int
    top: int
    bottom: int


class TypedNumber(NamedTuple):
    figure: float
    rest: str
    note: str = ""
    slashed: SlashedNumbers | None = None
    labelled: Labelled | None = None


_VULGAR_FRACTION = re.compile("[¼-¾⅐-⅞]")
_PLAIN = re.compile(r"([0-9]+(?:\.[0-9]+)?)(?: ([A-Za-z]+|°C))?")
_SIGN = re.compile(r"([-+−–]?) ?")
_FRACTION = re.compile(r"(?:([0-9]+)(?: ?[-–] ?| ))?([0-9]+) ?[/⁄] ?([0-9]+)(?![0-9.,])")
_DIGITS = re.compile(r"[1-9][0-9]{0,2}(?:[ '’][0-9]{3})+(?![0-9/])(?:[.,][0-9]*)?|[.,]?[0-9][0-9.,]*")
_EXPONENT = re.compile(r"(?:[eE]| ?[×x*·] ?10 ?(?:\^|\*\*))([-+−]?[0-9]+)| ?[×x*·] ?10(⁻?[⁰¹²³⁴-⁹]+)")
_PLAIN_EXPONENT = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")
_NOT_FINITE = re.compile(r"(?i)(nan|inf|infinity)\b|∞")


def split_number(text: str) -> TypedNumber | None:
    """The leading number and what follows it, labels apart, or None where the text does not start with one."""
    plain = _PLAIN.fullmatch(text)  # nearly every cell of a long list
    if plain and not (plain[2] and split_labels(f"0 {plain[2]}").labels):
        return TypedNumber(float(plain[1]), plain[2] or "")
    labelled = split_labels(text)
    number = _split_unlabelled(labelled.figure)
    return number._replace(labelled=labelled) if number and labelled.labels else number


def _split_unlabelled(text: str) -> TypedNumber | None:
    text = _VULGAR_FRACTION.sub(lambda match: " " + unicodedata.normalize("NFKC", match[0]), text)
    text = " ".join(text.split())
    sign_match = _SIGN.match(text)
    assert sign_match
    sign = -1.0 if sign_match[1] in ("-", "−", "–") else 1.0
    text = text[sign_match.end() :]
    if not_finite := _NOT_FINITE.match(text):
        raise QuantityError(f"“{not_finite[0]}” is not a finite number.")
    if fraction := _FRACTION.match(text):
        slashed = SlashedNumbers(*map(int, fraction.groups("0"))) if "/" in fraction[0] else None
        return TypedNumber(sign * _fraction(fraction) + 0.0, text[fraction.end() :].strip(), slashed=slashed)
    digits = _DIGITS.match(text)
    if not digits:
        return None
    plain, note = _plain_digits(digits[0])
    rest = text[digits.end() :]
    if exponent := _EXPONENT.match(rest):
        power = (exponent[1] or exponent[2]).translate(_PLAIN_EXPONENT)
        figure, rest = float(f"{plain}e{power}"), rest[exponent.end() :]
        if figure == 0 and float(plain) != 0:
            raise QuantityError("This number is too small to calculate with.")
    else:
        figure = float(plain)
    return TypedNumber(sign * figure + 0.0, rest.strip(), note)  # adding zero turns −0 into 0


def _fraction(match: re.Match[str]) -> float:
    whole, top, bottom = int(match[1] or 0), int(match[2]), int(match[3])
    if bottom == 0:
        raise QuantityError("A fraction cannot have zero below the line.")
    if match[1] and top >= bottom:
        raise QuantityError("This looks like more than one number; type a fraction as in 1 3/8.")
    return whole + top / bottom


def _plain_digits(typed: str) -> tuple[str, str]:
    """The digits as Python writes them, and a note where they could have meant something else."""
    digits = re.sub("[ '’]", "", typed)
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", typed):
        plain = digits.replace(",", "")
        decimal = digits.replace(",", ".")
        return plain, f"{typed} was read as {plain}. If the comma is a decimal comma, type {decimal}."
    if re.fullmatch(r"\d*[.,]?\d*", digits):
        return digits.replace(",", "."), ""
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", digits):
        return digits.replace(",", ""), ""
    if re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+(,\d*)?", digits):
        return digits.replace(".", "").replace(",", "."), ""
    raise QuantityError(f"“{typed}” is not one number; check its points and commas.")
