"""Keeps the import paths of earlier releases working. Nothing in the project uses them."""

import sys
from collections.abc import Iterator, Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder
from pkgutil import resolve_name
from types import ModuleType
from typing import Any

PACKAGE = "calculators"

# Each module that has moved, or has lost or renamed names, and the modules that hold its names now.
MOVED: dict[str, tuple[str, ...]] = {
    "calculation": ("panels.calculation", "views.calculation"),
    "drive_lists.results": ("drive_lists.download",),
    "engineering.catalogue": ("engineering.catalogue.series",),
    "engineering.combined_misalignment": ("engineering.alignment.combined",),
    "engineering.demand": ("engineering.drive.demand",),
    "engineering.drive": ("engineering.drive.transmission",),
    "engineering.duty": ("engineering.drive.duty", "engineering.catalogue.duty_classes"),
    "engineering.errors": ("engineering.worksheet.errors",),
    "engineering.factors": ("engineering.drive.service_factor",),
    "engineering.formula": ("engineering.worksheet.formula",),
    "engineering.grade": ("engineering.worksheet.status",),
    "engineering.graphics": ("engineering.worksheet.graphics",),
    "engineering.keys": ("engineering.connections.key.stresses",),
    "engineering.kinds": ("engineering.worksheet.kinds",),
    "engineering.maker_rules": ("engineering.catalogue.maker_rules",),
    "engineering.materials": ("engineering.connections.materials",),
    "engineering.motors": ("engineering.drive.motors",),
    "engineering.paes.corrections": ("engineering.catalogue.paes_corrections",),
    "engineering.power": ("engineering.drive.power",),
    "engineering.section_drawing": ("engineering.worksheet.section_drawing",),
    "engineering.selection.explaining": ("engineering.selection.checks",),
    "engineering.selection.grading": (
        "engineering.selection.service",
        "engineering.selection.checks.rated_torque",
        "engineering.selection.checks.bore",
        "engineering.catalogue.spacers",
        "engineering.selection.checks.temperature",
    ),
    "engineering.selection.working": ("engineering.selection.checks.peak_torque",),
    "engineering.selection.hubs.ways": ("engineering.selection.hubs.remedies",),
    "engineering.selection.onward": ("engineering.selection.calculator_links",),
    "engineering.selection.verify": ("engineering.selection.one_coupling",),
    "engineering.service_factors": ("engineering.drive.series_rating",),
    "engineering.sheet": ("engineering.worksheet.sheet",),
    "engineering.status": ("engineering.worksheet.status",),
    "engineering.steel": ("engineering.catalogue.steel",),
    "engineering.tables": ("engineering.catalogue.tables",),
    "engineering.torque": ("engineering.drive.design_torque",),
    "engineering.two_mass": ("engineering.dynamics.two_mass",),
    "engineering.words": ("engineering.worksheet.words",),
    "engineering.worksheet": ("engineering.worksheet.result",),
    "forms.ranges": ("engineering.worksheet.ranges",),
    "links": ("views.links",),
    "own_series.store": ("models.lookup",),
    "rendering.catalogue": ("reference.series_view",),
    "rendering.methods": ("reference.method_pages",),
    "rendering.paes_tables": ("reference.paes_tables",),
    "rendering.paes_types": ("reference.paes_types",),
    "rendering.pdf": ("reports.pdf",),
    "rendering.pdf_process": ("reports.pdf_process",),
    "rendering.project_report": ("reports.project_report",),
    "rendering.report": ("reports.report",),
    "saving": ("saved",),
    "saving.codec": ("saved.codec",),
    "saving.differences": ("saved.differences",),
    "saving.drafts": ("saved.drafts",),
    "saving.drift": ("saved.drift",),
    "saving.drive_lists": ("drive_lists.stored",),
    "saving.drive_lists.columns": ("drive_lists.stored.columns",),
    "saving.drive_lists.ownership": ("drive_lists.stored.ownership",),
    "saving.drive_lists.source": ("drive_lists.stored.source",),
    "saving.drive_lists.steps": ("drive_lists.stored.steps",),
    "saving.drive_lists.to_project": ("drive_lists.stored.to_project",),
    "saving.forms": ("saved.forms",),
    "saving.lapse": ("views.ended_sign_in",),
    "saving.letterhead": ("reports.letterhead",),
    "saving.library": ("saved.library",),
    "saving.library.binning": ("saved.library.binning",),
    "saving.library.copies": ("saved.library.copies",),
    "saving.library.forms": ("saved.library.forms",),
    "saving.library.search": ("saved.library.search",),
    "saving.logo": ("saved.logo",),
    "saving.ownership": ("saved.ownership",),
    "saving.panel": ("saved.save_panel", "views.save_fields"),
    "saving.reopening": ("saved.reopening",),
    "saving.revisions": ("saved.revisions",),
    "saving.transfer": ("transfer",),
    "saving.transfer.archive": ("transfer.archive",),
    "saving.transfer.checking": ("transfer.checking",),
    "saving.transfer.drive_lists": ("transfer.drive_lists",),
    "saving.transfer.exporting": ("transfer.exporting",),
    "saving.transfer.identities": ("transfer.identities",),
    "saving.transfer.importing": ("transfer.importing",),
    "saving.transfer.reading": ("transfer.reading",),
    "saving.transfer.rows": ("transfer.rows",),
    "saving.transfer.worksheets": ("transfer.worksheets",),
    "spreadsheets.workbook_survey": ("spreadsheets.xlsx_survey", "spreadsheets.survey"),
}

