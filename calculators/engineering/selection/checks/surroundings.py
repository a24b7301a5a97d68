"""What the coupling is exposed to, against what its element's polymer resists in general."""

import re

from ...catalogue.sizes import Coupling
from ...worksheet.kinds import Kind
from ...worksheet.status import SEVERITY, Grade, Status
from ..series_in_drive import SeriesInDrive
from .check import CAUTION, FAIL, PASS, UNCHECKED, CouplingCheck, Words

_POLYMERS = {
    "NBR": re.compile(r"(?i)\bnbr\b|nitrile|buna"),
    "polyurethane": re.compile(r"(?i)urethane|\bpur?\b"),
    "Hytrel": re.compile(r"(?i)hytrel"),
    "EPDM": re.compile(r"(?i)epdm"),
    "neoprene": re.compile(r"(?i)neoprene|chloroprene"),
    "natural rubber": re.compile(r"(?i)natural rubber"),
}
_RATINGS = {"good": PASS, "limited": CAUTION, "poor": FAIL}
_CORRODING = ("water", "acid")


def _findings(in_drive: SeriesInDrive, size: Coupling) -> list[tuple[Status, str]]:
    demand, findings = in_drive.demand, []
    polymer = next((name for name, pattern in _POLYMERS.items() if pattern.search(size.element)), "")
    for agent in demand.surroundings:
        if not in_drive.series.family.metallic:
            rating = demand.resistances.get((polymer, agent), "")
            known = f"The resistance of {polymer} to {agent} is {rating}."
            findings.append(
                (_RATINGS[rating], known)
                if rating
                else (UNCHECKED, f"Its element's resistance to {agent} is not known.")
            )
        if agent in _CORRODING and size.hub_material != "stainless":
            findings.append((CAUTION, f"Its metal parts may corrode in {agent}."))
    return findings or [(PASS, "It is all metal.")]


def grade(in_drive: SeriesInDrive, size: Coupling) -> Grade:
    status = max((status for status, _ in _findings(in_drive, size)), key=SEVERITY.__getitem__)
    return Grade("surroundings", status, None, None, None)


def words(grade: Grade, in_drive: SeriesInDrive, size: Coupling) -> Words:
    agents = " and ".join(in_drive.demand.surroundings)
    advice = (
        "Choose another element." if grade.status is FAIL else f"Have the maker confirm its materials for {agents}."
    )
    return " ".join(text for _, text in _findings(in_drive, size)), advice


CHECK = CouplingCheck(
    key="surroundings",
    label="Surroundings",
    kind=Kind.NUMBER,
    applies=lambda in_drive: in_drive.demand.surroundings,
    grade=grade,
    words=words,
    failure=lambda grade: "an element that the surroundings attack",
    relax="Shield the coupling from its surroundings",
)
