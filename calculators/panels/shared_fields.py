"""Fields that are the same in calculators with no form in common."""

from ..engineering.catalogue.tables import Tables
from ..engineering.connections.materials import materials
from ..forms import Choice, Flag, Option, Quantity, options


def gear_ratio_field() -> Quantity:
    return Quantity("Gear ratio", low=1e-3, high=1e5, default=1.0, help="Driver speed over coupling speed")


def construction_field(help: str = "") -> Choice:
    """Elastomer or all metal, for a coupling that is not from the catalogue."""
    constructions = options({"elastomer": "Has an elastomer", "metallic": "All metal"})
    return Choice("Construction", constructions, default="elastomer", help=help, only_when={"coupling": ("",)})


# The materials as choices, for any form to set in `prepare`.


def material_options(tables: Tables) -> tuple[Option, ...]:
    """Each value is the material's key, for `materials.find_material`."""
    return tuple(Option(material.key, material.name) for material in materials(tables).values())


def misfire_trip_field() -> Flag:
    return Flag("The engine stops on a misfire", help="A misfire is then held against the peak rating alone")
