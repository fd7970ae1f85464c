"""What a text may say, and what its faults are told."""

import math
from fractions import Fraction
from random import Random

import pytest

from calculators.authoring import TextError, compile_text, names
from calculators.engine.inputs import Range
from calculators.engine.text import ENGLISH
from calculators.figures.drawing import Drawing, Picture
from calculators.figures.svg import to_svg
from calculators.reports.document import Report
from calculators.reports.language import in_every_language
from calculators.reports.worked import worked_steps
from coursework.exchange.own_problems import read_problem, samples
from coursework.issued.stand_in import outdated
from coursework.issued.writing import written_down
from coursework.marking.examiner import mark
from coursework.tasks.generator import variant_to_issue, variant_to_practise
from tests.calculators.authoring.test_examples import EXPECTED, FOLDER

GIVENS = "F = 10 кН\nT = 200 Н·м\nd = 20 мм\nH = 8 мм\nn = 900 об/мин\nα = 30°\nK = 2\nχ = 0,25"


def text_of(solution, givens=GIVENS):
    return f"Задача\nДано:\n{givens}\nРешение:\n{solution}"


def first(text):
    return samples(read_problem(text), 1)[0][1]


def results(solution, givens=GIVENS):
    return first(text_of(solution, givens)).solve().results


@pytest.mark.parametrize(
    ("line", "value"),
    [
        ("x = 2T/d", 20_000),
        ("Сила, кН: x = 2 T / d", 20),
        ("x = K(1 − χ)", 1.5),
        ("x = πd²/4", 100 * math.pi),
        ("x = pi d^2/4", 100 * math.pi),
        ("x = d/2·K", 20),
        ("x = Kd + 15 мм", 55),
        ("x = d + 1,5см", 35),
        ("x = −d + |H − d|", -8),
        ("x = 2^−1 + ∛8 + √(9)", 5.5),
        ("x = sin α + cos²(α) + tg 45° + ctg(45°)", 3.25),
        ("x = arcsin(0,5)", 30),
        ("x = lg(1000) + ln(exp(2))", 5),
        ("x = среднее(1; 2; 6) + МАКС(1;2) + min(4; 5; 6)", 9),
        ("x = вниз(d/3) + округлить(d/3; 5 мм)", 11),
        ("Длина, м: x = вверх(d)", 1),
        ("x = α·d", 20 * math.pi / 6),
        ("Угол, °: x = H/d", math.degrees(0.4)),
        ("Угол, рад: x = α", math.pi / 6),
        ("Мощность, кВт: x = 2πn·T", 6 * math.pi),
        ("Скорость, м/с: x = π·d·n", 0.3 * math.pi),
        ("Напряжение, кгс/см²: x = F/d²", 25 / 0.0980665),
        ("Stress, psi: x = F/d²", 3625.94),
        ("Length, in: x = d + 5,4 mm", 1),
        ("Момент инерции, см⁴: x = d^4", 16),
        ("Момент, Н·м: x = 9550·K/n, эмпирически", 21.2222),
        ("Момент, Н·м: y = 9550·K/n, эмпирически\nx = y/d", 1061.11),
        ("x = 2,1·10⁵ МПа·H/d", 84_000),
        ("x = 1, если d < 20 мм, иначе 2, если K = 2 и 1 мм < H ≤ 8 мм, иначе 3", 2),
        ("Напряжение, МПа: x = 100 якщо d > 5 см або K ≥ 2 інакше 120", 100),
        ("x = from series 16; 20; 25 mm, where x > d", 25),
        ("м = из таблицы Різі, де d1 ≥ H\nx = P(м)", 1.5),
    ],
)
def test_formulas_as_they_are_written(line, value):
    assert results(line)["x"] == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize(
    ("line", "cause", "cured"),
    [
        ("x = F/πd", "two ways", "x = F/(πd)"),
        ("x = d + 15", "needs a unit", "x = d + 15 мм"),
        ("x = 250 Н + F", "may be a unit or your name", None),
        ("x = sin(30)", "radians", "x = sin(30°)"),
        ("x = (d + H", "not closed", "x = (d + H)"),
        ("x = d + H)", "not opened", None),
        ("x = min(d, H)", "Divide arguments", "x = min(d; H)"),
        ("x = πn/30", "convert twice", "x = πn·2"),
        ("x = 9550·K·T/n", "convert twice", "x = 1/(2π)·K·T/n"),
        ("x = π·d·α/360", "convert twice", None),
        ("x = D", "nearest is “d”", "x = d"),
        ("x = y\ny = d", "only in line", None),
        ("x = sin(d)", "needs an angle", None),
        ("x = d^χ", "fixed number", None),
        ("x = 1, если d > H", "ends with its “else”", None),
        ("x = из таблицы Нет, где x ≥ d", "no table", None),
        ("x = из ряда 1; 2 мм, где x ≥ d", "No size", None),
        ("x = d/(K − 2)", "divides by zero", None),
        ("x = d, вес много", "within", None),
        ("x = " + "(" * 51 + "d" + ")" * 51, "50 levels", None),
        ("x = __import__('os')", "cannot be read", None),
    ],
)
def test_a_fault_is_named_at_its_line_with_a_cure(line, cause, cured):
    with pytest.raises(TextError, match=cause) as fault:
        read_problem(text_of(line))
    assert fault.value.line == 12
    assert cured is None or cured in [cure.line for cure in fault.value.cures]


