"""The files that are slowest to read, each kind beside an ordinary one of the largest size."""

from contextlib import suppress

from calculators.engine.errors import JointsError
from calculators.engine.text import ENGLISH
from calculators.joints.registry import get_calculator
from coursework.exchange.roster import read_roster
from coursework.exchange.sheets import LARGEST_FILE, MOST_ROWS, read_sheet
from coursework.exchange.variant_table import read_variant_table
from tests.benchmarks.measuring import seconds, show
from tests.properties.workbooks import book, inline


def filled(line, head=""):
    return (head + line * ((LARGEST_FILE - 100) // len(line.encode()))).encode()


def register(cells):
    rows = (";".join(cells(row)) for row in range(MOST_ROWS))
    return "\n".join(["Name;Note", *rows]).encode()


def marks(columns):
    rows = (
        f'<row r="{row}">{inline("Ёлкина Анна")}'
        + "".join(f'<c s="0" t="n"><v>{row}.{n:07}</v></c>' for n in range(columns))
        + "</row>"
        for row in range(2, MOST_ROWS + 2)
    )
    return book(f"<row>{inline('ФИО')}{inline('Балл')}</row>{''.join(rows)}")


TEXTS = {
    "an ordinary register of 5 MB": lambda: register(
        lambda row: ["Ёлкина Анна", *(f"Замечание {row} к работе {n}" for n in range(24))]
    ),
    "a long word on each line": lambda: filled("a" * 1000 + "\n")[: MOST_ROWS * 1001],
    "lines of 300 long words": lambda: filled(("a" * 999 + ";") * 300 + "\n"),
    "300 short cells on each line": lambda: register(
        lambda row: ["Name", *(f"{chr(256 + (row + n * 7) % 1500)}" for n in range(299))]
    ),
    "a million cells, all different": lambda: register(
        lambda row: ["Kim", *(chr(256 + row // 4) + chr(256 + n) for n in range(200))]
    ),
    "empty lines": lambda: filled("\n"),
    "lines of invisible marks": lambda: filled("\x01\n"),
    "heaps of accents": lambda: "\n".join(
        f"{row}" + "\u0301" * 495 + "\u0316" * 495 for row in range(2600)
    ).encode(),
}
WORKBOOKS = {
    "an ordinary workbook of 5000 rows by 26": lambda: marks(25),
    "290 000 empty cells": lambda: book(f"<row>{'<c/>' * 290_000}</row>"),
    "290 000 empty rows": lambda: book("<row/>" * 290_000),
    "one long text in every cell": lambda: book(
        ("<row>" + '<c t="s"><v>0</v></c>' * 25 + "</row>") * MOST_ROWS,
        strings=f"<si><t>{'a' * 1000}</t></si>",
    ),
    "65 000 styles": lambda: book("", styles=f"<cellXfs>{'<xf/>' * 65_000}</cellXfs>"),
    "2000 sheets that are one empty part": lambda: book("<row/>" * 20_000, sheets=2000),
    "125 000 dates": lambda: book(
        "".join(
            "<row>"
            + "".join(f'<c s="1"><v>{row * 100 + n}.5</v></c>' for n in range(25))
            + "</row>"
            for row in range(MOST_ROWS)
        )
    ),
    "one tag of 19 MB": lambda: book(f'<row spans="{"1" * 19_000_000}"/>'),
}
TABLES = {
    "an ordinary table of 200 variants": lambda: (
        "Variant;Q, kN;z\n" + "".join(f"{n};12,5;4\n" for n in range(1, 201))
    ),
    "5000 long headings": lambda: "Variant;1\n" + ("ab, " * 249 + "kN;1\n") * MOST_ROWS,
    "one wide row over 5000 short ones": lambda: "Variant" + ";Q" * 299 + "\n1;1" * MOST_ROWS,
}
PASTES = {
    "200 ordinary rows": lambda: "75\t60,5\n" * 200,
    "100 000 empty cells": lambda: "\t" * 99_990 + "1\t2",
}


def read_table(text):
    inputs = get_calculator("bolt-friction").inputs
    return read_variant_table(read_sheet(text), [inputs["load"], inputs["bolt_count"]], [ENGLISH])


def read_paste(text):
    return get_calculator("bolt-group").inputs["bolts"].read(text, "ru")


KINDS = (
    ("text", read_roster, TEXTS),
    ("XLSX", read_roster, WORKBOOKS),
    ("variants", read_table, TABLES),
    ("rows", read_paste, PASTES),
)


def timed(read, source):
    def attempt():
        with suppress(JointsError):
            read(source)

    return seconds(attempt)


def run():
    # Neither the calculators nor openpyxl is loaded on the clock.
    read_paste("1 2")
    read_sheet(book(""))
    for kind, read, sources in KINDS:
        (ordinary, baseline), *worst = sources.items()
        source = baseline()
        # Unlike the others, it must not be refused.
        show(f"{kind}: {ordinary}", seconds(lambda read=read, source=source: read(source)), "s")
        for what, make in worst:
            show(f"{kind}: {what}", timed(read, make()), "s")
