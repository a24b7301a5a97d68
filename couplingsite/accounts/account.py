"""The signed-in user's own account."""

from typing import cast

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import logout, update_session_auth_hash
from django.contrib.auth.models import User
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.debug import sensitive_post_parameters

from calculators.models.lookup import current_tables
from calculators.own_series.store import delete_series
from calculators.views.access import posted_data, private_form
from calculators.views.preferred_makers import preferred_makers

from .forms import ChangePasswordForm, ConfirmationForm, EmailForm


@sensitive_post_parameters()
@private_form
def account(request: HttpRequest) -> HttpResponse:
    user = cast(User, request.user)
    change = request.POST.get("change")
    password_form = ChangePasswordForm(user, request.POST if change == "password" else None)
    email_form = EmailForm(user, request.POST if change == "email" else None, initial={"email": user.email})
    if password_form.is_valid():
        update_session_auth_hash(request, password_form.save())
        messages.success(request, "Your password is changed. Any other browser has been signed out.")
        return redirect("account")
    if email_form.is_valid():
        user.email = email_form.cleaned_data["email"]
        user.save(update_fields=["email"])
        messages.success(request, f"Your e-mail address is {user.email or 'removed'}.")
        return redirect("account")
    context = {"password_form": password_form, "email_form": email_form, "mail_configured": settings.MAIL_CONFIGURED}
    makers = {"makers": current_tables(user).makers, "default_makers": preferred_makers(request)}
    return render(request, "accounts/account.html", context | makers)


@sensitive_post_parameters()
@private_form
def delete(request: HttpRequest) -> HttpResponse:
    user = cast(User, request.user)
    form = ConfirmationForm(user, posted_data(request))
    if not form.is_valid():
        return render(request, "accounts/delete.html", {"form": form})
    with transaction.atomic():
        for series in user.series.all():
            delete_series(series)  # left to the cascade, each size would make every worker reload the shared tables
        User.objects.filter(pk=user.pk).delete()
    logout(request)
    messages.success(request, f"The account “{user.username}” and everything in it are deleted.")
    return redirect("home")
