"""Couplingsite: shaft couplings, sized and checked. The names here are public; the modules are the site's own.

result = couplingsite.calculate("sizing", power="15 kW", speed=1450, load="uniform")
"""

from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

# Two modules cannot share a name, and loading ours by its path would break the caller's own `import calculators`.
_found = getattr(find_spec("calculators"), "origin", None)
if _found and Path(_found).resolve().parent != Path(__file__).resolve().parent.with_name("calculators"):
    raise ImportError(f"{_found} hides Couplingsite's own package, which is also called `calculators`. Rename yours.")

from calculators.version import __version__ as __version__  # noqa: E402

__all__ = ["Candidate", "Check", "InputError", "PdfUnavailableError", "Result", "Value", "calculate"]

if TYPE_CHECKING:
    from .api import Candidate, Check, InputError, PdfUnavailableError, Result, Value, calculate
else:
    # Loaded on first use, as the settings and every command import this package too.
    def __getattr__(name: str) -> object:
        if name in __all__:
            return getattr(import_module(".api", __name__), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
