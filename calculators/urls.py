from django.urls import path

from calculators.handbook import views as handbook
from calculators.web import api, comparison_page, views

urlpatterns = [
    path("calculators/", views.catalogue, name="catalogue"),
    path("calculators/<slug:slug>/", views.calculator_page, name="calculator"),
    path("calculators/<slug:slug>/report.pdf", views.calculator_report, name="calculator-report"),
    path(
        "calculators/<slug:slug>/report.docx",
        views.calculator_report,
        {"word": True},
        "calculator-word",
    ),
    path("which-joint/", comparison_page.which_joint, name="which-joint"),
    path("handbook/", handbook.contents, name="handbook"),
    path("handbook/tables/<slug:slug>/", handbook.table_page, name="handbook-table"),
    path("handbook/<slug:slug>/", handbook.topic_page, name="handbook-topic"),
    path("api/v1/calculators/", api.list_calculators, name="api-calculators"),
    path("api/v1/calculators/<slug:slug>/", api.solve, name="api-solve"),
]
