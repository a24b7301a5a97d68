"""Footnote marks, told from the superscripts that belong to a unit, a power of ten or a fraction."""

import re

_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_RAISED = str.maketrans("0123456789-−–()", f"{_DIGITS}⁻⁻⁻⁽⁾")
_LOWERED = str.maketrans(f"{_DIGITS}₀₁₂₃₄₅₆₇₈₉", "0123456789" * 2)
_FRACTION = re.compile(f"([{_DIGITS}]+)[/⁄]([0-9₀-₉]+)")
_SUPERSCRIPT = re.compile(
    rf"(?P<meant>⁻[{_DIGITS}]+"
    rf"|(?<=[×x*·])10[{_DIGITS}]+|(?<=[×x*·] )10[{_DIGITS}]+|(?<![\d.,])10[{_DIGITS}]+(?![{_DIGITS}⁾]|$)"
    r"|(?i:(?<![a-z])(?:kgf?|lbf?|oz|n|k)?(?:[cdm]?m|in|ft|s|gd|pd|w[rk]))[²³⁴])"
    rf"|⁽?[{_DIGITS}ᵃᵇᶜᵈᵉ]+(?:,[{_DIGITS}]+)*(?:⁾|(?P<bracket>\)))?"
)
_STARS = re.compile(r"(?<=[^\s*†‡(]) ?(?:[*†‡]{1,3}|\([*†‡]{1,3}\))$")
# After one digit, a bracket may as well hold a second rating, as in "4 (5)".
_BRACKETED = re.compile(r"([1-9][0-9][0-9.,]*|[1-9][.,][0-9]{3}) ?(?:\([1-9a-e]\)|\[[1-9a-e]\]| [1-9]\))")
_AFTER_HEADING = re.compile(r"(?i)(?<=[)\]]) ?\([1-9]\)$| ?\((?:see )?(?:note|nota) ?\d+\)$")


def as_superscript(text: str) -> str:
    """Text that a workbook formats as superscript, in characters that cannot run into the number before them."""
    bare = text.strip()
    if bare in ("o", "O", "°", "º"):
        return "°"
    if re.fullmatch(r"\d+/\d+", bare):
        return f" {text}"
    if re.fullmatch(r"[a-e]\)?|\([a-e]\)", bare):
        return text.translate(str.maketrans("abcde()", "ᵃᵇᶜᵈᵉ⁽⁾"))
    return text.translate(_RAISED)


def without_marks(text: str, *, figure: bool = False) -> str:
    """In a `figure`, "(1)" is a mark too. In a tag it is not."""

    def kept(match: re.Match[str]) -> str:
        closes = match["bracket"] and match.string.count("(") >= match.string.count(")")
        between_digits = match.string[: match.start()][-1:].isdigit() and match.string[match.end() :][:1].isdigit()
        return match["meant"] or (")" if closes else match[0] if between_digits else "")

    bare = text
    if not text.isascii():
        bare = _FRACTION.sub(lambda match: f" {match[1]}/{match[2]}".translate(_LOWERED), bare)
        bare = " ".join(_SUPERSCRIPT.sub(kept, bare).split())
    bare = _STARS.sub("", bare)
    if figure and (marked := _BRACKETED.fullmatch(bare)):
        return marked[1]
    return bare or text


def heading_without_marks(text: str) -> str:
    return _AFTER_HEADING.sub("", without_marks(text))
