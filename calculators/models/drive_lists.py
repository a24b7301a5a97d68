"""Users' drive lists: the file as it came, how it is read, and a result for each row."""

import uuid

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from .saved import NAME_LENGTH


class DriveList(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="drive_lists")
    name = models.CharField(max_length=NAME_LENGTH)
    created = models.DateTimeField(default=timezone.now)
    started = models.DateTimeField(null=True, blank=True, help_text="When sizing last began. Until then, no rows.")
    row_count = models.PositiveIntegerField(default=0)
    corrections = models.JSONField(default=dict, blank=True, help_text="The user's choices on how to read the file.")
    layout = models.JSONField(default=dict, blank=True, help_text="What the rows share, such as their headers.")
    file_name = models.CharField(max_length=255, blank=True, help_text="Empty for a paste.")
    # Last, so that SQLite can read the other columns without reading this large one.
    source = models.BinaryField(help_text="The file as uploaded, or the paste in UTF-8.")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("drive_list", args=[self.pk])


class DriveRow(models.Model):
    """One drive. Sizing a list again replaces its rows."""

    drive_list = models.ForeignKey(DriveList, models.CASCADE, related_name="rows", db_index=False)
    position = models.PositiveIntegerField(help_text="Its place among the drives, from 0.")
    drive = models.JSONField(help_text="The row as read.")
    result = models.JSONField(default=dict, blank=True)
    verdict = models.CharField(max_length=16, blank=True)
    rank = models.PositiveSmallIntegerField(null=True, blank=True, help_text="The worst is lowest. Null until sized.")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["drive_list", "position"], name="one_drive_per_position")]
        indexes = [models.Index(fields=["drive_list", "rank", "position"], name="drives_worst_first")]

    def __str__(self) -> str:
        return f"Drive {self.position + 1} of {self.drive_list}"
