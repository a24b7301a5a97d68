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
    "drive_lists.results": ("drive_lists.row_sizing", "drive_lists.download"),
    "engineering.alignment.pictures": ("engineering.alignment.worksheet",),
    "engineering.alignment.reactions": (),
    "engineering.catalogue": (
        "engineering.catalogue.families",
        "engineering.catalogue.series",
        "engineering.catalogue.sizes",
    ),
    "engineering.clutches.centrifugal": (),
    "engineering.clutches.centrifugal.inputs": ("engineering.clutches.centrifugal",),
    "engineering.clutches.centrifugal.pictures": ("engineering.clutches.centrifugal",),
    "engineering.clutches.centrifugal.worksheet": ("engineering.clutches.centrifugal",),
    "engineering.clutches.cone": (),
    "engineering.clutches.cone.inputs": ("engineering.clutches.cone",),
    "engineering.clutches.cone.pictures": ("engineering.clutches.cone",),
    "engineering.clutches.cone.worksheet": ("engineering.clutches.cone",),
    "engineering.clutches.solving": (),
    "engineering.combined_misalignment": ("engineering.alignment.combined",),
    "engineering.connections.flange.drawing": ("engineering.connections.flange.worksheet",),
    "engineering.connections.flange.key": ("engineering.connections.flange.parts",),
    "engineering.connections.flange.paes": ("engineering.connections.flange.inputs",),
    "engineering.connections.flange.rating": (),
    "engineering.connections.involute.drawing": ("engineering.connections.involute.worksheet",),
    "engineering.connections.involute.rating": (),
    "engineering.connections.key.drawing": ("engineering.connections.key.joint",),
    "engineering.connections.spline.comparisons": ("engineering.connections.spline.sizes",),
    "engineering.connections.spline.drawing": ("engineering.connections.spline.section",),
    "engineering.connections.spline.inputs": ("engineering.connections.spline.section",),
    "engineering.connections.spline.sizes": (),
    "engineering.demand": ("engineering.drive.demand",),
    "engineering.drive": ("engineering.drive.transmission",),
    "engineering.duty": ("engineering.catalogue.maker_rules", "engineering.drive.duty"),
    "engineering.dynamics.campbell": ("engineering.dynamics.excitations",),
    "engineering.dynamics.excitations": (),
    "engineering.dynamics.start_up.charts": ("engineering.dynamics.start_up.worksheet",),
    "engineering.dynamics.start_up.run_up": ("engineering.dynamics.start_up.torques",),
    "engineering.dynamics.start_up.shock": ("engineering.dynamics.start_up.torques",),
    "engineering.dynamics.torsion.remedies": (),
    "engineering.dynamics.train.model": (),
    "engineering.dynamics.train.response": (),
    "engineering.dynamics.train.sweep": ("engineering.dynamics.train.response",),
    "engineering.dynamics.train.tree": ("engineering.dynamics.train.modes",),
    "engineering.dynamics.train.unpublished": ("engineering.dynamics.train.crossings",),
    "engineering.dynamics.train.validation": ("engineering.dynamics.train.inputs",),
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
    "engineering.paes.choice": (),
    "engineering.paes.clutch": ("engineering.paes.worksheet",),
    "engineering.paes.corrections": ("engineering.catalogue.paes_corrections",),
    "engineering.paes.coupling": ("engineering.paes.worksheet",),
    "engineering.paes.need": (),
    "engineering.paes.schematics.friction_clutches": ("engineering.paes.schematics.clutches",),
    "engineering.paes.schematics.jaw_clutches": ("engineering.paes.schematics.clutches",),
    "engineering.paes.schematics.metal_couplings": ("engineering.paes.schematics.flexible_couplings",),
    "engineering.paes.schematics.parts": (),
    "engineering.paes.schematics.rubber_couplings": ("engineering.paes.schematics.flexible_couplings",),
    "engineering.paes.schematics.sheet": ("engineering.paes.schematics.parts",),
    "engineering.power": ("engineering.drive.transmission",),
    "engineering.section_drawing": ("engineering.worksheet.graphics",),
    "engineering.selection.alternatives": (
        "engineering.selection.explain.candidates",
        "engineering.selection.explain.nothing_fits",
        "legacy",
    ),
    "engineering.selection.commissioning": ("engineering.selection.explain.commissioning",),
    "engineering.selection.explaining": ("engineering.selection.checks",),
    "engineering.selection.grading": ("engineering.selection.series_in_drive",),
    "engineering.selection.hubs.joint": ("engineering.selection.hubs.rating", "engineering.selection.hubs.allowables"),
    "engineering.selection.hubs.ways": ("engineering.selection.hubs.remedies",),
    "engineering.selection.onward": (
        "engineering.selection.explain.connection_links",
        "engineering.selection.explain.links",
    ),
    "engineering.selection.search": ("legacy",),
    "engineering.selection.sizing": ("legacy",),
    "engineering.selection.suitability": ("engineering.selection.suitability_rules", "legacy"),
    "engineering.selection.verify": ("engineering.selection.one_coupling",),
    "engineering.selection.working": (
        "engineering.selection.explain.working",
        "engineering.selection.checks.peak_torque",
    ),
    "engineering.service_factors": ("engineering.drive.series_rating", "engineering.drive.maker_tables"),
    "engineering.sheet": ("engineering.worksheet.sheet",),
    "engineering.status": ("engineering.worksheet.status",),
    "engineering.steel": (),
    "engineering.tables": ("engineering.catalogue.tables",),
    "engineering.torque": ("engineering.drive.drive_factor", "legacy"),
    "engineering.two_mass": ("engineering.dynamics.two_mass",),
    "engineering.words": ("engineering.worksheet.sheet",),
    "engineering.worksheet": ("engineering.worksheet.result",),
    "forms.fields": (),
    "forms.ranges": (),
    "forms.row_display": ("forms.display",),
    "links": ("views.links",),
    "models.fields": ("text",),
    "models.lookup": ("legacy",),
    "models.projects": ("models.saved",),
    "models.shipped": (),
    "own_series.store": ("models.lookup",),
    "own_series.table": ("own_series.plausibility",),
    "own_series.upload": (),
    "panels.calculator": ("panels.calculation",),
    "panels.centrifugal_clutch": ("panels.clutches.centrifugal_clutch",),
    "panels.check": ("panels.selection.check",),
    "panels.clutch_duty": ("panels.clutches.fields",),
    "panels.cone_clutch": ("panels.clutches.cone_clutch",),
    "panels.critical_speed": ("panels.dynamics.critical_speed",),
    "panels.demand": ("legacy",),
    "panels.drive": ("panels.described",),
    "panels.excitations": ("panels.dynamics.excitations",),
    "panels.flange": ("panels.connections.flange",),
    "panels.hubs": ("panels.selection.hubs",),
    "panels.involute_spline": ("panels.connections.involute_spline",),
    "panels.key": ("panels.connections.key",),
    "panels.materials": ("panels.shared_fields",),
    "panels.misalignment": ("panels.alignment.misalignment",),
    "panels.paes_clutch": ("panels.paes.paes_clutch",),
    "panels.paes_coupling": ("panels.paes.paes_coupling",),
    "panels.paes_drive": ("panels.paes.fields",),
    "panels.sizing": ("panels.selection.sizing", "legacy"),
    "panels.sizing_annexes": ("legacy",),
    "panels.spline": ("panels.connections.spline",),
    "panels.start_up": ("panels.dynamics.start_up",),
    "panels.torque": ("panels.selection.torque",),
    "panels.torsion": ("panels.dynamics.torsion",),
    "panels.train": ("panels.dynamics.train",),
    "panels.universal_joint": ("panels.dynamics.universal_joint",),
    "quantities.display": ("quantities.lookup",),
    "quantities.lookup": (),
    "quantities.numbers": (),
    "rendering.candidates": ("legacy",),
    "rendering.catalogue": ("reference.series_view", "legacy"),
    "rendering.methods": ("reference.method_pages",),
    "rendering.paes_tables": ("reference.paes_pages",),
    "rendering.paes_types": ("reference.paes_pages",),
    "rendering.pdf": ("reports.pdf", "legacy"),
    "rendering.pdf_process": ("reports.pdf_process",),
    "rendering.project_report": ("reports.project_report",),
    "rendering.report": ("reports.title_block", "reports.report"),
    "rendering.view": (),
    "rendering.working": ("rendering.formulas",),
    "saving": (),
    "saving.codec": ("saved.codec",),
    "saving.differences": ("saved.differences",),
    "saving.drafts": ("saved.drafts",),
    "saving.drift": ("saved.drift",),
    "saving.drive_lists": (),
    "saving.drive_lists.columns": ("drive_lists.stored.columns",),
    "saving.drive_lists.ownership": ("drive_lists.stored.ownership",),
    "saving.drive_lists.source": ("drive_lists.stored.source", "legacy"),
    "saving.drive_lists.steps": ("drive_lists.stored.steps",),
    "saving.drive_lists.to_project": ("drive_lists.stored.to_project",),
    "saving.forms": ("saved.forms",),
    "saving.lapse": ("views.access",),
    "saving.letterhead": ("reports.letterhead",),
    "saving.library": (),
    "saving.library.binning": ("saved.library.binning",),
    "saving.library.copies": ("saved.revisions",),
    "saving.library.forms": ("saved.library.forms",),
    "saving.library.search": ("saved.library.search",),
    "saving.logo": ("saved.logo",),
    "saving.ownership": ("saved.ownership",),
    "saving.panel": ("views.save_fields", "saved.forms"),
    "saving.reopening": ("saved.reopening",),
    "saving.revisions": ("saved.revisions",),
    "saving.transfer": (),
    "saving.transfer.archive": ("transfer.archive",),
    "saving.transfer.checking": ("transfer.checking",),
    "saving.transfer.drive_lists": ("transfer.checking",),
    "saving.transfer.exporting": ("transfer.exporting",),
    "saving.transfer.identities": ("transfer.identities",),
    "saving.transfer.importing": ("transfer.planning", "transfer.importing"),
    "saving.transfer.reading": ("legacy",),
    "saving.transfer.rows": ("transfer.rows",),
    "saving.transfer.worksheets": ("transfer.checking",),
    "spreadsheets.decoding": ("spreadsheets.delimited",),
    "spreadsheets.grid": (),
    "spreadsheets.headings": (),
    "spreadsheets.number_formats": (),
    "spreadsheets.workbook_survey": ("legacy",),
}

