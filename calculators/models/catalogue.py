"""Coupling series and their sizes, in the units that makers print. An empty figure was not published."""

from typing import Any, NamedTuple

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.validators import MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.text import slugify

from ..engineering.catalogue.families import Family
from ..engineering.catalogue.maker_rules import Load
from ..engineering.catalogue.series import SERIES_FIGURES, SERIES_FLAGS, SERIES_WORDS, Spacer
from ..engineering.catalogue.sizes import SIZE_FIGURES, SIZE_LISTINGS, SIZE_WORDS, out_of_order
from .declared_fields import doubts_field, empty_json_errors, figure_fields, flag_fields, listing_fields, word_fields
from .fields import member_errors, order_errors
from .rules import MakerRule
from .shipped import EDITED_NOTE, Shipped

ONE_A_LINE = "One sentence or two a line."
OWN_PREFIX = "own-"  # starts the slug of a user's series, and never that of a shipped one
POSITION_STEP = 10  # leaves room to put a row between two shipped ones


class Series(Shipped):
    slug = models.SlugField(max_length=80, unique=True)
    owner = models.ForeignKey(
        settings.AUTH_USER_MODEL,
        models.CASCADE,
        null=True,
        blank=True,
        related_name="series",
        help_text="Leave empty for a series that everyone sees.",
    )
    family = models.CharField(max_length=20, choices=[(family.value, family.label) for family in Family])
    maker = models.CharField(max_length=80)
    name = models.CharField(max_length=80)
    source = models.TextField(help_text="The full citation, with pages. Reports print it.")
    read_at = models.TextField(blank=True, help_text="Where the copy that was read is kept.")
    edition_year = models.PositiveSmallIntegerField(
        null=True, blank=True, validators=[MinValueValidator(1900)], help_text="Empty if the source is undated."
    )
    edition_note = models.CharField(max_length=200, blank=True)
    cautions = models.TextField(blank=True, help_text=f"What anyone who chooses the series must be told. {ONE_A_LINE}")
    corrections = models.TextField(blank=True, help_text=f"Where the figures differ from the print. {ONE_A_LINE}")
    gaps = models.TextField(blank=True, help_text=f"What is missing, other than empty columns. {ONE_A_LINE}")
    rule = models.ForeignKey(
        MakerRule,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="series",
        help_text="With none, the series takes the general factor from PAES 318.",
    )
    vars().update(flag_fields(SERIES_FLAGS.values()) | figure_fields(SERIES_FIGURES.values()))
    vars().update(word_fields(SERIES_WORDS.values()))
    doubts = doubts_field()
    smaller_bore_loads = models.JSONField(default=list, blank=True)
    withdrawn = models.BooleanField(default=False, help_text="Hides the series from the catalogue and from sizing.")

    class Meta:
        ordering = ["maker", "name"]
        verbose_name_plural = "series"

    def __str__(self) -> str:
        return f"{self.maker} {self.name}"

    def get_absolute_url(self) -> str:
        return reverse("series", args=[self.slug])

    def clean(self) -> None:
        errors = empty_json_errors(self) | member_errors(self, "smaller_bore_loads", Load)
        if self.edition_year and self.edition_year > timezone.now().year + 1:
            errors["edition_year"] = "That year is in the future."
        if errors:
            raise ValidationError(errors)

    @property
    def local_note(self) -> str:
        """Covers the sizes too, so prefetch them."""
        return super().local_note or (EDITED_NOTE if any(size.local_note for size in self.sizes.all()) else "")

    @property
    def offered_sizes(self) -> list["Size"]:
        return [size for size in self.sizes.all() if not size.withdrawn]


