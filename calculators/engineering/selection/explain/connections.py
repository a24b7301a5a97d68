"""Writes out the checks of both hubs and their shafts."""

from ...catalogue.series import Coupling
from ...catalogue.tables import Tables
from ...worksheet.sheet import Sheet
from ..grading import Grader
from ..hubs.seats import Connections
from ..hubs.shaft_fatigue import show_shaft_fatigue
from ..hubs.working import show_hubs


def show_connections(sheet: Sheet, grader: Grader, size: Coupling, connections: Connections, tables: Tables) -> None:
    size = grader.supplied(size)
    show_shaft_fatigue(sheet, grader, size, show_hubs(sheet, grader, size, connections, tables), tables)
