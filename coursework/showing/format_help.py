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
            "Paste, drop or upload a picture and this line is added. It may also name a calculator’s sketch."
        ),
        ru="Рисунок: bolt-friction",
        uk="Рисунок: bolt-friction",
        en="Figure: bolt-friction",
    ),
    _topic(
        _("Givens"),
        _(
            "A given is fixed, one of a list, or drawn from a range. One with no value comes from the table of variants."
        ),
        ru="Дано:\nКоэффициент затяжки: k = 1,3\nСталь: сталь = Ст3; 35\nТолщина: t = 10…20 мм, шаг 2\nГруз, кН: F",
        uk="Дано:\nКоефіцієнт затягування: k = 1,3\nСталь: сталь = Ст3; 35\nТовщина: t = 10…20 мм, крок 2\nВантаж, кН: F",
        en="Given:\nTightening factor: k = 1.3\nSteel: steel = St3; 35\nThickness: t = 10…20 mm, step 2\nLoad, kN: F",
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
            "The first column picks the row: by a word, by a range such as 22…30, or by a number, which is interpolated."
        ),
        ru="Таблица Стали:\nсталь | σ_т, МПа\nСт3   | 240\n35    | 320",
        uk="Таблиця Сталі:\nсталь | σ_т, МПа\nСт3   | 240\n35    | 320",
        en="Table Steels:\nsteel | σ_y, MPa\nSt3   | 240\n35    | 320",
    ),
    _topic(
        _("Steps"),
        _(
            "Students answer the lines that have a label. Units convert themselves, so write no 10³. A table is read as column(key)."
        ),
        ru="Решение:\nДопускаемое напряжение: [σ] = σ_т(сталь)/[n]\nA = k·F/[σ]\nДиаметр, мм: d_р = √(4A/π), вес 2, допуск 1 %",
        uk="Розв'язання:\nДопустиме напруження: [σ] = σ_т(сталь)/[n]\nA = k·F/[σ]\nДіаметр, мм: d_р = √(4A/π), вага 2, допуск 1 %",
        en="Solution:\nAllowable stress: [σ] = σ_y(steel)/[n]\nA = k·F/[σ]\nDiameter, mm: d_r = √(4A/π), weight 2, tolerance 1 %",
    ),
    _topic(
        _("Standard sizes"),
        _("The first row or number that meets the condition is taken."),
        ru="Резьба: резьба = из таблицы Резьбы, где d1 ≥ d_р\nДлина, мм: l = из ряда 40; 50; 60; 80, где l ≥ t + 1,5·d(резьба)",
        uk="Різьба: різьба = з таблиці Різьби, де d1 ≥ d_р\nДовжина, мм: l = з ряду 40; 50; 60; 80, де l ≥ t + 1,5·d(різьба)",
        en="Thread: thread = from table Threads, where d1 ≥ d_r\nLength, mm: l = from series 40; 50; 60; 80, where l ≥ t + 1.5·d(thread)",
    ),
    _topic(
        _("Branches, rounding and empirical formulas"),
        _(
            "In an empirical line each symbol is a bare number in its own unit. Also known: sin, cos, tan, ln, lg, exp, min, max. Arguments are divided by semicolons."
        ),
        ru="Зазор, мм: c = 1, если t ≤ 14 мм, иначе 2\nШайба, мм: D = вверх(2,2·d(резьба); 5 мм)\nКромка, мм: a = 6·√t, эмпирически",
        uk="Зазор, мм: c = 1, якщо t ≤ 14 мм, інакше 2\nШайба, мм: D = вгору(2,2·d(різьба); 5 мм)\nКрайка, мм: a = 6·√t, емпірично",
        en="Gap, mm: c = 1, if t ≤ 14 mm, else 2\nWasher, mm: D = ceil(2.2·d(thread); 5 mm)\nEdge, mm: a = 6·√t, empirical",
    ),
    _topic(
        _("Checks and the conclusion"),
        _("An inequality is a check. You can also keep only the variants that meet a condition."),
        ru="Напряжение: σ = 4k·F/(π·d1(резьба)²)\nПрочность: σ ≤ [σ]\nОтбор: l ≤ 80 мм\nВывод: Принимаем {резьба}.",
        uk="Напруження: σ = 4k·F/(π·d1(різьба)²)\nМіцність: σ ≤ [σ]\nВідбір: l ≤ 80 мм\nВисновок: Приймаємо {різьба}.",
        en="Stress: σ = 4k·F/(π·d1(thread)²)\nStrength: σ ≤ [σ]\nKeep: l ≤ 80 mm\nConclusion: Take {thread}.",
    ),
    _topic(
        _("Prose and questions"),
        _(
            "An aim, theory and an example are shown with the statement. Each line of the questions is answered in words, and marked by you."
        ),
        ru="Цель:\nНаучиться подбирать болт.\nТеория:\nНапряжение в стержне: $σ = F/A$.\nВопросы:\nЗачем нужен коэффициент затяжки?",
        uk="Мета:\nНавчитися добирати болт.\nТеорія:\nНапруження в стрижні: $σ = F/A$.\nПитання:\nНавіщо потрібен коефіцієнт затягування?",
        en="Aim:\nLearn to select a bolt.\nTheory:\nThe stress in the shank is $σ = F/A$.\nQuestions:\nWhat is the tightening factor for?",
    ),
)


def help_in(language: str) -> list[tuple[Text, Text, str]]:
    return [(topic.title, topic.rule, topic.examples[language]) for topic in TOPICS]
