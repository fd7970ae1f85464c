from hypothesis import given
from hypothesis import strategies as st

from coursework.exchange.sheets import LONGEST_HEAD, MOST_ROWS, BadFile, read_sheet
from tests.properties.files import damaged, samples_in, saved
from tests.properties.support import assert_showable, assert_storable, outcome, seeded

words = st.text("aZяЁї09\"'.<&-", min_size=1, max_size=6)
cells = st.lists(words, min_size=1, max_size=3).map(" ".join)
tables = st.lists(st.lists(cells, min_size=2, max_size=4), min_size=1, max_size=5)


@seeded(400)
@given(damaged(samples_in("rosters") + samples_in("variant-tables")))
def test_any_file_gives_clean_rows_or_a_named_error(source):
    if sheet := outcome(read_sheet, source, error=BadFile):
        assert_storable([sheet.rows, sheet.as_text])
        lines = [line for line, _row in sheet.rows]
        assert lines == sorted(set(lines))
        assert len(lines) <= MOST_ROWS + LONGEST_HEAD
        for _line, row in sheet.rows:
            assert row[-1]
            assert len(row) <= 300
            assert all(cell == " ".join(cell.split()) and cell.isprintable() for cell in row)
        for note in sheet.notes:
            assert_showable(note)


@seeded(100)
@given(tables, st.data())
def test_a_table_reads_the_same_however_it_is_saved(rows, drawn):
    sheet = read_sheet(drawn.draw(saved(rows)))
    assert [row for _line, row in sheet.rows] == rows
    assert read_sheet(sheet.as_text).rows == sheet.rows
