"""Links between the sheets for one shaft, where no sizing supplies the hub's figures."""

from ..catalogue.tables import Tables
from ..worksheet.kinds import Kind
from ..worksheet.result import Link, settings
from .key.stresses import key_section, likely_standard
from .shaft.strength import steels


def link_to_shaft(diameter: float, torque: float, material: str | None, tables: Tables) -> Link:
    steel = material if material in steels(tables) else None
    filled = settings(diameter=(diameter, Kind.LENGTH), torque=(torque, Kind.TORQUE), material=steel)
    return Link("Shaft strength at a keyway", "shaft", filled)


def links_to_key(
    diameter: float, torque: float, material: str | None, tables: Tables, length: float | None = None
) -> list[Link]:
    """None for a shaft outside the key table."""
    filled = settings(
        shaft_diameter=(diameter, Kind.LENGTH),
        torque=(torque, Kind.TORQUE),
        length=(length, Kind.LENGTH),
        shaft_material=material or None,
    )
    return (
        [Link("Key for this shaft", "key", filled)] if key_section(diameter, likely_standard(diameter), tables) else []
    )
