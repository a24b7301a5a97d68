"""Tracks which rows came from the fixtures, and the version stamp by which workers invalidate cached tables."""

import secrets
from typing import Any, ClassVar

from django.db import connection, models

EDITED_NOTE = "edited on this server"
ADDED_NOTE = "added on this server"


class TablesState(models.Model):
    """Cache version stamps: a row for the shared tables, and one for each user's own series.

    A stamp is random, not a count, so that one that was rolled back is never seen again.
    """

    ONLY_ROW = 1

    stamp = models.CharField(max_length=32)
    fixtures_digest = models.CharField(max_length=64, blank=True)

    def __str__(self) -> str:
        return self.stamp

    @classmethod
    def current_stamp(cls) -> str:
        """In plain SQL, as every request asks and building the query takes longer than running it."""
        with connection.cursor() as cursor:
            cursor.execute(f"SELECT stamp FROM {cls._meta.db_table} WHERE id = %s", [cls.ONLY_ROW])
            row = cursor.fetchone()
        return row[0] if row else ""

    @classmethod
    def renew_stamp(cls) -> None:
        cls.objects.update_or_create(pk=cls.ONLY_ROW, defaults={"stamp": secrets.token_hex(16)})


class Shipped(models.Model):
    """A row that may have come from the fixtures. Changing one sets `edited`, and loading then skips it."""

    natural_field: ClassVar[str] = "slug"

    shipped_digest = models.CharField(max_length=64, blank=True, editable=False)
    edited = models.BooleanField(EDITED_NOTE, default=False, editable=False)

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        if self.shipped and self._differs_from_stored():
            self.edited = True
            if kwargs.get("update_fields"):
                kwargs["update_fields"] = [*kwargs["update_fields"], "edited"]
        super().save(*args, **kwargs)

    @property
    def shipped(self) -> bool:
        return bool(self.shipped_digest)

    @property
    def local_note(self) -> str:
        """Empty for a row that is as it was shipped."""
        return ADDED_NOTE if not self.shipped else EDITED_NOTE if self.edited else ""

    def _differs_from_stored(self) -> bool:
        stored = type(self)._default_manager.filter(pk=self.pk).values().first()
        return stored is not None and any(getattr(self, name) != value for name, value in stored.items())


class ShippedChild(models.Model):
    """A child row of a shipped record. Changing it marks the whole record as edited."""

    position = models.PositiveIntegerField(default=0, help_text="Rows are listed in this order.")

    class Meta:
        abstract = True
        ordering = ["position", "pk"]

    def whole(self) -> models.QuerySet[Any]:
        """The shipped record that this is a part of."""
        raise NotImplementedError
