"""A user's company name and logo, for the title block of their reports."""

from base64 import b64encode
from dataclasses import replace

from ..models.saved import Letterhead
from .title_block import TitleBlock


def with_letterhead(title_block: TitleBlock, owner_id: int | None) -> TitleBlock:
    letterhead = Letterhead.objects.filter(owner_id=owner_id).first() if owner_id else None
    if letterhead is None:
        return title_block
    return replace(title_block, company=letterhead.company, logo=logo_url(letterhead))


def logo_url(letterhead: Letterhead) -> str:
    return f"data:image/png;base64,{b64encode(letterhead.logo).decode()}" if letterhead.logo else ""
