"""The working that every part of a flange coupling shares: its stress, its check and the torque it can carry."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...catalogue.tables import Tables
from ...worksheet.kinds import Kind
from ...worksheet.sheet import Sheet, listed
from ...worksheet.status import Status
from .inputs import Flange

INNER_CIRCLE = ("inner_bolts", "inner_bolt_circle")
# By field: symbol, label and kind.
GIVENS = {
    "bolts": ("n", "Number of bolts", Kind.COUNT),
    "bolt_circle": ("D_c", "Bolt circle", Kind.LENGTH),
    "inner_bolts": ("n_i", "Number of inner bolts", Kind.COUNT),
    "inner_bolt_circle": ("D_i", "Inner bolt circle", Kind.LENGTH),
    "bolt_diameter": ("d_b", "Bolt diameter", Kind.LENGTH),
    "allowable_shear": ("tau_ba", "Allowable bolt shear", Kind.STRESS),
    "allowable_bearing": ("sigma_ba", "Allowable bolt bearing", Kind.STRESS),
    "friction": ("mu", "Friction coefficient", Kind.NUMBER),
    "preload": ("F_p", "Preload per bolt", Kind.FORCE),
    "friction_diameter": ("D_mu", "Friction diameter", Kind.LENGTH),
    "slip_margin": ("S_mu", "Margin against slip", Kind.NUMBER),
    "stress_area": ("A_s", "Stress area", Kind.AREA),
    "allowable_tension": ("sigma_ta", "Allowable bolt tension", Kind.STRESS),
    "flange_thickness": ("t", "Flange thickness", Kind.LENGTH),
    "hub_diameter": ("D_h", "Hub diameter", Kind.LENGTH),
    "flange_allowable_shear": ("tau_fa", "Allowable flange and hub shear", Kind.STRESS),
    "shaft_diameter": ("d", "Shaft diameter", Kind.LENGTH),
    "shaft_allowable_shear": ("tau_sa", "Allowable shaft shear", Kind.STRESS),
    "key_length": ("l", "Effective key length", Kind.LENGTH),
    "key_width": ("w", "Key width", Kind.LENGTH),
    "key_height": ("h", "Key height", Kind.LENGTH),
    "key_allowable_shear": ("tau_allow", "Allowable key shear", Kind.STRESS),
    "key_allowable_pressure": ("sigma_allow", "Allowable key bearing", Kind.STRESS),
}


@dataclass(frozen=True, slots=True)
class FailureMode:
    """One way to fail, in which stress is in proportion to torque."""

    key: str
    label: str
    value_key: str
    needs: tuple[str, ...]  # fields
    allowable: str  # a field
    stress: str
    capacity: str
    detail: str
    advice: str


class FlangeRater:
    def __init__(
        self, sheet: Sheet, flange: Flange, tables: Tables, sources: Mapping[str, str], *, loaded: bool
    ) -> None:
        self.sheet = sheet
        self.flange = flange
        self.tables = tables
        self.sources = sources
        self.loaded = loaded  # whether the sheet has a torque, `T`
        self.capacities: dict[str, float] = {}  # by the check's label
        self.left_out: list[str] = []
        self.shown: set[str] = set()  # fields that are in the working

    @property
    def partial(self) -> bool:
        """Whether a part that has not been rated could be weaker than those that have."""
        return bool(self.left_out) or any(check.status is Status.UNCHECKED for check in self.sheet.checks)

    def missing(self, *fields: str) -> list[str]:
        return [field for field in fields if getattr(self.flange, field) is None]

    def show(self, *fields: str) -> bool:
        """Put the fields in the working, once, if all of them are known."""
        if self.missing(*fields):
            return False
        for field in fields:
            if field not in self.shown:
                symbol, label, kind = GIVENS[field]
                self.sheet.given(symbol, label, getattr(self.flange, field), kind, source=self.sources.get(field, ""))
                self.shown.add(field)
        return True

    def unused(self) -> list[str]:
        """Fields that have a figure and took no part in the working."""
        spoken_for = self.shown | {"slip_margin"}  # the margin always has a figure
        return [field for field in GIVENS if field not in spoken_for and not self.missing(field)]

    def leave_out(self, label: str, *fields: str) -> None:
        names = [GIVENS[field][1].lower() for field in self.missing(*fields)] or ["torque"]
        self.left_out.append(label)
        self.sheet.not_assessed.append(f"{label}: needs the {listed(names)}")

    def rate(self, mode: FailureMode, *, headline: bool = False) -> None:
        if not self.show(*mode.needs):
            self.leave_out(mode.label, *mode.needs, mode.allowable)
            return
        if has_limit := self.show(mode.allowable):
            self.capacities[mode.label] = self.sheet.step(mode.capacity, f"{mode.label}: capacity", Kind.TORQUE)
        if self.loaded:
            stress = self.sheet.step(
                mode.stress, f"{mode.label} stress", Kind.STRESS, key=mode.value_key, headline=headline
            )
            advice = mode.advice if has_limit else f"Enter the {GIVENS[mode.allowable][1].lower()}."
            limit = getattr(self.flange, mode.allowable)
            self.sheet.check(mode.key, mode.label, stress, limit, Kind.STRESS, advice=advice, detail=mode.detail)
        elif not has_limit:
            self.leave_out(mode.label, mode.allowable)
