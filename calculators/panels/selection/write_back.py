"""Writes what the user changed on a sheet back to the drive that opened it."""

import dataclasses

from ...engineering.worksheet.result import Setting
from ...forms.base import Typed
from ..calculation import Calculation, as_query, calculate_form, typed_settings
from .makers_figures import FIGURE_FIELDS
from .sizing import CALCULATOR as SIZING


def written_back(sheet: Calculation, drive: Typed) -> Typed:
    """Only what differs from the sheet as the drive opens it, so that no assumed figure goes back as typed."""
    if not (sheet.worksheet and (said := sheet.form.drive_settings())):
        return drive
    tables, units = sheet.form.tables, sheet.units
    form = SIZING.form(as_query(drive), tables)
    form.shows_tables = False  # only its links are read, and this runs as the user types
    form.fold_long_lists()
    sizing = calculate_form(SIZING, form)
    ratio = sizing.form.cleaned_data.get("gear_ratio") or 1.0

    def typed(settings: tuple[Setting, ...]) -> Typed:
        return typed_settings([_at_driver(each, ratio) for each in settings], units)

    now = changed = typed(said)
    for link in sizing.worksheet.links if sizing.worksheet else ():
        if link.calculator == sheet.calculator.slug:
            opened = type(sheet.form)(as_query(typed_settings(link.settings, units) | {"units": [units.value]}), tables)
            before = typed(opened.drive_settings()) if opened.is_valid() else {}
            changed = min(changed, {name: texts for name, texts in now.items() if before.get(name) != texts}, key=len)
    if (size := now.get("coupling")) and any(any(changed.get(name, ())) for name in FIGURE_FIELDS):
        if drive.get("figures_for") != size:  # another size's must not come along
            drive = {name: texts for name, texts in drive.items() if name not in FIGURE_FIELDS}
        changed = changed | {"figures_for": size, "figures_were": [], "coupling": size}
    return drive | changed


def _at_driver(setting: Setting, ratio: float) -> Setting:
    """A sheet that knows no gearbox gives `coupling_speed`."""
    if setting.field != "coupling_speed":
        return setting
    return dataclasses.replace(setting, field="speed", value=float(setting.value) * ratio)
