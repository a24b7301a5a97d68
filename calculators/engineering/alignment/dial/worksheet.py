"""The dial alignment worksheet, which leads with what to do."""

from dataclasses import replace

from ...catalogue.tables import Tables
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Link, Value, Worksheet, settings
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status
from ..thermal import negligible
from ..tolerance import describe_tolerance, field_tolerance
from .checks import check_alignment, check_readings
from .inputs import DialJob, DialMethod
from .moves import Moves, show_measurements, show_shims, show_side_moves
from .pictures import clock_view, plan_view, shim_words, side_view, side_words

_FEET = ("front", "rear")


def align_by_dials(job: DialJob, tables: Tables) -> Worksheet:
    sheet = Sheet("Dial alignment")
    if job.speed is not None and not (job.vertical or job.sideways):
        return _before_reading(sheet, job, job.speed, tables)
    show_measurements(sheet, job)
    readings = check_readings(sheet, job).status
    shims = show_shims(sheet, job).rounded(job.graduation) if job.vertical else None
    moves = show_side_moves(sheet, job).rounded(job.graduation) if job.sideways else None
    alignment = check_alignment(sheet, job, readings, tables).status

    if readings is Status.FAIL:
        sheet.subject = "The readings do not add up"
        sheet.summary = "Move nothing yet: shims and side moves worked from these readings cannot be trusted."
        shims = moves = None
    elif alignment is Status.PASS:
        sheet.subject = "Within tolerance: no move is needed"
        sheet.summary = f"Only to come closer still: {_instructions(shims, moves)}"
    else:
        sheet.subject = _in_brief(shims, moves)
        sheet.summary = _instructions(shims, moves)
    sheet.drawings += [side_view(job, shims), plan_view(job, moves), clock_view(job)]

    if job.vertical and job.sag is None:
        sheet.note("No bar sag is given. Sag that is not allowed for spoils the shims.", warning=True)
    if shims and min(shims) < 0:
        sheet.note("If there is too little shim to remove, raise the stationary machine and read again.")
    if job.method is DialMethod.RIM_FACE:
        sheet.note("Hold both shafts against end float, which goes straight into the face reading.")
    sheet.not_assessed.append("Soft foot, runout, pipe strain and the hub gap: put these right before reading.")
    worksheet = sheet.finish()
    values = tuple(_shown(value, trusted=readings is not Status.FAIL) for value in worksheet.values)
    return replace(worksheet, values=values)


def _shown(value: Value, *, trusted: bool) -> Value:
    """A move is withheld if its readings are wrong, and one that cancels to nothing is shown as 0."""
    if not trusted and value.key.endswith(("_shim", "_move")):
        return replace(value, value=None, otherwise="read again")
    return replace(value, value=0.0) if isinstance(value.value, float) and negligible(value.value) else value


def dial_link(speed: float) -> Link:
    """A sizing knows only the speed, and the rest is measured at the machines."""
    return Link("Dial alignment", "dial-alignment", settings(speed=(speed, Kind.SPEED)))


def _before_reading(sheet: Sheet, job: DialJob, speed: float, tables: Tables) -> Worksheet:
    sheet.subject = "Set the dials as drawn, and enter the readings"
    sheet.summary = describe_tolerance(speed, tables)
    sheet.section("Field alignment tolerance")
    sheet.given("n", "Speed", speed, Kind.SPEED, key="speed")
    if row := field_tolerance(speed, tables):
        sheet.cite(row.source)
    sheet.drawings += [side_view(job, None), plan_view(job, None), clock_view(job)]
    sheet.not_assessed.append("The alignment: there are no readings yet.")
    return sheet.finish()


def _in_brief(shims: Moves | None, moves: Moves | None) -> str:
    parts = [(shims, shim_words), (moves, side_words)]
    front, rear = (" and ".join(words(pair[foot]) for pair, words in parts if pair) for foot in (0, 1))
    return f"Front feet: {front}. Rear feet: {rear}"


def _instructions(shims: Moves | None, moves: Moves | None) -> str:
    sentences = []
    for feet, shim in zip(_FEET, shims or (), strict=False):
        amount = q(abs(shim), Kind.LENGTH)
        change = f"Add {amount}" if shim > 0 else f"Remove {amount} from" if shim else "Leave the shims"
        sentences.append(f"{change} under the {feet} feet.")
    for feet, move in zip(_FEET, moves or (), strict=False):
        way = f"{q(abs(move), Kind.LENGTH)} to the {'right' if move > 0 else 'left'}"
        sentences.append(f"Move the {feet} feet {way}." if move else f"Do not slide the {feet} feet.")
    if moves and any(moves):
        sentences.append("Left and right are as you stand behind the movable machine, facing the stationary one.")
    return " ".join(sentences)
