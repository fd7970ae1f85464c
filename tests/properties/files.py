"""Tables as they are saved, whole and damaged."""

import csv
import io
import re
from xml.sax.saxutils import escape

from hypothesis import strategies as st
from openpyxl import Workbook

from coursework.exchange.sheets import read_sheet
from tests.properties.support import any_text, mutated, noise
from tests.properties.workbooks import SHEET, book, inline, parts_of, zipped
from tests.support import ROOT

ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
VALUES = ["", "0", "1", "-1", "0.5", "46000", "NaN", "INF", "1e999", "1e-320", "9" * 5000, "٣", "x"]
MARKUP = ["<", "&", "&#0;", "&#xD800;", "</row>", "<row>", "<c/>", '<c r="XFD1"/>', ' r="0"']
odd_cells = st.builds(
    '<c t="{}" s="{}"><v>{}</v></c>'.format,
    st.sampled_from(["n", "n", "s", "b", "d", "e", "str", "inlineStr", "?"]),
    st.sampled_from(["0", "1", "2", "99"]),
    st.sampled_from([*VALUES, "#N/A", "2026-09-01T08:00:00"]),
)


def samples_in(folder):
    paths = sorted((ROOT / "tests" / "data" / folder).iterdir())
    return [path.read_bytes() for path in paths if path.suffix != ".json"]


def as_csv(rows, separator=";", **options):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, **options).writerows(rows)
    return text.getvalue()


def as_xlsx(rows):
    workbook, content = Workbook(), io.BytesIO()
    for row in rows:
        workbook.active.append(row)
    workbook.save(content)
    return content.getvalue()


def as_xml(rows):
    return "".join(f"<row>{''.join(inline(escape(str(c))) for c in row)}</row>" for row in rows)


@st.composite
def saved(draw, rows):
    """The same rows in any supported form."""
    form = draw(st.sampled_from(["\t", ";", "|", ",", "openpyxl", "inline"]))
    if form in ("openpyxl", "inline"):
        return as_xlsx(rows) if form == "openpyxl" else book(as_xml(rows))
    end = draw(st.sampled_from(["\r\n", "\n", "\r"]))
    quoting = draw(st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]))
    text = as_csv(rows, form, lineterminator=end, quoting=quoting) + end * draw(st.integers(0, 2))
    text = f"sep={form}{end}{text}" if draw(st.booleans()) else text
    encoding = draw(st.sampled_from([None, *ENCODINGS]))
    return text.encode(encoding) if encoding else text


@st.composite
def with_other_cells(draw, tables, cells):
    rows = [list(row) for row in draw(tables)]
    for _edit in range(draw(st.integers(1, 3))):
        row = draw(st.sampled_from(rows))
        place = draw(st.integers(0, len(row)))
        old = "".join(row[place : place + 1])
        row[place : place + 1] = draw(st.lists(cells | mutated(st.just(old)), max_size=2))
    return rows


@st.composite
def damaged_workbooks(draw, tables):
    """The zip is sound, and what is in it is not."""
    parts = parts_of(as_xml(draw(tables)), strings="<si><t>Ким</t></si><si/>")
    harm = draw(st.sampled_from(["cell", "cell", "markup", "markup", "part"]))
    name = draw(st.just(SHEET) | st.sampled_from([*parts]))
    if harm == "cell":
        old = draw(st.sampled_from(re.findall("<c .*?</c>", parts[SHEET])))
        parts[SHEET] = parts[SHEET].replace(old, draw(odd_cells), 1)
    elif harm == "markup":
        parts[name] = draw(mutated(st.just(parts[name]), noise | st.sampled_from(MARKUP)))
    else:
        del parts[name]
    return zipped(parts)


def damaged(samples, cells=noise):
    """Anything at all, but mostly files that are nearly right."""
    read = [[row for _line, row in read_sheet(sample).rows] for sample in samples]
    tables, some_bytes = st.sampled_from(read), st.binary(min_size=1, max_size=4)
    return st.one_of(
        with_other_cells(tables, cells).map(as_csv),
        with_other_cells(tables, cells).map(lambda rows: "\n".join(map("\t".join, rows))),
        mutated(tables.map(as_csv)),
        mutated(st.sampled_from(samples), some_bytes),
        damaged_workbooks(tables),
        mutated(tables.map(as_xml).map(book), some_bytes),
        any_text | st.binary(),
    )
