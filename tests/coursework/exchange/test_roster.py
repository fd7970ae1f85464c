import io
import json
import zipfile

import pytest
from django.core.management import CommandError, call_command
from openpyxl import Workbook

from coursework.exchange.roster import read_roster
from coursework.exchange.sheets import BadFile, read_sheet
from tests.support import ROOT, data

SAMPLES = ROOT / "tests" / "data" / "rosters"
EXPECTED = data("rosters/expected.json")
THREE = [("Ёлкина", "Анна Петровна"), ("Дем'яненко", "Ігор Євгенович"), ("Ким-Орлов", "Лев")]


def printed(path):
    output = io.StringIO()
    call_command("read_roster", path, stdout=output, stderr=io.StringIO())
    return json.loads(output.getvalue())


def workbook(*sheets):
    book, saved = Workbook(), io.BytesIO()
    for rows in sheets:
        page = book.create_sheet()
        for row in rows:
            page.append(row)
    book.save(saved)
    return saved.getvalue()


def names(source):
    return [(entry.last_name, entry.first_name) for entry in read_roster(source).entries]


def test_every_sample_has_its_reading():
    assert {path.name for path in SAMPLES.iterdir()} == {*EXPECTED, "expected.json"}


@pytest.mark.parametrize("sample", EXPECTED)
def test_a_sample_and_a_workbook_of_the_same_shape(sample, tmp_path):
    assert printed(SAMPLES / sample) == EXPECTED[sample]
    rows = (cells for _line, cells in read_sheet((SAMPLES / sample).read_bytes()).rows)
    as_cells = [[None, *(int(c) if c.isdigit() else c for c in cells)] for cells in rows]
    (tmp_path / "roster.xlsx").write_bytes(workbook([[], *as_cells]))
    assert printed(tmp_path / "roster.xlsx") == EXPECTED[sample]


@pytest.mark.parametrize(
    "pasted",
    [
        "\ufeff1)Ёлкина\u00a0Анна Петровна\r\n\r\n"
        " 2 Дем'яненко  Ігор Євгенович \r3 - Ким-Орлов Лев",
        "№ п/п\tФамилия\tИмя\n1\tЁлкина\tАнна\tПетровна\n2\tДем'яненко\tІгор Євгенович\n"
        "3\tКим-Орлов\tЛев\t\n\t\t",
        "№;ПІБ\n1;Е\u0308лкина, Анна Петровна\n2;Дем'яненко Ігор Євгенович\n3;Ким-Орлов Лев",
        "Группа ДМ-21/1\n1. Ёлкина Анна Петровна\n2. Дем'яненко Ігор Євгенович\n"
        "3. Ким-Орлов Лев\nИтого: 3",
        "Технический колледж\nДетали машин\n1. Ёлкина Анна Петровна\n"
        "2. Дем'яненко Ігор Євгенович\n3. Ким-Орлов Лев",
        "2026/27 навчальний рік\n№ з/п|Прізвище, ім’я, по батькові|Номер залікової\n"
        "1|Ёлкина Анна Петровна|77\n"
        "2|Дем'яненко Ігор Євгенович|78\n3|Ким-Орлов Лев|79",
        "sep=;\nNo.;Name;Middle name;Surname\n1;Анна;Петровна;Ёлкина\n"
        "2;Ігор;Євгенович;Дем'яненко\n3;Лев;;Ким-Орлов",
        "#,First name / Last name\n1,Анна Петровна Ёлкина\n2,Ігор Євгенович Дем'яненко\n"
        "3,Лев Ким-Орлов",
        "1\tЁлкина\tАнна\tПетровна\n2\tДем'яненко\tІгор\tЄвгенович\n3\tКим-Орлов\tЛев",
    ],
)
def test_a_register_however_it_is_laid_out(pasted):
    assert names(pasted) == THREE
    assert [entry.number for entry in read_roster(pasted).entries] == [1, 2, 3]


