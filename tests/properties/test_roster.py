from dataclasses import astuple

from hypothesis import given
from hypothesis import strategies as st

from coursework.exchange.roster import LARGEST_NUMBER, read_roster
from coursework.exchange.sheets import BadFile
from coursework.models import Student
from joints_site.accounts.models import User
from tests.properties.files import damaged, samples_in, saved
from tests.properties.support import (
    assert_showable,
    assert_storable,
    noise,
    outcome,
    seeded,
    spelled,
)

COLUMNS = {
    "last_name": User._meta.get_field("last_name"),
    "first_name": User._meta.get_field("first_name"),
    "email": User._meta.get_field("email"),
    "group": Student.group.field.related_model._meta.get_field("name"),
}
HEADINGS = {
    "number": ["№", "№ п/п", "№ з/п", "No."],
    "last_name": ["Фамилия", "Прізвище", "Last name", "SURNAME"],
    "first_name": ["Имя", "Ім’я", "First name"],
    "email": ["Эл. почта", "Електронна пошта", "E-mail"],
    "group": ["Группа", "Група", "Group"],
    "variant": ["Вариант", "Варіант", "Variant"],
}
odd_cells = noise | st.sampled_from(
    [*(name for names in HEADINGS.values() for name in names), "ФИО", "Итого", "#REF!", "a@b.c"]
)
names = spelled(["Ёлк", "Дем'ян", "Ґудз", "O'Ne", "Mül"], ["ина", "енко", "ill", "ь-Орлов"])
people = st.lists(
    st.fixed_dictionaries(
        {
            "last_name": names,
            "first_name": st.lists(names, min_size=1, max_size=2).map(" ".join),
            "group": st.sampled_from(["ДМ-21/1", "ME 2"]),
            "variant": st.integers(1, LARGEST_NUMBER),
        }
    ),
    min_size=1,
    max_size=4,
).map(
    lambda drawn: [
        one | {"number": n, "email": f"s.{n}@example.org"} for n, one in enumerate(drawn, start=1)
    ]
)


def fields(source, kinds):
    return [[getattr(entry, kind) for kind in kinds] for entry in read_roster(source).entries]


@seeded(500)
@given(damaged(samples_in("rosters"), odd_cells))
def test_any_file_gives_students_fit_to_store_or_a_named_error(source):
    if roster := outcome(read_roster, source, error=BadFile):
        assert roster.entries
        for entry in roster.entries:
            assert_storable(astuple(entry))
            assert any(map(str.isalpha, entry.last_name))
            assert not any(map(str.isdecimal, entry.name))
            for name, column in COLUMNS.items():
                assert len(getattr(entry, name)) <= column.max_length
            for number in (entry.number, entry.variant):
                assert number is None or 1 <= number <= LARGEST_NUMBER
        for note in roster.notes:
            assert_showable(note)


@seeded(100)
@given(people, st.permutations([*HEADINGS]), st.data())
def test_a_register_reads_back_under_any_headings(students, kinds, drawn):
    headings = [drawn.draw(st.sampled_from(HEADINGS[kind])) for kind in kinds]
    rows = [[student[kind] for kind in kinds] for student in students]
    assert fields(drawn.draw(saved([headings, *rows])), kinds) == rows


@seeded(80)
@given(
    people,
    spelled(
        ["{number}. ", "{number}) ", "{number}\t", "№{number} "],
        ["{last_name} {first_name}", "{last_name}\t{first_name}"],
        [" {email}", " <{email}>", " ({email})", "\t{email}"],
    ),
)
def test_a_bare_list_reads_back(students, line):
    kinds = ["number", "last_name", "first_name", "email"]
    text = "\n".join(line.format(**student) for student in students)
    assert fields(text, kinds) == [[student[kind] for kind in kinds] for student in students]
