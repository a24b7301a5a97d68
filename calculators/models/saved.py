"""Users' projects, saved calculations and revisions, and the letterhead of their reports."""

import secrets
import uuid

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

NAME_LENGTH = 120


NOTE_LENGTH = 500


class Project(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="projects")
    name = models.CharField(max_length=NAME_LENGTH)
    description = models.TextField(blank=True)
    created = models.DateTimeField(default=timezone.now)
    deleted = models.DateTimeField(null=True, blank=True, help_text="Set while it is in the bin.")

    def __str__(self) -> str:
        return self.name


class Letterhead(models.Model):
    owner = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, related_name="letterhead")
    company = models.CharField(max_length=NAME_LENGTH, blank=True)
    logo = models.BinaryField(default=b"", help_text="A PNG of our own encoding, or empty.")

    def __str__(self) -> str:
        return self.company


class SavedCalculation(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="saved_calculations")
    project = models.ForeignKey(Project, models.SET_NULL, null=True, blank=True, related_name="calculations")
    name = models.CharField(max_length=NAME_LENGTH)
    calculator = models.SlugField(db_index=False)
    created = models.DateTimeField(default=timezone.now)
    deleted = models.DateTimeField(null=True, blank=True, help_text="Set while it is in the bin.")
    # Copied from the latest revision, so that the list reads no worksheet.
    updated = models.DateTimeField(default=timezone.now)
    revision_number = models.PositiveIntegerField(default=0)
    verdict = models.CharField(max_length=16, blank=True)
    subject = models.TextField(blank=True)
    tag = models.TextField(blank=True)

    class Meta:
        indexes = [models.Index(fields=["owner", "-updated", "id"], name="saved_newest_first")]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("saved", args=[self.pk])

    def latest_revision(self) -> "Revision":
        return self.revisions.get(number=self.revision_number)


class Revision(models.Model):
    """One save. It is never changed afterwards."""

    calculation = models.ForeignKey(SavedCalculation, models.CASCADE, related_name="revisions")
    number = models.PositiveIntegerField()
    note = models.CharField(max_length=NOTE_LENGTH, blank=True)
    based_on = models.PositiveIntegerField(null=True, blank=True, help_text="The revision that was edited.")
    inputs = models.JSONField(help_text="As typed: a list of texts for each field.")
    worksheet = models.JSONField()
    format_version = models.PositiveSmallIntegerField()
    app_version = models.CharField(max_length=32)
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["calculation", "number"], name="one_revision_per_number")]

    def __str__(self) -> str:
        return f"Revision {self.number} of {self.calculation}"


def new_token() -> str:
    return secrets.token_urlsafe(24)


class ShareLink(models.Model):
    """Lets anyone who has the token read one revision. Revoking deletes it."""

    token = models.CharField(max_length=64, primary_key=True, default=new_token, editable=False)
    revision = models.ForeignKey(Revision, models.CASCADE, related_name="share_links")
    created = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"Link to {self.revision}"
