"""The editor's one-page help. In each language its examples, in order, make one problem."""

from dataclasses import dataclass

from calculators.engine.text import Text
from calculators.engine.text import message as _

# Each with what it types, if that is not its face. The cursor goes to the bar.
SIGNS = {
    **dict.fromkeys("στπ·−²³", ""),
    "√": "√(|)",
    **dict.fromkeys("≤≥…", ""),
    "[ ]": "[|]",
    "{ }": "{|}",
}
MORE_SIGNS = {**dict.fromkeys("αβγδεζηθκλμνξρφχψωΔΣ°′⁴", ""), "∛": "∛(|)", "« »": "«|»"}


@dataclass(frozen=True)
class Topic:
    title: Text
    rule: Text
    # By language. They are in the format, so they are not for a translator's catalogue.
    examples: dict[str, str]


def _topic(title: Text, rule: Text, *, ru: str, uk: str, en: str) -> Topic:
    return Topic(title, rule, {"ru": ru, "uk": uk, "en": en})


TOPICS = (
    _topic(
        _("Title and statement"),
        _(
            "The first line is the title. A symbol in braces prints with its value. A line that "
            "starts with # is a note to yourself."
        ),
        ru="Болт подвески\nБолт из стали {сталь} несёт груз {F}.",
        uk="Болт підвіски\nБолт зі сталі {сталь} несе вантаж {F}.",
        en="Hanger bolt\nA bolt of steel {steel} carries a load {F}.",
    ),
    _topic(
        _("Pictures"),
        _(
            "Paste, drop or upload a picture and this line is added. It may also name a "
            "calculator’s sketch."
        ),
        ru="Рисунок: bolt-friction",
        uk="Рисунок: bolt-friction",
        en="Figure: bolt-friction",
    ),
    _topic(
        _("Givens"),
        _(
            "A given is fixed, one of a list, or drawn from a range. One with no value comes from"
            " the table of variants."
        ),
        ru="Дано:\n"
        "Коэффициент затяжки: k = 1,3\n"
        "Сталь: сталь = Ст3; 35\n"
        "Толщина: t = 10…20 мм, шаг 2\n"
        "Груз, кН: F",
        uk="Дано:\n"
        "Коефіцієнт затягування: k = 1,3\n"
        "Сталь: сталь = Ст3; 35\n"
        "Товщина: t = 10…20 мм, крок 2\n"
        "Вантаж, кН: F",
        en="Given:\n"
        "Tightening factor: k = 1.3\n"
        "Steel: steel = St3; 35\n"
        "Thickness: t = 10…20 mm, step 2\n"
        "Load, kN: F",
    ),
    _topic(
        _("The student’s own values"),
        _("The student chooses or measures a value within the range, and is marked on that value."),
        ru="Запас: [n] = 2…3, на выбор\nМомент на ключе: T = 5…40 Н·м, измерено",
        uk="Запас: [n] = 2…3, на вибір\nМомент на ключі: T = 5…40 Н·м, виміряно",
        en="Safety factor: [n] = 2…3, chosen\nWrench torque: T = 5…40 N·m, measured",
    ),
    _topic(
        _("Table of variants"),
        _("Paste it from Word or Excel, with the variants along the top or down the side."),
        ru="Варианты:\nВариант | 1  | 2  | 3\nF, кН   | 10 | 16 | 25",
        uk="Варіанти:\nВаріант | 1  | 2  | 3\nF, кН   | 10 | 16 | 25",
        en="Variants:\nVariant | 1  | 2  | 3\nF, kN   | 10 | 16 | 25",
    ),
    _topic(
        _("Reference tables"),
        _(
            "The first column picks the row: by a word, by a range such as 22…30, or by a number,"
            " which is interpolated."
        ),
        ru="Таблица Стали:\nсталь | σ_т, МПа\nСт3   | 240\n35    | 320",
        uk="Таблиця Сталі:\nсталь | σ_т, МПа\nСт3   | 240\n35    | 320",
        en="Table Steels:\nsteel | σ_y, MPa\nSt3   | 240\n35    | 320",
    ),
    _topic(
        _("Steps"),
        _(
            "Students answer the lines that have a label. Units convert themselves, so write no "
            "10³. A table is read as column(key)."
        ),
        ru="Решение:\n"
        "Допускаемое напряжение: [σ] = σ_т(сталь)/[n]\n"
        "A = k·F/[σ]\n"
        "Диаметр, мм: d_р = √(4A/π), вес 2, допуск 1 %",
        uk="Розв'язання:\n"
        "Допустиме напруження: [σ] = σ_т(сталь)/[n]\n"
        "A = k·F/[σ]\n"
        "Діаметр, мм: d_р = √(4A/π), вага 2, допуск 1 %",
        en="Solution:\n"
        "Allowable stress: [σ] = σ_y(steel)/[n]\n"
        "A = k·F/[σ]\n"
        "Diameter, mm: d_r = √(4A/π), weight 2, tolerance 1 %",
    ),
    _topic(
        _("Standard sizes"),
        _("The first row or number that meets the condition is taken."),
        ru="Резьба: резьба = из таблицы Резьбы, где d1 ≥ d_р\n"
        "Длина, мм: l = из ряда 40; 50; 60; 80, где l ≥ t + 1,5·d(резьба)",
        uk="Різьба: різьба = з таблиці Різьби, де d1 ≥ d_р\n"
        "Довжина, мм: l = з ряду 40; 50; 60; 80, де l ≥ t + 1,5·d(різьба)",
        en="Thread: thread = from table Threads, where d1 ≥ d_r\n"
        "Length, mm: l = from series 40; 50; 60; 80, where l ≥ t + 1.5·d(thread)",
    ),
    _topic(
        _("Branches, rounding and empirical formulas"),
        _(
            "In an empirical line each symbol is a bare number in its own unit. Also known: sin, "
            "cos, tan, ln, lg, exp, min, max. Arguments are divided by semicolons."
        ),
        ru="Зазор, мм: c = 1, если t ≤ 14 мм, иначе 2\n"
        "Шайба, мм: D = вверх(2,2·d(резьба); 5 мм)\n"
        "Кромка, мм: a = 6·√t, эмпирически",
        uk="Зазор, мм: c = 1, якщо t ≤ 14 мм, інакше 2\n"
        "Шайба, мм: D = вгору(2,2·d(різьба); 5 мм)\n"
        "Крайка, мм: a = 6·√t, емпірично",
        en="Gap, mm: c = 1, if t ≤ 14 mm, else 2\n"
        "Washer, mm: D = ceil(2.2·d(thread); 5 mm)\n"
        "Edge, mm: a = 6·√t, empirical",
    ),
    _topic(
        _("Checks and the conclusion"),
        _("An inequality is a check. You can also keep only the variants that meet a condition."),
        ru="Напряжение: σ = 4k·F/(π·d1(резьба)²)\n"
        "Прочность: σ ≤ [σ]\n"
        "Отбор: l ≤ 80 мм\n"
        "Вывод: Принимаем {резьба}.",
        uk="Напруження: σ = 4k·F/(π·d1(різьба)²)\n"
        "Міцність: σ ≤ [σ]\n"
        "Відбір: l ≤ 80 мм\n"
        "Висновок: Приймаємо {різьба}.",
        en="Stress: σ = 4k·F/(π·d1(thread)²)\n"
        "Strength: σ ≤ [σ]\n"
        "Keep: l ≤ 80 mm\n"
        "Conclusion: Take {thread}.",
    ),
    _topic(
        _("Prose and questions"),
        _(
            "An aim, theory and an example are shown with the statement. Each line of the "
            "questions is answered in words, and marked by you."
        ),
        ru="Цель:\n"
        "Научиться подбирать болт.\n"
        "Теория:\n"
        "Напряжение в стержне: $σ = F/A$.\n"
        "Вопросы:\n"
        "Зачем нужен коэффициент затяжки?",
        uk="Мета:\n"
        "Навчитися добирати болт.\n"
        "Теорія:\n"
        "Напруження в стрижні: $σ = F/A$.\n"
        "Питання:\n"
        "Навіщо потрібен коефіцієнт затягування?",
        en="Aim:\n"
        "Learn to select a bolt.\n"
        "Theory:\n"
        "The stress in the shank is $σ = F/A$.\n"
        "Questions:\n"
        "What is the tightening factor for?",
    ),
)


def help_in(language: str) -> list[tuple[Text, Text, str]]:
    return [(topic.title, topic.rule, topic.examples[language]) for topic in TOPICS]
