import io
import json
import zipfile

import pytest
from django.core.management import CommandError, call_command
from openpyxl import Workbook

from coursework.exchange.roster import read_roster
from coursework.exchange.sheets import BadFile, read_sheet
from tests.properties.workbooks import SHEET, book, inline, parts_of, zipped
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
        ('"Ёлкина Анна\nБойко Яна\n"Ким Лев', "Line 1.*quotation mark"),
        ("ФИО;Группа\n#REF!;А1\n#Н/Д;А1", "(?s)Line 2 has no name.*Line 3 has no name"),
        ("²", "has no name"),
        ("Бойко ７７", "more than a name"),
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


def test_an_email_in_brackets_loses_them():
    assert read_roster("Ёлкина Анна (a@example.org)").entries[0].email == "a@example.org"


def test_padding_does_not_cut_a_name_short():
    assert names("Ёлкина" + "\u00a0" * 1000 + "Анна") == [("Ёлкина", "Анна")]


def test_headings_may_be_repeated_on_each_page_of_a_wide_register():
    page = "№;ФИО" + ";Дата" * 298 + "\n;Ёлкина Анна" + ";5" * 298 + "\n"
    assert names(page * 50) == [("Ёлкина", "Анна")] * 50


def test_text_in_a_workbook_may_be_shared_and_in_runs():
    runs = "<si><r><t>Ёлкина </t></r><r><t>Анна</t></r></si>"
    assert names(book('<row><c t="s"><v>0</v></c></row>', strings=runs)) == [("Ёлкина", "Анна")]


def with_a_doctype():
    parts = parts_of(f"<row>{inline('&a;')}</row>")
    return zipped(parts | {SHEET: '<!DOCTYPE x [<!ENTITY a "Ким">]>' + parts[SHEET]})


SHARED, LONG = '<c t="s"><v>0</v></c>', f"<si><t>{'a' * 1000}</t></si>"
# Those that were slow are at their full size in the benchmarks.
ODD_FILES = {
    "long words": (lambda: ("a" * 1000 + "\n") * 50, "too long for a name"),
    "a line of long words": (lambda: ("a" * 999 + ";") * 300, "too long for a name"),
    "empty lines": (lambda: "\n" * 100_000, "no names"),
    "invisible lines": (lambda: "\x01\n" * 101_000, "too many rows"),
    "accents": (lambda: "a" + "\u0301" * 495 + "\u0316" * 495, "too long for a name"),
    "infinity": (lambda: book("<row><c><v>1e999</v></c></row>"), "Line 1 has no name"),
    "entities": (with_a_doctype, "not an XLSX"),
    "empty cells": (lambda: book(f"<row>{'<c/>' * 1_300_000}</row>"), "too many cells"),
    "one text": (lambda: book(f"<row>{SHARED * 300}</row>" * 80, strings=LONG), "too many cells"),
    "one part": (lambda: book(" " * 1_000_000, sheets=30), "not an XLSX"),
    "styles": (lambda: book("", styles=f"<cellXfs>{'<xf/>' * 70_000}</cellXfs>"), "too many cells"),
    "a long tag": (lambda: book(f'<row spans="{"1" * 1_100_000}"/>'), "not an XLSX"),
}


@pytest.mark.parametrize("kind", ODD_FILES)
def test_an_odd_file_says_why(kind):
    make, cause = ODD_FILES[kind]
    with pytest.raises(BadFile, match=cause):
        read_roster(make())


def test_the_command_names_a_missing_file(tmp_path):
    with pytest.raises(CommandError, match="Cannot read"):
        printed(tmp_path / "absent.csv")
