import pytest

from coursework.exchange.names import BadRoster, read_names
from coursework.services.courses import add_students

THREE = [("Ёлкина", "Анна Петровна"), ("Дем'яненко", "Ігор Євгенович"), ("Ким-Орлов", "Лев")]


@pytest.mark.parametrize(
    "pasted",
    [
        "1. Ёлкина Анна Петровна\n2. Дем'яненко Ігор Євгенович\n3. Ким-Орлов Лев",
        "\ufeff1)Ёлкина\u00a0Анна Петровна\r\n\r\n 2 Дем'яненко  Ігор Євгенович \r\n"
        "3 - Ким-Орлов Лев",
        "№ п/п\tФамилия\tИмя\n1\tЁлкина\tАнна\tПетровна\n2\tДем'яненко\tІгор Євгенович\n"
        "3\tКим-Орлов\tЛев\t\n\t\t",
        "№;ПІБ\n1;Е\u0308лкина, Анна Петровна\n2;Дем'яненко Ігор Євгенович\n3;Ким-Орлов Лев",
    ],
)
def test_a_register_however_it_is_pasted(pasted):
    entries = read_names(pasted)
    assert [(entry.last_name, entry.first_name) for entry in entries] == THREE
    assert [entry.number for entry in entries] == [1, 2, 3]


@pytest.mark.parametrize(
    ("pasted", "cause"),
    [
        ("Ёлкина Анна\n2.\n", "Line 2 has no name"),
        ("Группа ДМ-21/1\nЁлкина Анна", "Line 1.*more than a name"),
        ("Ёлкина Анна a@example.org", "more than a name"),
        ("0. Ёлкина Анна", "from 1 to 999"),
        ("Я" * 200, "too long"),
        ("ФИО", "no names"),
    ],
)
def test_a_bad_line_is_named(pasted, cause):
    with pytest.raises(BadRoster, match=cause):
        read_names(pasted)


def register(group):
    return {student.number: str(student) for student in group.students.all()}


def test_pasting_again_adds_only_the_newcomers_and_deals_them_variants(lab):
    before = register(lab.group)
    pasted = "Ёлкина Анна Петровна\nКим-Орлов Лев\nКим-Орлов Лев\n37. Новак Ян"
    add_students(group=lab.group, entries=read_names(pasted))
    assert register(lab.group) == before | {37: "Новак Ян", 38: "Ким-Орлов Лев"}
    assert lab.assignment.variants.get(student__number=37).number == 2


def test_a_number_that_is_taken_refuses_the_whole_list_and_keeps_it(lab):
    before = register(lab.group)
    response = lab.as_teacher.post(f"/groups/{lab.group.pk}/", {"names": "9 Новак Ян\n2 Бойко Яна"})
    assert "number 2 already belongs to Ёлкина" in response.content.decode()
    assert "9 Новак Ян" in response.content.decode()
    assert register(lab.group) == before
