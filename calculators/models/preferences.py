"""A user's default makers for new sizings."""

from django.conf import settings
from django.db import models


class MakerChoice(models.Model):
    owner = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, related_name="maker_choice")
    makers = models.JSONField(default=list, help_text="Their names. Empty searches every maker.")

    def __str__(self) -> str:
        return ", ".join(self.makers)


def stored_makers(owner_id: int | None) -> list[str]:
    """The user's default makers. Some may have left the catalogue since they were stored."""
    if owner_id is None:
        return []
    return MakerChoice.objects.filter(owner_id=owner_id).values_list("makers", flat=True).first() or []