# Each name that has changed, or that the modules above would give wrongly: (old module, old name): "module:name".
RENAMED: dict[tuple[str, str], str] = {
    ("engineering.alignment.reactions", "Action"): "engineering.alignment.reactions:FlexingMode",
    ("engineering.clutches.solving", "derive"): "engineering.clutches.solving:step_if_known",
    ("engineering.clutches.solving", "known"): "engineering.clutches.solving:all_known",
    ("engineering.clutches.solving", "lacking"): "engineering.clutches.solving:unknown_names",
    ("engineering.clutches.solving", "state"): "engineering.clutches.solving:give_if_known",
    ("engineering.connections.flange.rating", "Mode"): "engineering.connections.flange.rating:FailureMode",
    ("engineering.connections.flange.rating", "Rating"): "engineering.connections.flange.rating:FlangeRater",
    ("engineering.connections.involute.rating", "Mode"): "engineering.connections.involute.rating:FailureMode",
    ("engineering.connections.key.drawing", "plan"): "engineering.connections.key.joint:plan_view",
    ("engineering.connections.spline.sizes", "Trial"): "engineering.connections.spline.sizes:RatedSize",
    ("engineering.dynamics.excitations", "Sources"): "engineering.dynamics.excitations:ExcitationSources",
    ("engineering.dynamics.torsion.remedies", "misfits"): "engineering.dynamics.torsion.remedies:exceeded_limits",
    ("engineering.dynamics.torsion.remedies", "remedies"): "engineering.dynamics.torsion.remedies:find_remedies",
    ("engineering.dynamics.train.model", "listed"): "engineering.dynamics.train.model:station_numbers",
    ("engineering.dynamics.train.response", "respond"): "engineering.dynamics.train.response:harmonic_response",
    ("engineering.maker_rules", "Role"): "engineering.catalogue.maker_rules:FactorRole",
    ("engineering.maker_rules", "Variable"): "engineering.catalogue.maker_rules:BandVariable",
    ("engineering.paes.choice", "Choice"): "engineering.paes.choice:TableChoice",
    ("engineering.paes.choice", "Graded"): "engineering.paes.choice:GradedSize",
    ("engineering.paes.choice", "preference"): "engineering.paes.choice:rank_key",
    ("engineering.paes.need", "Need"): "engineering.paes.need:Requirement",
    ("engineering.paes.schematics.parts", "repeated"): "engineering.paes.schematics.parts:polar_array",
    ("engineering.paes.schematics.parts", "swung"): "engineering.paes.schematics.parts:rotated_shapes",
    ("engineering.paes.schematics.parts", "turned"): "engineering.paes.schematics.parts:revolved_section",
    ("engineering.selection.hubs.joint", "Way"): "engineering.selection.hubs.joint:FasteningChoice",
    ("engineering.selection.onward", "connection_links"): "legacy:connection_links",
    ("engineering.selection.search", "Fit"): "engineering.selection.search:GradedSize",
    ("engineering.selection.suitability", "Suitability"): "legacy:FamilyScore",
    ("engineering.status", "gravity"): "engineering.worksheet.status:severity_key",
    ("engineering.two_mass", "fails"): "engineering.dynamics.two_mass:fails_resonance",
    ("engineering.two_mass", "for_want_of_inertia"): "engineering.dynamics.two_mass:unchecked_without_inertia",
    ("engineering.two_mass", "hangs_on_inertia"): "engineering.dynamics.two_mass:depends_on_unknown_inertia",
    ("forms.fields", "Read"): "forms.fields:FieldReading",
    ("models.shipped", "Part"): "models.shipped:ShippedChild",
    ("own_series.store", "identity"): "own_series.store:size_identity",
    ("own_series.upload", "unpacked"): "own_series.upload:unpack_grid",
    ("panels.drive", "ApplicationField"): "forms.catalogue_fields:MachineField",
    ("quantities.lookup", "wanted"): "quantities.lookup:describe_kind",
    ("quantities.numbers", "Slashed"): "quantities.numbers:SlashedNumbers",
    ("rendering.catalogue", "SeriesView"): "legacy:SeriesView",
    ("rendering.pdf", "PdfMaker"): "reports.pdf:PdfWorker",
    ("rendering.view", "ShownCheck"): "rendering.view:FormattedCheck",
    ("rendering.view", "ShownValue"): "rendering.view:FormattedValue",
    ("saving.transfer.checking", "place"): "transfer.checking:record_label",
    ("saving.transfer.identities", "ids"): "transfer.identities:candidate_ids",
    ("saving.transfer.identities", "slugs"): "transfer.identities:candidate_slugs",
    ("spreadsheets.grid", "narrowed"): "spreadsheets.grid:to_half_width",
    ("spreadsheets.headings", "squeezed"): "spreadsheets.headings:normalised_name",
    ("spreadsheets.number_formats", "Shown"): "spreadsheets.number_formats:FormatUnit",
    ("spreadsheets.number_formats", "shown_by"): "spreadsheets.number_formats:format_unit",
}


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