def test_look_alikes_are_one_letter_and_case_matters():
    solved = results("Р = 2·d_1\nx = P + D", "d1 = 5 мм\nD = 7 мм")
    assert (solved["x"], names.stored("Р") in solved) == (17, True)


def test_givens_are_drawn_as_written():
    givens = "a = 12…22 мм, шаг 5\nb = 2a…3a\nc = 1 см; 15 мм\nw = 35; 40Х\nH = 3 мм\nF = 250 Н"
    drawn = [p.givens for _n, p in samples(read_problem(text_of("x = a + b + c", givens)), 30)]
    assert {g["a"] for g in drawn} == {12, 17, 22}
    assert all(2 * g["a"] <= g["b"] <= 3 * g["a"] and g["F"] == 250 for g in drawn)
    assert ({g["c"] for g in drawn}, {g["w"] for g in drawn}) == ({1, 1.5}, {"35", "40Х"})


def test_only_variants_that_are_to_be_kept_are_issued():
    written = read_problem(text_of("Длина: x = 2a\nОтбор: 30 мм ≤ x ≤ 36 мм", "a = 1…50 мм, шаг 1"))
    group, chance = [], Random(1)
    for _student in range(8):
        group.append(variant_to_issue(written.exercise, chance, 0.02, group))
    assert sorted(problem.givens["a"] for problem in group) == [15, 15, 16, 16, 17, 17, 18, 18]


def test_a_row_that_a_variant_lacks_is_named():
    table = "\nТаблица А:\nd, мм | b, мм\n10…20 | 5\n20…30 | 6"
    with pytest.raises(TextError, match=r"Variant 2.*no value for d = 31") as fault:
        read_problem(text_of("x = b(d)", "d" + table + "\nВарианты:\n№ | d, мм\n1 | 20\n2 | 31"))
    assert fault.value.line == 13
    ((line, warning),) = read_problem(text_of("x = b(d)", "d = 20; 31 мм" + table)).warnings
    assert (line, "will not be issued" in str(warning)) == (9, True)


def test_each_digit_of_a_cipher_reads_its_own_table():
    tables = "Варианты:\nЦифра | 0 | 1 | 2\na, мм | 1,250 | 2 | 3\nВарианты:\n№ | w\n1 | А\n2 | Б"
    written = read_problem(text_of("x = 2a", f"a\nw\n{tables}"))
    assert written.exercise.row_for(420)[1].givens == {"a": 1.25, "w": "Б"}
    assert written.for_digits([1, 0]).row_for(21)[1].givens == {"a": 3, "w": "А"}


def test_a_student_adopts_any_value_that_qualifies_and_the_rest_follows():
    problem = first(
        text_of(
            "Высота: h = 0,5d…0,7d, на выбор"
            "\nРазмер: s = из ряда 8; 12; 14; 16 мм, где s ≥ h, на выбор"
            "\nПлощадь: A = h·s, вес 2, допуск 0,1 %"
        )
    )
    assert problem.solve().results == {"h": 12, "s": 12, "A": 144}
    assert mark(problem, {"h": "13", "s": "16", "A": "208"}).score == 1
    assert mark(problem, {"h": "13", "s": "16", "A": "209"}).score == Fraction(1, 2)
    marks = mark(problem, {"h": "15", "s": "16", "A": "240"}).marks
    assert [marks[name].verdict for name in "hsA"] == ["wrong", "correct", "carried"]


def test_a_slip_is_named_and_an_answer_may_carry_any_unit():
    problem = first(text_of("Мощность, кВт: P = 2πn·T\nСила: R = 2T/d"))
    marks = mark(problem, {"P": "18850 Вт", "R": "10000"}, language="ru").marks
    assert (marks["P"].verdict, "left_out:2" in marks["R"].slips) == ("correct", True)


def test_words_stay_text_and_pictures_follow_their_word():
    text = "<b>{0}</b>\n<i>$σ_1$ {F} {w} {} {0!r}\nРисунок: {w}.png"
    text += "\nДано:\nF = 2 кН\nw = а\nРешение:\nx = F"
    written = read_problem(text, pictures={"а.jpg": Picture(b"PNG", "image/png", 40, 20)})
    problem = samples(written, 1)[0][1]
    assert str(written.exercise.statement(problem)[0]) == "<i>σ_1 F = 2\u00a0kN а {} {0!r}"
    sketch = to_svg(written.exercise.page(problem).statement[1], ENGLISH)
    assert ("base64,UE5H" in sketch, "<b>" in sketch) == (True, False)


