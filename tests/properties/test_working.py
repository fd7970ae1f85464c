"""Whatever is typed as working, it is marked or refused with a message."""

from hypothesis import given
from hypothesis import strategies as st

from calculators.engine.text import ENGLISH
from coursework.marking.marks import Required, Rules, Verdict
from coursework.showing.answer_form import AnswerForm
from coursework.tasks.lab import BOLT_LAB
from tests.coursework.marking.test_working import marked
from tests.properties.support import seeded

PIECES = [
    *["0", "1", "4", "1,3", "0,14", "16000", "112,5", "10³", "1e15", "1e-15", "π"],
    *[
        "+",
        "−",
        "·",
        "/",
        "^",
        "²",
        "(",
        ")",
        "(",
        ")",
        "√",
        "∛",
        "|",
        "=",
        "≤",
        ";",
        "°",
        "кН",
        "мм",
        "x",
        "d",
    ],
    *["tg(", "arccos(", "ln(", "exp(", "max(", "round(", "ceil("],
    " ",
]
NUMBERS = st.sampled_from(PIECES[:11])
FORMULAS = st.recursive(
    NUMBERS,
    lambda inner: (
        st.builds("({}{}{})".format, inner, st.sampled_from("+−·/^"), inner)
        | st.builds("{}({})".format, st.sampled_from(["√", "tg", "ln", "exp", "−", "round"]), inner)
    ),
    max_leaves=8,
)
LINES = st.lists(st.sampled_from(PIECES) | FORMULAS, min_size=1, max_size=8).map("".join)


@seeded(60)
@given(LINES | FORMULAS | st.builds("{} = 22,46".format, FORMULAS), st.sampled_from(Required))
def test_any_line_gets_a_verdict_and_a_refusal_has_its_cause(line, required):
    mark = marked(line, rules=Rules(required=required))
    assert (mark.read_as is None) == (mark.verdict in (Verdict.UNREADABLE, Verdict.BLANK))
    assert mark.diagnosis or mark.verdict is not Verdict.UNREADABLE
    echo = AnswerForm(BOLT_LAB.table[0], {"design_diameter": line}, ENGLISH).fields[
        "design_diameter"
    ]
    assert echo.error or echo.working or echo.read_as or not line.strip()