# Each name that has changed, or that the modules above would give wrongly: (old module, old name): "module:name".
RENAMED: dict[tuple[str, str], str] = {}


class _Forwarder(Loader):
    """Loads what is left of a module, if anything, and has it look for missing names in their new homes."""

    def __init__(self, old: str, remains: Loader | None) -> None:
        self.old, self.remains = old, remains

    def exec_module(self, module: ModuleType) -> None:
        if self.remains:
            self.remains.exec_module(module)
        if any(other.startswith(f"{self.old}.") for other in MOVED):
            vars(module).setdefault("__path__", [])  # it was a package, and its old modules must still import

        def forwarded(name: str) -> Any:
            if target := RENAMED.get((self.old, name)):
                return resolve_name(f"{PACKAGE}.{target}")
            if name == "__all__" and not self.remains:
                renamed = [each for old, each in RENAMED if old == self.old]
                return renamed + [each for home in self._homes() for each in vars(home) if not each.startswith("_")]
            if not name.startswith("_") and not _is_submodule(module, name):
                for home in self._homes():
                    if name in vars(home):
                        return vars(home)[name]
            raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")

        vars(module)["__getattr__"] = forwarded

    def __getattr__(self, name: str) -> Any:
        return getattr(self.remains, name)  # tracebacks and doctests ask the loader for the source

    def _homes(self) -> Iterator[ModuleType]:
        return (import_module(f"{PACKAGE}.{home}") for home in MOVED[self.old])


def _is_submodule(package: ModuleType, name: str) -> bool:
    """`from package import name` asks for an attribute before it tries a submodule."""
    path = vars(package).get("__path__")
    return bool(path and PathFinder.find_spec(f"{package.__name__}.{name}", path))


class _Finder(MetaPathFinder):
    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        package, _, old = name.partition(".")
        if package != PACKAGE or old not in MOVED:
            return None
        spec = PathFinder.find_spec(name, path)
        if spec is None or spec.origin is None:  # an emptied folder can outlive an upgrade
            return ModuleSpec(name, _Forwarder(old, None))
        spec.loader = _Forwarder(old, spec.loader)
        return spec


def install() -> None:
    sys.meta_path.insert(0, _Finder())
