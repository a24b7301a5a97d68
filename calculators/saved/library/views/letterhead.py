"""The page for the company name and logo on a user's reports."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from ....models.saved import Letterhead
from ....reports.letterhead import logo_url
from ....views.access import posted_data, private_form
from ..forms import LetterheadForm


@private_form
def edit(request: HttpRequest) -> HttpResponse:
    assert request.user.is_authenticated
    current = Letterhead.objects.filter(owner=request.user).first() or Letterhead()
    form = LetterheadForm(posted_data(request), request.FILES or None, initial={"company": current.company})
    if not form.is_valid():
        return render(request, "projects/letterhead.html", {"form": form, "logo": logo_url(current)})
    logo = form.cleaned_data["logo"] or (b"" if "remove_logo" in request.POST else current.logo)
    Letterhead.objects.update_or_create(
        owner=request.user, defaults={"company": form.cleaned_data["company"], "logo": logo}
    )
    messages.success(request, "Saved the letterhead.")
    return redirect("letterhead")
