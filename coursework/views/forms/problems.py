"""Importing an own problem."""

from django import forms
from django.utils.translation import gettext_lazy as _


class ImportForm(forms.Form):
    file = forms.FileField(
        label=_("A file"),
        help_text=_("An exported problem (.zip), or its text (.joint or .txt)."),
        allow_empty_file=True,
        widget=forms.FileInput({"accept": ".zip,.joint,.txt"}),
    )
