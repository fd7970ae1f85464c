"""Tables of variants as handouts print them: what rows are called, and what reads them."""

import pytest

from calculators.engine.text import ENGLISH
from coursework.exchange.own_problems import read_problem
from coursework.exchange.roster import read_roster
from coursework.exchange.sheets import BadFile, read_sheet
from coursework.exchange.variant_table import read_tables, with_readings
from coursework.tasks.lab import BOLT_LAB
from coursework.tasks.naming import label_of
from coursework.tasks.own_table import table_columns
from coursework.tasks.variant_tables import Who, givens_in, picks_for
from tests.properties.support import LOCALES

INPUTS = [BOLT_LAB.calculator.inputs[name] for name in table_columns(BOLT_LAB)]
ANNA = Who(2, cipher="ЗМ-190357", surname="Ёлкина")


def tables_in(text, notes=None):
    found = read_tables(read_sheet(text), INPUTS, LOCALES, [] if notes is None else notes)
    return with_readings(found)


def dealt(text, who=ANNA):
    picks = picks_for(tables_in(text), who)
    return ENGLISH.plain(label_of(picks)), list(givens_in(picks).values())


def named(names, corner="Вариант"):
    rows = (f"{name};{place}" for place, name in enumerate(names.split("|"), start=1))
    return "\n".join([f"{corner};z", *rows])


@pytest.mark.parametrize(
    ("text", "label", "place"),
    [
        (named("0|1|2|3|4|5|6|7|8|9"), "7", 8),
        (named("1, 3|2, 4"), "2", 2),
        (named("1,2|3,4|5,6|7,8|9,0"), "7", 4),
        (named("1–3|4…6|7-0", "Последняя цифра шифра"), "7", 3),
        (named("1-5|6-0", "Передостання цифра залікової книжки"), "5", 1),
        (named("01-50|51-00", "Две последние цифры шифра"), "57", 2),
        (named("0-9|10-18", "Сумма двух последних цифр шифра"), "12", 2),
        (named("0-2|3-9", "Third digit from the end"), "3", 2),
        (named("А|Б|В"), "Б", 2),
        (named("A|B|C|D"), "B", 2),
        (named("I|II|III|IV"), "II", 2),
        (named("А-Г|Д-К|Л-Я"), "Д-К", 2),
        (named("А, Б, В|Г, Д|E, Ж"), "E, Ж", 3),
        ("Вариант;А;Б;В\nz;1;2;3", "Б", 2),
        ("Таблица 1 (по последней цифре шифра)\n" + named("1-6|7-10"), "7", 2),
    ],
)
def test_a_student_finds_their_row(text, label, place):
    assert dealt(text) == (label, [place])


@pytest.mark.parametrize(
    "text",
    [
        "Последняя цифра;1-6;7-0\nQ, кН;4;8\nПредпоследняя цифра;1-5;6-0\nz;4;6",
        "Предпоследняя цифра;z\n1-5;4\n6-0;6\nТаблица 2\nПоследняя цифра;Q, кН\n1-6;4\n7-0;8",
        "Последняя цифра;Q, кН;Предпоследняя цифра;z\n1-6;4;1-5;4\n7-0;8;6-0;6",
        "Вариант;Q, кН\n1-6;4\n7-0;8\nВариант;z\n1-5;4\n6-0;6",
        "Вариант;Q, кН (последняя цифра);z (предпоследняя цифра)\n1-5;4;4\n6-0;8;6",
        "№ строки;Q, кН;z\n1-5;4;4\n6-0;8;6\n;е;д",
        "Вариант;Q, кН;z\n1-5;4;4\n6-0;8;6\nЦифра шифра;последняя;предпоследняя",
    ],
)
def test_two_digits_read_two_tables_or_columns(text):
    label, values = dealt(text)
    assert (label, sorted(values)) == ("57", [4, 8000])