def test_picks_that_wait_for_all_checks_cannot_multiply_without_end():
    series = "; ".join(map(str, range(1, 60)))
    picks = "\n".join(f"x{n} = из ряда {series}, где выполнены все проверки" for n in range(9))
    with pytest.raises(TextError, match="take too long"):
        compile_text(text_of(picks + "\nx0 ≥ 99"))


@pytest.mark.parametrize("file", [name for name, case in EXPECTED.items() if "results" in case])
def test_an_example_is_dealt_marked_and_kept(file):
    written, group = read_problem((FOLDER / file).read_text(encoding="utf-8")), []
    for number in range(1, 4):
        exercise = written.exercise
        drawn = exercise.rows or variant_to_issue(exercise, Random(number), 0.02, group)
        group.append(problem := exercise.row_for(number)[1] if exercise.rows else drawn)
        solved = problem.solve()
        assert mark(problem, problem.default_choices | solved.results).score == 1
    text = written_down(problem.calculator, [solved], in_every_language)
    kept = outdated(problem, solved.results, [text]).solve()
    assert [s.lines for s in worked_steps(kept, ENGLISH)] == [
        s.lines for s in worked_steps(solved, ENGLISH)
    ]


def test_what_is_practised_is_not_issued_later_unless_the_ranges_leave_too_few():
    def dealt(given, students):
        exercise, group = read_problem(text_of("Сила: x = 2F", given)).exercise, []
        for seed in range(students):
            group.append(variant_to_issue(exercise, Random(seed), 0.02, group))
        practised = {variant_to_practise(exercise, seed).givens["F"] for seed in range(100)}
        return {problem.givens["F"] for problem in group}, practised

    issued, practised = dealt("F = 10…200 кН, шаг 1", 25)
    assert len(issued) == 25
    assert not issued & practised
    assert len(dealt("F = 10…60 кН, шаг 10", 6)[0]) == 6


@pytest.mark.parametrize(
    ("line", "is_doubted"),
    [
        ("P = T·n", True),
        ("Скорость, рад/с: ω = n", True),
        ("P = 2π·n·T", False),
        ("P = 6,28·n·T", False),
        ("Частота, об/мин: n2 = n/K", False),
        ("v = H·n", False),
    ],
)
def test_turns_taken_for_radians_are_doubted(line, is_doubted):
    assert [number for number, _doubt in compile_text(text_of(line)).warnings] == [12] * is_doubted


def test_the_forms_of_a_handbook_are_read():
    solved = results(
        "x = (1,5…1,8)d, на выбор\nРесурс, ч: L = 10^6·(C/F)³/n", GIVENS + "\nC = 30 кН"
    )
    assert (solved["x"], solved["L"]) == (33, pytest.approx(500))
    with pytest.raises(TextError) as fault:
        compile_text(text_of("x = e^(χ·α)"))
    assert [cure.line for cure in fault.value.cures] == ["x = exp(χ·α)"]


def test_a_word_may_hold_any_sign():
    table = "\nТаблица А:\nw | b, мм\nTr40×7 | 5\nTr44×7 | 6"
    assert results("x = b(w)", "w = Tr44×7" + table)["x"] == 6


def test_each_picture_stands_at_its_own_line():
    text = """Т
Рисунок: a.png
Один {F}
Рисунок: b.png
Рисунок: missing.png
Рисунок: c.png
Два
Теория: три
Рисунок: d.png
четыре
Пример:
Рисунок: e.png
Дано:
F = 2 кН
Рисунок: f.png
Решение:
Сила: x = 2F
Рисунок: g.png
Другая: y = 2x"""
    pictures = {f"{name}.png": Picture(name.encode(), "image/png", 40, 20) for name in "abcdefg"}
    written = read_problem(text, pictures=pictures)
    problem = samples(written, 1)[0][1]
    page = written.exercise.page(problem)

    def told(items):
        return [
            x.pictures[0].picture.content.decode()
            if isinstance(x, Drawing)
            else getattr(x, "name", str(x))[:4]
            for x in items
        ]

    assert told(page.statement) == ["a", "Один", "b", "c", "Два", "f"]
    assert [told(items) for _title, items in page.sections] == [["три", "d", "четы"], ["e"]]
    assert told(Report(problem.calculator, problem.solve(), "").steps_and_figures) == list("xgy")


def test_a_range_of_factors_may_be_a_given():
    text = "Т\nДано:\nd = 20 мм\nl = (1,5…1,8)d, на выбор\nРешение:\nx = l"
    problem = samples(read_problem(text), 1)[0][1]
    assert problem.coefficients["l"].allowed == Range(30, 36)