@pytest.mark.parametrize("case", [str, str.upper], ids=["as written", "capitals"])
@pytest.mark.parametrize(
    ("text", "encodings"),
    [
        (
            "Юрьев Яков\nЩукина Эмма",
            "cp1251 cp866 koi8-r mac-cyrillic iso8859-5 utf-8 utf-16 utf-16-le utf-16-be utf-32",
        ),
        ("Їжак Євген\nҐудзь Ірина", "cp1251 koi8-u utf-8-sig"),
        ("Müller Jürgen\nDupré Zoë", "cp1252 utf-16-le"),
    ],
)
def test_two_names_are_enough_to_tell_the_encoding(text, encodings, case):
    for encoding in encodings.split():
        assert names(case(text).encode(encoding)) == names(case(text)), encoding


def test_without_headings_the_cells_say_what_they_are():
    (entry,) = read_roster("7;Ёлкина Анна <a@example.org>;ДМ-21").entries
    assert (entry.number, entry.name, entry.email, entry.group) == (
        7,
        "Ёлкина Анна",
        "a@example.org",
        "ДМ-21",
    )


def test_what_is_passed_over_is_said():
    assert "Line 1, “Список группы”" in str(*read_roster("Список группы\nЁлкина Анна").notes)
    two_sheets = read_roster(workbook([["Ёлкина Анна"]], [["Бойко Яна"]]))
    assert "Only the sheet" in str(*two_sheets.notes)


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("Ёлкина Анна\n2.\n\nБойко 77", "(?s)Line 2 has no name.*Line 4.*more than a name"),
        ("0. Ёлкина Анна", "from 1 to 9999"),
        ("1. Ёлкина Анна\n1. Бойко Яна", "Line 2: number 1 is on line 1 too"),
        ("ФИО;Почта\nЁлкина;a@example.org\nБойко;A@example.org", "Line 3: .* is on line 2 too"),
        ("ФИО;Почта\nЁлкина;нет", "not an email address"),
        ("Я" * 200, "too long"),
        ("?????? ????\nДем'яненко ?гор", "lost letters"),
        ('"Ёлкина Анна\nБойко Яна\nКим Лев', "quotation mark"),
        ("Ёлкина Анна\nБойко Я".encode() + b"\xeb", "Line 2.*lost letters"),
        ("ФИО", "no names"),
        (b"", "no names"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(500), "not an XLSX"),
        (b"PK\x03\x04 cut short", "not an XLSX"),
    ],
)
def test_a_bad_list_says_why(source, cause):
    with pytest.raises(BadFile, match=cause):
        read_roster(source)


def test_the_limits_of_size():
    assert len(names("ФИО\n" + "Ёлкина Анна\n" * 5000)) == 5000
    with pytest.raises(BadFile, match="at most 5000"):
        read_roster("Ёлкина Анна\n" * 5001)
    with pytest.raises(BadFile, match="over 5 MB"):
        read_roster(b" " * (5 * 1024 * 1024 + 1))


def test_a_small_workbook_that_unpacks_huge_is_refused():
    packed = io.BytesIO(workbook([["Ёлкина Анна"]]))
    with zipfile.ZipFile(packed, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", bytes(50_000_000))
    assert len(packed.getvalue()) < 100_000
    with pytest.raises(BadFile, match="unpacks to over 20 MB"):
        read_roster(packed.getvalue())


def test_a_workbook_of_far_flung_cells_is_refused():
    book, saved = Workbook(), io.BytesIO()
    for row in range(1, 400):
        book.active.cell(row, 16_000).style = "Good"
    book.save(saved)
    with pytest.raises(BadFile, match="too many cells"):
        read_roster(saved.getvalue())


def test_the_command_names_a_missing_file(tmp_path):
    with pytest.raises(CommandError, match="Cannot read"):
        printed(tmp_path / "absent.csv")
