"""What to order: the size as it would be supplied, with each hub's bore. It names no part number."""

from collections.abc import Iterator, Mapping

from ...catalogue.families import Family
from ...catalogue.sizes import HUB_MATERIALS, Coupling, SupplyOption
from ...catalogue.tables import Tables
from ...connections.key.stresses import STANDARD_NAMES, KeyStandard, key_section, likely_standard
from ...worksheet.kinds import INCH, MM, Kind, q
from ...worksheet.result import OrderLine
from ...worksheet.sheet import Sheet
from ..grading import Grader
from ..hubs.grips import BORE_FINISH, Assembly, Grip, hub_to_confirm
from ..hubs.joint import Fastening, FasteningChoice, Joint
from ..hubs.seats import Connections, Hub
from ..supplied import spacer_of

_FITS_SOURCE = "H7 bores with JS9 keyways: KTR, ROTEX catalogue, its standard for finished bores"
_KEYLESS = {"clamp": "clamp hub", "cone": "keyless cone hub", "set_screw": "set-screw hub"}
# What wears and is renewed alone. The other families are replaced whole.
SPARES = {
    Family.JAW: "One elastomer element",
    Family.DISC: "One set of disc packs with their bolts",
    Family.OLDHAM: "One centre disc",
    Family.GEAR: "One set of seals and gaskets",
    Family.GRID: "One grid with its seals",
    Family.PIN_BUSH: "One set of bushes",
    Family.TYRE: "One flexible element",
    Family.CHAIN: "One chain",
    Family.RUBBER_DISC: "One flexible element",
    Family.HIGHLY_FLEXIBLE: "One set of flexible elements",
    Family.NYLON_GEAR: "One sleeve",
}


def show_order(
    sheet: Sheet,
    grader: Grader,
    size: Coupling,
    tables: Tables,
    connections: Connections | None = None,
    joints: Mapping[str, Joint] | None = None,
) -> None:
    series, size = grader.series, grader.supplied(size)
    lines = {
        "Maker": series.maker,
        "Series": series.marked(f"{series.name} ({series.family.label.lower()} coupling)"),
        "Size": size.size,
        "Element": size.element,
        "Spacer": spacer_of(series, size),
    }
    for side in ("driver", "driven"):
        hub = getattr(connections or Connections(), side)
        lines[f"{side.capitalize()} hub"] = "; ".join(
            _hub(sheet, grader, size, side, hub, tables, (joints or {}).get(side))
        )
    if SupplyOption.BALANCED in size.options:
        lines["Balancing"] = f"Dynamically balanced, for {q(grader.demand.drive.coupling_speed, Kind.SPEED)}"
    if part := SPARES.get(series.family):
        lines["Spare"] = f"{part} for size {size.size}" + (f", {size.element}" if size.element else "")
    sheet.order += [OrderLine(label, text) for label, text in lines.items() if text]


def _hub(
    sheet: Sheet, grader: Grader, size: Coupling, side: str, hub: Hub, tables: Tables, joint: Joint | None
) -> Iterator[str]:
    series, demand = grader.series, grader.demand
    diameter, bushed = demand.shafts.get(side), SupplyOption.TAPER_BUSH in size.options
    way = joint.way if joint else FasteningChoice() if series.clamp_hubs else hub.way
    standard = hub.standard or likely_standard(diameter or MM)
    fitted = standard is KeyStandard.METRIC and not bushed and not series.clamp_hubs
    if diameter is None:
        yield "Bore not stated: measure the shaft before ordering"
    elif joint and joint.spline:
        yield f"Splined bore {joint.spline.name} ({joint.spline.source}), for the maker to confirm"
    elif joint and joint.grip:
        yield from _gripped(joint.grip)
    elif way.fastening.by_friction:
        yield f"Keyless bore for a {_bore(diameter)} shaft: {way.fastening.label.lower()} to be agreed with the maker"
    elif way.fastening is Fastening.SPLINE:
        yield f"Splined bore for a {_bore(diameter)} shaft, to be agreed with the maker"
    else:
        yield f"Bore {_bore(diameter)}" + (" H7" if fitted else "")
        if not series.clamp_hubs:
            yield _keyway(diameter, standard, way, tables, fitted=fitted)
        if fitted:
            sheet.cite(_FITS_SOURCE)
        elif not bushed:
            yield "fit to the maker's standard"
    if bushed:
        yield f"in taper bush {size.bush}"
    elif series.clamp_hubs:
        yield f"{_KEYLESS.get(series.hub_type, 'clamp hub')}, no keyway"
    if SupplyOption.LARGE_HUB in size.options and _needs_large_hub(grader, size, diameter):
        yield "large hub"
    if way.material:
        yield f"hub in {way.material.name}, as the shaft and any key must be"
    elif size.hub_material and not series.clamp_hubs:
        yield f"{HUB_MATERIALS[size.hub_material].lower()} hub"
    if joint and joint.instead_of:
        yield "this connection is assumed, as one key would not hold: agree it with the shaft's maker before ordering"
    if diameter is not None and any(each.field == f"{side}_shaft" for each in demand.assumed):
        yield "the shaft is assumed: measure before ordering"


def _gripped(grip: Grip) -> Iterator[str]:
    if isinstance(grip.part, Assembly):
        yield f"Bore {_bore(grip.bore)} H8, no keyway"
        yield f"with locking assembly {grip.name} for a {_bore(grip.shaft)} h8 shaft"
    else:
        yield f"Bore {_bore(grip.bore)} {grip.part.hole}, {BORE_FINISH}, no keyway"
        yield f"to be shrunk onto a shaft made to {grip.part.shaft}"
    yield hub_to_confirm(grip)


def _needs_large_hub(grader: Grader, size: Coupling, diameter: float | None) -> bool:
    """A longer large hub was used for both keys, so both sides must then have it."""
    row = next((row for line in grader.series.lines for row in line if row.key == size.key), size)
    return row.hub_length != size.hub_length or (diameter or 0.0) > (row.max_bore or 0.0)


def _bore(diameter: float) -> str:
    """In the shaft's own unit, whatever the reader's: a converted and rounded bore would be cut wrong."""
    if likely_standard(diameter) is KeyStandard.INCH or _is_decimal_inch(diameter):
        return f"{round(diameter / INCH, 4):g}\u00a0in"
    return f"{round(diameter / MM, 3):g}\u00a0mm"


def _is_decimal_inch(diameter: float) -> bool:
    inches, millimetres = diameter / INCH, diameter / MM
    return abs(inches - round(inches, 5)) < 1e-9 and abs(millimetres - round(millimetres, 2)) > 1e-7


def _keyway(diameter: float, standard: KeyStandard, way: FasteningChoice, tables: Tables, *, fitted: bool) -> str:
    section = key_section(diameter, standard, tables)
    if section is None:
        return "keyway to be agreed, as the shaft is outside the key table"
    count = "two keyways" if way.fastening is Fastening.TWO_KEYS else "keyway"
    return f"{count}{' JS9' if fitted else ''} for key {section.name}, {STANDARD_NAMES[standard]}"
