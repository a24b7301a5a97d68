"""Signing in and up, and the signed-in user's own account."""

from typing import Any, cast

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login, logout, update_session_auth_hash
from django.contrib.auth.models import User
from django.contrib.auth.views import LoginView
from django.db import IntegrityError, transaction
from django.http import HttpRequest, HttpResponse, HttpResponseBase, HttpResponseRedirect
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.debug import sensitive_post_parameters

from calculators.models.lookup import current_tables
from calculators.own_series.store import delete_series
from calculators.saved import drafts
from calculators.views.access import posted_data, private_form
from calculators.views.preferences import preferred_makers

from .forms import USERNAME_TAKEN, ChangePasswordForm, ConfirmationForm, EmailForm, SignInForm, SignUpForm


class SignIn(LoginView):
    """Signs in, then returns to `next` or to the calculation in progress."""

    form_class: Any = SignInForm
    template_name = "accounts/sign_in.html"
    redirect_authenticated_user = True

    def get_redirect_url(self) -> str:
        target = super().get_redirect_url()
        if target and not target.startswith((reverse("sign_in"), reverse("sign_up"))):
            return target
        token = drafts.waiting_token(self.request.session)
        return reverse("resume", args=[token]) if token else ""

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        token = drafts.waiting_token(self.request.session)
        resuming = token and self.get_redirect_url() == reverse("resume", args=[token])
        draft = drafts.find(self.request.session, token) if resuming else None
        return super().get_context_data(
            draft=draft, mail_configured=settings.MAIL_CONFIGURED, contact=settings.ADMIN_CONTACT, **kwargs
        )


class SignUp(SignIn):
    form_class = SignUpForm
    template_name = "accounts/sign_up.html"

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if settings.SIGN_UP_OPEN or request.user.is_authenticated:
            return super().dispatch(request, *args, **kwargs)
        context = {"contact": settings.ADMIN_CONTACT, "next": self.get_redirect_url()}
        return render(request, "accounts/sign_up_closed.html", context, status=403)

    def get_form_kwargs(self) -> dict[str, Any]:
        arguments = super().get_form_kwargs()
        del arguments["request"]  # only the sign-in form takes it
        return arguments

    def form_valid(self, form: Any) -> HttpResponse:
        try:
            with transaction.atomic():
                user = form.create_user()
        except IntegrityError:  # taken since the form was checked
            form.add_error("username", USERNAME_TAKEN)
            return self.form_invalid(form)
        login(self.request, user, backend="django.contrib.auth.backends.ModelBackend")
        return HttpResponseRedirect(self.get_success_url())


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


def sign_up(request: HttpRequest) -> dict[str, bool]:
    return {"sign_up_open": settings.SIGN_UP_OPEN}
