"""The commissioning checklist of a sizing report, with this drive's figures."""

from collections.abc import Mapping

from ...alignment.combined import KINDS
from ...alignment.tolerance import describe_tolerance
from ...catalogue.series import Coupling
from ...catalogue.tables import Tables
from ...worksheet.kinds import Kind, q
from ..grading import Grader
from ..hubs.joint import Joint
from ..hubs.working import requirements


def commissioning_checklist(grader: Grader, size: Coupling, joints: Mapping[str, Joint], tables: Tables) -> list[str]:
    connections = [f"{side}, {joint.name}" for side, joint in joints.items() if joint.allowed]
    shafts = " and ".join(f"{side} {q(diameter, Kind.LENGTH)}" for side, diameter in grader.demand.shafts.items())
    limits = ", ".join(
        f"{name} {q(limit, KINDS[name])}"
        for name, limit in grader.misalignment_limits(size).items()
        if limit is not None
    )
    metallic = grader.series.family.metallic
    gap = q(size.gap, Kind.LENGTH) if size.gap else "the maker's figure"
    return [
        f"Measure both shafts and compare them with the finished bores{f': {shafts}' if shafts else ''}.",
        f"Check each hub's connection against its standard{': ' + '; '.join(connections) if connections else ''}.",
        *requirements(joints),
        "Record the cold alignment against its targets."
        + ("" if grader.series.family.traits.cardan else f" {describe_tolerance(grader.speed, tables)}")
        + (f" The coupling's limits ({limits}) are no alignment target: aim far inside them." if limits else ""),
        "Inspect the flexing parts for damage, and fill with the maker's lubricant if the type needs one."
        if metallic
        else f"Inspect the element{f' ({size.element})' if size.element else ''} for cracks, swelling and age.",
        "Tighten every fastener to the maker's torque, and record it.",
        f"Set the gap between the hub faces to {gap}.",
        f"After the first hot run at {q(grader.speed, Kind.SPEED)}, check alignment and fasteners again.",
        "Set an inspection interval." + ("" if metallic else " Elastomers age even when the drive is idle."),
    ]
