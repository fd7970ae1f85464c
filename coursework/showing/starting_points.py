"""What a new problem may start from: a blank with hints, the library, or a built-in task."""

from functools import cache
from typing import NamedTuple

from calculators.authoring import library
from calculators.engine.text import Text
from calculators.joints.registry import families
from calculators.reports.language import locale_of
from coursework.exchange.task_text import BEYOND_THE_FORMAT, Inexpressible, task_text
from coursework.tasks.catalogue import all_exercises

BLANK = {
    "ru": """Новая задача
# Выше — название, ниже — условие. Строки с # студент не видит.
Стержень диаметром {d} растянут силой {F}. Проверьте его прочность.

Дано:
# Название: обозначение = число, список или диапазон
Сила: F = 10…30 кН, шаг 2
Диаметр: d = 12; 16; 20 мм
Допускаемое напряжение: [σ] = 120 МПа

Решение:
# Строка с названием — вопрос студенту. Единицы переводятся сами.
Площадь сечения: A = π·d²/4
Напряжение: σ = F/A
Условие прочности: σ ≤ [σ]
""",
    "uk": """Нова задача
# Вище — назва, нижче — умова. Рядків із # студент не бачить.
Стрижень діаметром {d} розтягнуто силою {F}. Перевірте його міцність.

Дано:
# Назва: позначення = число, список або діапазон
Сила: F = 10…30 кН, крок 2
Діаметр: d = 12; 16; 20 мм
Допустиме напруження: [σ] = 120 МПа

Розв'язання:
# Рядок із назвою — питання студентові. Одиниці переводяться самі.
Площа перерізу: A = π·d²/4
Напруження: σ = F/A
Умова міцності: σ ≤ [σ]
""",
    "en": """New problem
# The title is above, the statement below. Students do not see lines with #.
A rod of diameter {d} is pulled by a force {F}. Check its strength.

Given:
# Label: symbol = a number, a list or a range
Force: F = 10…30 kN, step 2
Diameter: d = 12; 16; 20 mm
Allowable stress: [σ] = 120 MPa

Solution:
# A line with a label is asked of the student. Units convert themselves.
Area of the section: A = π·d²/4
Stress: σ = F/A
Strength: σ ≤ [σ]
""",
}


class BuiltIn(NamedTuple):
    slug: str
    title: Text
    # Why the format cannot express it, if it cannot.
    obstacle: Text | None


@cache
def built_ins() -> list[tuple[Text, list[BuiltIn]]]:
    """By family."""
    exercises = all_exercises().items()
    return [
        (
            family.title,
            [
                BuiltIn(slug, exercise.task.title, _obstacle(slug))
                for slug, exercise in exercises
                if exercise.calculator in family.calculators
            ],
        )
        for family in families()
    ]


def _obstacle(slug: str) -> Text | None:
    if slug not in BEYOND_THE_FORMAT:
        return None
    try:
        task_text(all_exercises()[slug], locale_of("en"))
    except Inexpressible as error:
        return error.message
    return None


def library_in(language: str) -> list[tuple[str, str]]:
    return [(entry.slug, entry.title(language)) for entry in library.entries()]


def starting_text(start: str, language: str) -> str | None:
    """For `blank`, `library:SLUG` or `task:SLUG`, which may be Inexpressible."""
    kind, _colon, slug = start.partition(":")
    if kind == "library":
        return next((e.text(language) for e in library.entries() if e.slug == slug), None)
    if kind == "task" and slug in all_exercises():
        return task_text(all_exercises()[slug], locale_of(language))
    return BLANK[language] if start == "blank" else None
