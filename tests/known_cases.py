"""Inputs with known answers, each with its origin."""

import json
from pathlib import Path

CASES = [
    case
    for name in ("cases", "advice", "published", "outside", "elements", "words", "verdict")
    for case in json.loads((Path(__file__).parent / "acceptance" / f"{name}.json").read_text(encoding="utf-8"))
]
DEFAULT_TOLERANCE = 0.005
