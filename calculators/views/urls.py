from django.urls import path

from . import calculator, home, outputs, preferences
from .openapi import openapi

urlpatterns = [
    path("", home.home, name="home"),
    path("calc/<slug:slug>/", calculator.page, name="calculator"),
    path("calc/<slug:slug>/report.pdf", outputs.report, name="report"),
    path("calc/<slug:slug>/result.json", outputs.result, name="result"),
    path("calc/<slug:slug>/drawing.dxf", outputs.drawing, name="calculator_dxf"),
    path("default-makers/", preferences.keep, name="keep_makers"),
    path("openapi.json", openapi, name="openapi"),
]
