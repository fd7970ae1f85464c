"""Fields that several forms use."""

from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import UnreadableValue
from calculators.engine.inputs import Number, Range
from calculators.engine.numbers import round_half_up
from calculators.engine.text import Text
from calculators.engine.units import PERCENT, Unit
from calculators.reports.language import active_locale
from calculators.web.forms import spell
from coursework.exchange.sheets import LARGEST_FILE, Sheet, read_sheet
from coursework.views.wording import say


class PercentField(forms.CharField):
    """A percentage, read like every other number. Left blank, it keeps its initial value."""

    def __init__(self, *, limits: Range, places: int, unit: Unit = PERCENT, **kwargs: Any) -> None:
        super().__init__(widget=forms.TextInput({"inputmode": "decimal"}), required=False, **kwargs)
        self._number = Number("", Text(""), "", unit, limits=limits)
        self._places = places

    def prepare_value(self, value: Any) -> Any:
        return (
            spell(float(value), active_locale().decimal_mark)
            if isinstance(value, Decimal)
            else value
        )

    def clean(self, value: Any) -> Decimal | int:
        typed = super().clean(value) or float(self.initial)
        try:
            percent = round_half_up(
                self._number.read(typed, active_locale().language), self._places
            )
        except UnreadableValue as error:
            raise forms.ValidationError(say(error.message)) from None
        return Decimal(str(percent)) if self._places else int(percent)


class MomentField(forms.DateTimeField):
    """Bind and draw it inside `timezone.override` of the course's zone."""

    def __init__(self, **kwargs: Any) -> None:
        widget = forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")
        super().__init__(widget=widget, **kwargs)

    def validate(self, value: datetime | None) -> None:
        super().validate(value)
        if value and not 2000 <= value.year <= timezone.now().year + 5:
            raise forms.ValidationError(_("Check the year."))


class SheetForm(forms.Form):
    """A table, as a file or pasted."""

    file = forms.FileField(
        label=_("A file"),
        help_text=_("XLSX, CSV or text, up to 5 MB."),
        required=False,
        widget=forms.FileInput({"accept": ".xlsx,.csv,.txt,.tsv"}),
    )
    text = forms.CharField(
        label=_("Or paste it"), required=False, strip=False, widget=forms.Textarea({"rows": 8})
    )

    def read(self) -> Sheet:
        upload = self.cleaned_data["file"]
        sheet = read_sheet(upload.read(LARGEST_FILE + 1) if upload else self.cleaned_data["text"])
        if upload:
            # A browser will not send the file again, so its rows go where they can be mended.
            self.data = {**dict(self.data.items()), "text": sheet.as_text}
        return sheet

    def refuse(self, problems: Iterable[Text]) -> None:
        for problem in problems:
            self.add_error(None, say(problem))
