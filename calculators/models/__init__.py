"""Reference tables, and the work that users save."""

from . import changes  # noqa: F401  (connects its signals)
from .catalogue import Series as Series
from .catalogue import Size as Size
from .drive_lists import DriveList as DriveList
from .preferences import MakerChoice as MakerChoice
from .rules import Application as Application
from .rules import FactorRow as FactorRow
from .rules import FactorTable as FactorTable
from .rules import MakerApplication as MakerApplication
from .rules import MakerRule as MakerRule
from .saved import Project as Project
from .saved import SavedCalculation as SavedCalculation
from .shipped import TablesState as TablesState
from .standards import StandardRow as StandardRow
from .standards import StandardTable as StandardTable
