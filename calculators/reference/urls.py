from django.urls import path

from .views import catalogue, methods, paes, suggestions

urlpatterns = [
    path("catalogue/", catalogue.index, name="catalogue"),
    path("catalogue/suggestions.json", suggestions.sizes, name="size_suggestions"),
    path("machines/suggestions.json", suggestions.machines, name="machine_suggestions"),
    path("catalogue/replace/", catalogue.replacement_page, name="catalogue_replace"),
    path("catalogue/<slug:slug>/", catalogue.series, name="series"),
    path("methods/", methods.index, name="methods"),
    path("methods/<slug:slug>/", methods.page, name="method"),
    path("paes318/", paes.index, name="paes"),
    path("paes318/tables/", paes.tables, name="paes_tables"),
    path("paes318/<slug:slug>/", paes.part_type, name="paes_type"),
]
