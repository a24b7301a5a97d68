"""The errors that the engineering code raises for bad input."""

import logging

logger = logging.getLogger(__name__)

TOO_EXTREME = "Together these figures are too extreme to calculate with. Check their units."
OUR_FAULT = "A fault in Couplingsite stopped this calculation. Its details are in the log; please report it."


class InputError(ValueError):
    """Inputs that a method cannot work with. The message is shown beside `field` and may embed figures.

    `row` counts from 1, for a field that repeats.
    """

    def __init__(self, field: str, message: str, row: int | None = None) -> None:
        super().__init__(message)
        self.field = field
        self.message = message
        self.row = row


class TooExtremeError(ArithmeticError):
    """Inputs that are each valid have together caused an overflow or a loss of precision."""


def report_arithmetic(error: ArithmeticError) -> str:
    """Logs the error, and returns what to tell the user. A division by zero is a bug: an input check is missing."""
    if isinstance(error, TooExtremeError | OverflowError):
        logger.warning("Figures were too extreme to calculate with.", exc_info=error)
        return TOO_EXTREME
    logger.error("A calculation failed.", exc_info=error)
    return OUR_FAULT
