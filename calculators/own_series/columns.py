"""The columns of a catalogue's spreadsheet, as they are read and written."""

from ..engineering.catalogue.series import SERIES_FIGURES, SERIES_FLAGS, SERIES_WORDS
from ..models import Series
from ..models.catalogue import HIDDEN_FLAGS, shown_word
from ..quantities import Units, display_unit
from ..spreadsheets import Column
from ..spreadsheets.mapping import ColumnMapper
from .entries import DOUBTS, ENTRIES
from .figures import FIGURES, POWER_RATINGS, RATED_TORQUE, STORED_DIGITS, Figure

# Marks a property of the whole series, so that a maker's own column, such as "Spacer", is not taken for one.
OF_SERIES = "series_"
FLAGS = {name: flag for name, flag in SERIES_FLAGS.items() if name not in HIDDEN_FLAGS}
_FIGURES = {figure.column: figure for figure in SERIES_FIGURES.values()}
_PROPERTIES = {name: each.label for group in (SERIES_WORDS, _FIGURES, FLAGS) for name, each in group.items()}
_PROPERTIES["doubts"] = DOUBTS.label

DETAIL_COLUMNS = (
    Column("maker", "Maker", synonyms=("manufacturer", "make", "brand")),
    Column("name", "Series", synonyms=("series name", "range")),
    Column("family", "Family"),
    Column("source", "Source"),
    *(Column(OF_SERIES + name, f"Series: {label.lower()}") for name, label in _PROPERTIES.items()),
)
_SIZE_NAMES = (
    *("coupling size", "model", "designation", "part number", "size no", "coupling no"),
    *("Größe", "Groesse", "Baugröße", "talla", "tamaño", "tamanho", "taille", "modelo"),
)
# In German, Spanish, Portuguese and French.
_TRANSLATED = {
    "rated_torque_nm": ("Nenndrehmoment", "Drehmoment", "par nominal", "torque nominal", "couple nominal"),
    "peak_torque_nm": ("Maximaldrehmoment", "max Drehmoment", "par máximo", "torque máximo", "couple maximal"),
    "max_speed_rpm": ("max Drehzahl", "giro máximo", "velocidad máxima", "rotação máxima", "vitesse maximale"),
    "max_bore_mm": ("max Bohrung", "agujero máximo", "furo máximo", "alésage maximal", "alésage max"),
    "min_bore_mm": ("min Bohrung", "agujero mínimo", "furo mínimo", "alésage minimal", "alésage min"),
    "mass_kg": ("Gewicht", "Masse", "peso", "poids"),
}
COLUMNS = (
    Column("size", "Size", synonyms=_SIZE_NAMES),
    Column("element", "Element", synonyms=("spider", "insert", "elastomer")),
    *(
        Column(name, figure.label, figure.kind, figure.headings + _TRANSLATED.get(name, ()))
        for name, figure in FIGURES.items()
    ),
    *(Column(name, entry.label) for name, entry in ENTRIES.items()),
    *DETAIL_COLUMNS,
)
LABELS = {column.name: column.label for column in COLUMNS}
MAPPER = ColumnMapper(COLUMNS, dict.fromkeys((RATED_TORQUE, "peak_torque_nm"), tuple(POWER_RATINGS)))


def stored_unit(figure: Figure) -> str:
    return display_unit(figure.kind, Units.SI).symbol


def sheet_rows(series: Series | None) -> list[list[str | float | None]]:
    """With no series, the header alone, as a template."""
    units = {name: f" ({unit})" for name, figure in FIGURES.items() if (unit := stored_unit(figure))}
    rows: list[list[str | float | None]] = [[label + units.get(name, "") for name, label in LABELS.items()]]
    if series:
        details = _details(series)
        for size in series.offered_sizes:
            entries = {name: entry.text(getattr(size, name), Units.SI) for name, entry in ENTRIES.items()}
            cells = details | vars(size) | entries
            rows.append([cells[name] for name in LABELS])
    return rows


def _details(series: Series) -> dict[str, str]:
    properties = {name: shown_word(series, name) for name in SERIES_WORDS}
    properties |= {name: "yes" if getattr(series, name) else "" for name in FLAGS}
    for name, figure in _FIGURES.items():
        stored = getattr(series, name)
        properties[name] = "" if stored is None else f"{stored:.{STORED_DIGITS}g} {figure.unit}".strip()
    properties["doubts"] = DOUBTS.text(series.doubts, Units.SI)
    named = {column.name: getattr(series, column.name, "") for column in DETAIL_COLUMNS}
    return named | {OF_SERIES + name: text for name, text in properties.items()}
