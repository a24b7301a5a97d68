"""A revision as it was saved, and whether it is outdated or superseded."""

from dataclasses import dataclass, replace
from functools import cached_property

from django.utils import timezone

from ..engineering.catalogue.finding import named_exactly
from ..engineering.catalogue.tables import Tables
from ..engineering.worksheet.result import Note, Worksheet
from ..models.lookup import current_tables
from ..models.saved import Revision
from ..panels.calculation import Calculation, as_query
from ..panels.registry import CALCULATORS
from ..reports.letterhead import with_letterhead
from ..reports.title_block import TitleBlock
from . import codec
from .drift import Drift, find_drift


@dataclass(frozen=True)
class Reopened:
    revision: Revision
    worksheet: Worksheet
    calculation: Calculation

    @cached_property
    def drift(self) -> Drift | None:
        return find_drift(self.calculation)

    @property
    def superseded(self) -> bool:
        return self.revision.number < self.revision.calculation.revision_number

    @property
    def saved_on(self) -> str:
        return timezone.localdate(self.revision.created).isoformat()

    @property
    def title_block(self) -> TitleBlock:
        typed = self.calculation.title_block
        mark = " (outdated)" if self.drift else " (superseded)" if self.superseded else ""
        dated = replace(typed, date=typed.date or self.saved_on, revision=f"{self.revision.number}{mark}")
        return with_letterhead(dated, self.revision.calculation.owner_id)

    @property
    def printed_worksheet(self) -> Worksheet:
        """The stored worksheet, with a warning if it is outdated or superseded."""
        number, version = self.revision.number, self.revision.app_version
        origin = f"This is revision {number}, as saved on {self.saved_on} with Couplingsite {version}."
        warnings = []
        if self.drift:
            today = f"On {timezone.localdate().isoformat()} the same inputs"
            verdict = f", with the verdict “{self.drift.verdict}”" if self.drift.verdict else ""
            warnings.append(
                f"{today} are refused." if self.drift.refusals else f"{today} give another result{verdict}."
            )
        if self.superseded:
            warnings.append("A newer revision exists.")
        note = Note(" ".join((origin, *warnings)), warning=bool(warnings))
        return replace(self.worksheet, notes=(note, *self.worksheet.notes))


def reopen(revision: Revision, *, for_checker: bool = False) -> Reopened:
    """Calculates nothing until `drift` is asked for. Raises UnreadableRevisionError."""
    saved = revision.calculation
    if saved.calculator not in CALCULATORS:
        raise codec.UnreadableRevisionError("This installation does not have its calculator.")
    calculator = CALCULATORS[saved.calculator]
    worksheet = codec.decode(revision.worksheet, revision.format_version)
    tables = current_tables(saved.owner)
    if for_checker:
        tables = _without_unused_own_series(tables, revision, worksheet)
    form = calculator.form(as_query(revision.inputs), tables)
    return Reopened(revision, worksheet, Calculation(calculator, form, worksheet))


def _without_unused_own_series(tables: Tables, revision: Revision, worksheet: Worksheet) -> Tables:
    """Today's result must not show a checker any private series that the revision does not."""
    named = {worksheet.chosen, *(each.key for each in worksheet.candidates or ())}
    named |= {text.strip() for texts in revision.inputs.values() for text in texts}
    # Older trains hold a size's label in place of its key.
    labelled = (named_exactly(text.strip(), tables) for text in revision.inputs.get("coupling", ()))
    named |= {found[1].key for found in labelled if found}
    public = current_tables().couplings
    hidden = {id(series) for key, (series, _) in tables.couplings.items() if key not in public}
    hidden -= {id(tables.couplings[key][0]) for key in named if key in tables.couplings}
    return replace(tables, series=tuple(each for each in tables.series if id(each) not in hidden)) if hidden else tables
