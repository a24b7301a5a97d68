from django.contrib.auth.views import LogoutView
from django.urls import path

from . import reset, views

urlpatterns = [
    path("", views.account, name="account"),
    path("delete/", views.delete, name="account_delete"),
    path("sign-in/", views.SignIn.as_view(), name="sign_in"),
    path("sign-up/", views.SignUp.as_view(), name="sign_up"),
    path("sign-out/", LogoutView.as_view(), name="sign_out"),
    path("reset/", reset.AskForLink.as_view(), name="password_reset"),
    path("reset/<slug:uidb64>/<slug:token>/", reset.ChoosePassword.as_view(), name="password_reset_confirm"),
]