@pytest.mark.parametrize(
    "schemes",
    [
        "Схема;z\n1-4;2\n5-0;6",
        "Предпоследняя цифра;Схема\n1-4;1\n5-0;5\nСхема;z\n1;2\n5;6",
    ],
)
def test_one_digit_gives_the_scheme_and_another_the_numbers(schemes):
    text = f"Последняя цифра;Q, кН\n1-6;4\n7-0;8\n{schemes}"
    assert dealt(text) == ("scheme 5, row 7", [8000, 6])


def test_ranges_that_would_overlap_are_pairs_and_that_is_said():
    rows = "".join(f"\n{n}-{n + 3}\tСт{grade}\t{n + 4}" for n, grade in ((1, 2), (2, 3), (3, 30)))
    text, notes = f"Вариант\tМарка стали\tВнешний диаметр\n\t\td, мм{rows}", []
    tables = tables_in(text, notes)
    assert "“1-4” is read as the variants 1, 4 only" in str(notes[0])
    assert [givens_in(picks_for(tables, Who(number))) for number in (4, 6, 8)] == [
        {"steel": tables[0].rows[0].values["steel"], "trial_thread": "M5"},
        {"steel": "30", "trial_thread": "M7"},
        {"steel": tables[0].rows[1].values["steel"], "trial_thread": "M6"},
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (named("1-5|5-10"), "overlap"),
        (named("1-10|9-20"), "overlap"),
        (named("1, 2|2, 3"), "new variant"),
        (named("8-1|9"), "new variant"),
        (named("1-9999"), "too many"),
        (named("2024-08-01|2024-09-02"), "into a date"),
        (named("А-Д|Г-Я"), "letter Г"),
        (named("1|2", "Первая цифра шифра"), "which digit"),
        (named("1|2", "Первая буква фамилии"), "named by letters"),
        (named("1|2") + "\n" + named("3|4"), "more than one table"),
        ("Вариант;Схема\n1;1\n2;3\nСхема;z\n1;4\n2;6", "no scheme 3"),
    ],
)
def test_what_is_doubtful_is_refused(text, cause):
    with pytest.raises(BadFile, match=cause):
        tables_in(text)


@pytest.mark.parametrize(
    ("tables", "label"),
    [
        ("Цифра | a, мм\n1-6 | 1\n7-0 | 3\nВарианты:\nСхема | b, мм\n1-4 | 2\n5 | 4", None),
        (
            "Цифра | a, мм\n1-6 | 1\n7-0 | 3\nВарианты:\nЦифра | схема\n1-4 | 1\n5-0 | 2\n"
            "Варианты:\nСхема | b, мм\n1 | 2\n2 | 4",
            "scheme 2, row 7",
        ),
        ("№ | a | b\n1-5 | 1 | 4\n6-0 | 3 | 2\nЦифра | последняя | предпоследняя", "57"),
    ],
)
def test_an_own_problem_is_dealt_the_same_way(tables, label):
    scheme = "\nсхема" * ("схема" in tables)
    text = f"Задача\nДано:\na\nb{scheme}\nВарианты:\n{tables}\nРешение:\nДлина: x = a + b"
    exercise = read_problem(text).exercise
    assert exercise.row_of(ANNA)[1].solve().results["x"] == 7
    assert ENGLISH.plain(label_of(picks_for(exercise.tables, ANNA))) == (label or "scheme 5, row 7")


@pytest.mark.parametrize(
    "heading",
    ["Шифр", "№ зачётной книжки", "№ зач. кн.", "Зачётка", "Номер залікової книжки", "Record book"],
)
def test_a_roster_gives_ciphers_beside_variants(heading):
    roster = read_roster(f"ФИО;{heading};Вариант\nЗорин Пётр;21-0457;5\nЛапина Анна;нет;6")
    assert [(e.cipher, e.variant) for e in roster.entries] == [("21-0457", 5), ("", 6)]
    assert "Line 3: “нет”" in str(roster.notes[0])
