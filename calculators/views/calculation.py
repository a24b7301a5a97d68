"""Calculations on this site's tables, with the user's own series."""

from django.contrib.auth.base_user import AbstractBaseUser
from django.contrib.auth.models import AnonymousUser
from django.http import QueryDict

from ..engineering.catalogue.tables import Tables
from ..engineering.worksheet.result import Worksheet
from ..forms.base import Typed
from ..models.lookup import current_tables
from ..panels.calculation import Calculation, Calculator, as_query, calculate_with

User = AbstractBaseUser | AnonymousUser | None


def calculate(
    calculator: Calculator, data: QueryDict, user: User = None, *, full: bool = False, tables: Tables | None = None
) -> Calculation:
    """`full` adds the report's annexes. Pass `tables` to avoid a query for each of many calculations."""
    return calculate_with(calculator, data, tables or current_tables(user), full=full)


def restore(calculator: Calculator, typed: Typed, worksheet: Worksheet, user: User = None) -> Calculation:
    """A stored worksheet beside its inputs, without calculating."""
    return Calculation(calculator, calculator.form(as_query(typed), current_tables(user)), worksheet)
