from django.urls import path

from .views import compare, save, saved, share

urlpatterns = [
    path("calc/<slug:slug>/save/", save.save, name="save"),
    path("calc/<slug:slug>/keep/", save.keep, name="keep"),
    path("resume/<slug:token>/", save.resume, name="resume"),
    path("saved/compare/", compare.compare, name="compare"),
    path("saved/<uuid:key>/", saved.reopen, name="saved"),
    path("saved/<uuid:key>/report.pdf", saved.report, name="saved_report"),
    path("saved/<uuid:key>/history/", saved.history, name="saved_history"),
    path("saved/<uuid:key>/revisions/<int:number>/", saved.reopen, name="revision"),
    path("saved/<uuid:key>/revisions/<int:number>/report.pdf", saved.report, name="revision_report"),
    path("saved/<uuid:key>/revisions/<int:number>/today/", saved.today, name="revision_today"),
    path("saved/<uuid:key>/revisions/<int:number>/share/", share.create, name="share_create"),
    path("saved/<uuid:key>/links/<slug:token>/revoke/", share.revoke, name="share_revoke"),
    path("shared/<slug:token>/", share.page, name="shared"),
    path("shared/<slug:token>/report.pdf", share.report, name="shared_report"),
]
