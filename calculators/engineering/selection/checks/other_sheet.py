"""A size that another sheet has failed, with inputs that sizing may have no fields for."""

from ...worksheet.kinds import Kind
from ...worksheet.status import Grade
from .check import UNCHECKED, CouplingCheck

_GRADE = Grade("other_sheet", UNCHECKED, None, None, None)
_WORDS = (
    "Another sheet failed this size, and sizing cannot take all that was entered there.",
    "Choose another size, or have it pass on that sheet. Then clear “Size that a sheet failed”.",
)

CHECK = CouplingCheck(
    key=_GRADE.key,
    label="Finding of another sheet",
    kind=Kind.NUMBER,
    applies=lambda in_drive: in_drive.demand.failed_size,
    grade=lambda in_drive, size: _GRADE if size.key == in_drive.demand.failed_size else None,
    words=lambda grade, in_drive, size: _WORDS,
)
