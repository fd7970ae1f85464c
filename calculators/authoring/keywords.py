"""The format's words. Each works in any case, whatever language the rest is in."""

import re
from functools import cache

LANGUAGES = ("ru", "uk", "en")
# In those languages. Other spellings follow the usual one after a bar.
WORDS = {
    "given": ("Дано|Исходные данные", "Дано|Вихідні дані", "Given"),
    "table": ("Таблица", "Таблиця", "Table"),
    "variants": ("Варианты", "Варіанти", "Variants"),
    "solution": ("Решение", "Розв'язання|Розв'язок", "Solution"),
    "figure": ("Рисунок", "Рисунок|Малюнок", "Figure"),
    "aim": ("Цель|Цель работы", "Мета|Мета роботи", "Aim"),
    "theory": ("Теория", "Теорія", "Theory"),
    "example": ("Пример", "Приклад", "Example"),
    "questions": ("Вопросы|Контрольные вопросы", "Питання|Контрольні питання", "Questions"),
    "keep": ("Отбор", "Відбір", "Keep"),
    "conclusion": ("Вывод", "Висновок", "Conclusion"),
    "step": ("шаг", "крок", "step"),
    "chosen": ("на выбор", "на вибір", "chosen"),
    "measured": ("измерено", "виміряно", "measured"),
    "series": ("из ряда", "з ряду|із ряду", "from series"),
    "from table": ("из таблицы", "з таблиці|із таблиці", "from table"),
    "where": ("где", "де", "where"),
    "and": ("и", "та|і|й", "and"),
    "or": ("или", "або|чи", "or"),
    "all checks": ("выполнены все проверки", "виконано всі перевірки", "all checks hold"),
    "if": ("если", "якщо", "if"),
    "else": ("иначе", "інакше", "else|otherwise"),
    "empirical": ("эмпирически", "емпірично", "empirical"),
    "weight": ("вес", "вага", "weight"),
    "tolerance": ("допуск", "допуск", "tolerance"),
    "threads": ("Резьбы", "Різьби|Різі", "Threads"),
}
# How a function may be spelled, and its operator.
FUNCTIONS = {
    spelling: operator
    for operator, spellings in {
        "sqrt": "sqrt",
        "cbrt": "cbrt",
        "abs": "abs",
        "sin": "sin",
        "cos": "cos",
        "tan": "tan tg",
        "cot": "cot ctg",
        "asin": "arcsin asin",
        "acos": "arccos acos",
        "atan": "arctg atan arctan",
        "ln": "ln",
        "lg": "lg",
        "exp": "exp",
        "min": "min мин мін",
        "max": "max макс",
        "mean": "mean среднее середнє",
        "ceil_to": "ceil вверх вгору",
        "floor_to": "floor вниз",
        "round_to": "round округлить округлити",
    }.items()
    for spelling in spellings.split()
}


def word(key: str, language: str) -> str:
    return WORDS[key][LANGUAGES.index(language)].partition("|")[0]


def _pattern(spellings: str) -> str:
    longest_first = sorted(spellings.split("|"), key=len, reverse=True)
    return "(?i:" + "|".join(longest_first).replace("'", "['’ʼ`]?").replace(" ", r"\s+") + ")"


@cache
def any_of(key: str) -> str:
    """A regular expression."""
    return _pattern("|".join(WORDS[key]))


def language_of(text: str) -> str:
    """By the heading of its solution, which differs in all three."""
    for language, spellings in zip(LANGUAGES, WORDS["solution"], strict=True):
        if re.search(rf"(?m)^[ \t]{{0,40}}{_pattern(spellings)}[ \t]*:?[ \t\r]*$", text):
            return language
    return "uk" if re.search("[іїєґ]", text) else "ru" if re.search("[а-я]", text) else "en"


def take_clause(text: str, key: str, value: str = "") -> tuple[str, str | None]:
    """The text without its closing `, keyword value`, and that value; None if it has none."""
    found = re.search(rf"(?:,\s*|\s){any_of(key)}{value}$", text)
    if not found:
        return text, None
    return text[: found.start()].rstrip(", "), found[1].strip() if value else ""
