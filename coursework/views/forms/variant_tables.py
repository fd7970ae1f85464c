"""What reads each table of variants, and the ciphers of a group."""

from collections.abc import Iterable
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import UnreadableValue
from calculators.engine.text import joined
from coursework.exchange.ciphers import read_cipher
from coursework.models import Part, Student
from coursework.showing.variant_tables import caption_of, title_of
from coursework.tasks.naming import READINGS
from coursework.tasks.variant_tables import OF_THE_SCHEME, SURNAME, Reading, VariantTable
from coursework.views.wording import say


def _reading(typed: str) -> Reading:
    return int(typed) if typed.isdigit() else typed


def _choices(table: VariantTable) -> list[tuple[Reading, str]]:
    return [(x, say(words)) for x, words in READINGS.items() if x != SURNAME or table.has_letters]


class ReadingsForm(forms.Form):
    def __init__(self, data: QueryDict | None = None, *, part: Part) -> None:
        super().__init__(data)
        exercise = part.exercise
        self._tables = exercise.printed_tables
        for place, table in enumerate(self._tables):
            if table.reading == OF_THE_SCHEME:
                continue
            self.fields[f"digit-{place}"] = forms.TypedChoiceField(
                label=say(title_of(table, place)) if self._tables[1:] else _("A row is chosen"),
                choices=_choices(table),
                coerce=_reading,
                initial=table.reading,
            )
            can_split = (part.printed_tables or part.revision_id) and not table.lists_schemes
            for name in table.columns if can_split and table.columns[1:] else ():
                self.fields[f"column-{name}"] = forms.TypedChoiceField(
                    label=say(joined("", caption_of(exercise, name))),
                    choices=[("", _("as its table")), *_choices(table)],
                    coerce=_reading,
                    initial=table.by_column.get(name, ""),
                    required=False,
                )

    @property
    def table_fields(self) -> list[forms.BoundField]:
        return [field for field in self if field.name.startswith("digit-")]

    @property
    def column_fields(self) -> list[forms.BoundField]:
        return [field for field in self if field.name.startswith("column-")]

    @property
    def has_split_columns(self) -> bool:
        return any(table.by_column for table in self._tables)

    @property
    def digits(self) -> list[Reading]:
        places = range(len(self._tables))
        return [self.cleaned_data.get(f"digit-{place}", OF_THE_SCHEME) for place in places]

    @property
    def by_column(self) -> dict[str, Reading]:
        chosen = ((field.name, self.cleaned_data[field.name]) for field in self.column_fields)
        return {name.removeprefix("column-"): x for name, x in chosen if x != ""}


class CipherField(forms.CharField):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(required=False, **kwargs)

    def clean(self, value: Any) -> str:
        try:
            return read_cipher(super().clean(value))
        except UnreadableValue as error:
            raise forms.ValidationError(say(error.message)) from None


class CiphersForm(forms.Form):
    def __init__(self, data: QueryDict | None = None, *, students: Iterable[Student]) -> None:
        super().__init__(data)
        self._students = {f"cipher-{student.pk}": student for student in students}
        for name, student in self._students.items():
            label = f"{student.number}. {student}"
            self.fields[name] = CipherField(label=label, initial=student.cipher)

    @property
    def ciphers(self) -> dict[Student, str]:
        """One who has joined since the page was opened is left as they are."""
        return {s: self.cleaned_data[n] for n, s in self._students.items() if n in self.data}