class Size(Shipped):
    natural_field = "key"

    series = models.ForeignKey(Series, models.CASCADE, related_name="sizes")
    key = models.CharField(max_length=220, unique=True, editable=False, help_text="Its lasting name in links.")
    size = models.CharField(max_length=40)
    element = models.CharField(max_length=80, blank=True)
    position = models.PositiveIntegerField(
        blank=True, help_text="Sizes are tried in this order. Leave empty to place this one by its rated torque."
    )
    vars().update(figure_fields(SIZE_FIGURES.values()))
    vars().update(word_fields(SIZE_WORDS.values()) | listing_fields(SIZE_LISTINGS.values()))
    doubts = doubts_field()
    withdrawn = models.BooleanField(default=False, help_text="Hides the size from the catalogue and from sizing.")

    # For the type checker: the figures that code reads from a row by name.
    rated_torque_nm: float
    peak_torque_nm: float | None
    vibratory_torque_nm: float | None
    max_speed_rpm: float | None
    max_bore_mm: float | None
    outer_diameter_mm: float | None

    class Meta:
        ordering = ["series_id", "position", "rated_torque_nm", "pk"]
        unique_together = [("series", "size", "element")]

    def __str__(self) -> str:
        return f"{self.size} {self.element}".strip()

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.key = self.key or self._new_key()
        if self.position is None:
            self.position = self._position_by_torque()
        super().save(*args, **kwargs)

    def clean(self) -> None:
        if errors := empty_json_errors(self) | order_errors(self, self.columns_out_of_order()):
            raise ValidationError(errors)

    def columns_out_of_order(self) -> list[tuple[str, str]]:
        """Each pair of columns whose first exceeds its second, and cannot."""
        values = {attribute: getattr(self, figure.column) for attribute, figure in SIZE_FIGURES.items()}
        return [(low.column, high.column) for low, high in out_of_order(values)]

    def _new_key(self) -> str:
        names = [self.size]
        if self.element and self.series.sizes.exclude(element=self.element).exists():
            names.append(self.element)
        stem = "/".join([self.series.slug, *(slugify(name.replace("/", "-")) or "size" for name in names)])
        key, copies = stem, 1
        while Size.objects.filter(key=key).exists():
            copies += 1
            key = f"{stem}-{copies}"
        return key

    def _position_by_torque(self) -> int:
        others = self.series.sizes.exclude(pk=self.pk)
        stronger = others.filter(element=self.element, rated_torque_nm__gt=self.rated_torque_nm).first()
        if stronger:
            return stronger.position  # a tie is ordered by torque
        last = others.last()
        return (last.position if last else 0) + POSITION_STEP


# Two boolean fields of a series overlap with a choice field each. Forms show the choice alone, and set both.


class PairedFlag(NamedTuple):
    word: str
    flag: str
    true_for: tuple[str, ...]  # the choices that set the flag; the first is shown if only the flag is stored

    def shown(self, series: Series) -> str:
        return getattr(series, self.word) or (self.true_for[0] if getattr(series, self.flag) else "")

    def chosen(self, series: Series, choice: str) -> dict[str, Any]:
        """Both fields' values. A choice that was left as it was shown changes neither."""
        if choice == self.shown(series):
            return {name: getattr(series, name) for name in (self.word, self.flag)}
        return {self.word: choice, self.flag: choice in self.true_for}

    def ticked(self, series: Series, tick: bool) -> dict[str, Any]:
        """Both fields' values, from a POST that has only the flag."""
        if tick == getattr(series, self.flag):
            return self.chosen(series, self.shown(series))
        return {self.word: "", self.flag: tick}


PAIRED_FLAGS = {
    "spacer": PairedFlag("spacer", "longer_spacers", (Spacer.FIXED.value, Spacer.FLOATING.value)),
    "hub_type": PairedFlag("hub_type", "clamp_hubs", ("clamp", "cone", "set_screw")),
}
HIDDEN_FLAGS = tuple(pair.flag for pair in PAIRED_FLAGS.values())


def shown_word(series: Series, name: str) -> str:
    return PAIRED_FLAGS[name].shown(series) if name in PAIRED_FLAGS else getattr(series, name)
