"""Answers among the words, units and remarks that people type round them."""

from itertools import product

import pytest

from calculators.engine import units as u
from calculators.engine.errors import UnreadableValue
from calculators.engine.inputs import lengths
from calculators.engine.notebook import chain_in
from calculators.engine.typed import one_value, read_number, read_verdict, with_unit
from calculators.standards.fits import FIT_LISTS, FITS
from calculators.standards.screw_threads import SCREW_SIZES
from calculators.standards.splines import SPLINE_SIZES
from calculators.standards.threads import THREAD_SIZES
from calculators.standards.typed_designations import DESIGNATIONS


def each(lines):
    return [line.strip() for line in lines.replace("\n", "|").split("|") if line.strip()]


def reading(read, *arguments):
    try:
        return read(*arguments)
    except UnreadableValue:
        return None


def misread(lines, right, read, *arguments):
    found = {line: reading(read, line, *arguments) for line in each(lines)}
    return {line: value for line, value in found.items() if value != right}


@pytest.mark.parametrize(
    ("line", "symbols", "chain"),
    [
        ("96,1 ≤ 112,5", (), "96,1"),
        ("d ≥ √(4·2/3) = 22,46 мм, принимаем d = 24", (), "d|√(4·2/3)|22,46 мм"),
        ("d ≥ √(4·2/3) ≥ 22,46", (), "d|√(4·2/3)|22,46"),
        ("σ = 4·16/(3,14·20²) = 50,9 МПа < [σ] = 112,5 МПа", (), "σ|4·16/(3,14·20²)|50,9 МПа"),
        ("σ = 4·16/(3,14·20²) ≤ 112,5", (), "σ|4·16/(3,14·20²)"),
        ("[σ] = 112,5 > σ = 96,1", ("σ",), "σ|96,1"),
        ("[σ] = 112,5 > σ = 96,1", ("[σ_р]", "[σ_t]"), "[σ]|112,5"),
        ("[σ] = 112,5 > 96,1", (), "96,1"),
        ("σ = 96,1 <= [σ] = 112,5", ("[σ_р]",), "[σ]|112,5"),
        ("F = 100; d = 22", ("d_р",), "d|22"),
        ("σ ≤ [σ]; 96,1 ≤ 112,5", (), "96,1"),
        ("Ответ: d = sqrt (4F/(π[σ])) = 2 (3 + 4) (мм)", (), "d|sqrt (4F/(π[σ]))|2 (3 + 4) мм"),
        ("примерно 45/2 (округлил)", (), "45/2"),
        ("arctg (3/(π·25)) = 2°29′", (), "arctg (3/(π·25))|2°29′"),
        ("2·tg (30°)", (), "2·tg (30°)"),
        ("max(2; 3)·4(5)", (), "max(2; 3)·4(5)"),
        ("63 - 14", (), "63 - 14"),
        ("45 : 2", (), "45 : 2"),
        ("20-25 = -5", (), "20-25|-5"),
    ],
)
def test_the_chain_that_states_the_answer(line, symbols, chain):
    assert chain_in(line, symbols) == chain.split("|")


NUMBERS = [
    (
        u.MM,
        22.46,
        """22, 46 | 22 ,46 мм | ⌀ 22,46 | Ф22,46мм | d = Ø22,46 | d 22,46 | d1: 22,46 | ~22,46
        Відповідь: 22,46 мм. | Ответ - 22,46 | Ответ — 22,46 | The answer is 22.46 mm | «22,46»
        не менее 22,46 | at least 22.46 | приблизно 22,46 | approx. 22.46 | d >= 22,46 | >22,46
        Расчётный диаметр болта равен 22,46 мм | Итак, d = 22,46 | 22,46 ≤ d | ответ:22,46
        22,46 [мм] | 22,46(мм) | 2,246 (в см) | 2,246, см | d, см = 2,246 | d (см): 2,246
        22,46 міліметрів | 22.46 millimetres | 2,246 сантиметра | 0,02246 метра | 22460 микрон
        22,46*10-3 м | 22,46х10–3 м | 22,46! | 22,46 мм → М27 | 22,46 мм (М27) | 22,46 (≈22,5)
        22,46 мм приймаємо 24 | 22,46 мм. Принимаем 24 мм | 22,46 (см. таблицу) | 22,46 => 24
        22,46 мм по формуле 3 | 22,46 мм - расчётный | 0,02246 = 22,46 мм | 22,46 мм примерно
        22,46 мм при K = 1,2 | 22,46 (2,246 см) | 22.46 mm (rounded) | 22,46 по ГОСТ 24705-2004""",
    ),
    (
        u.NEWTON,
        16000,
        """0,016 МН | 0.016 MN | 1600 даН | 16 килоньютонов | 16 кілоньютонів | 16 kilonewtons
        0,016 меганьютона | 16000 ньютон | 16 (кН) | 16000 Н или 16 кН | 16 кН = 16000 Н
        16 000 Н, т.е. 16 кН | Сила в кН: 16 | 16 кН на один болт | 16000Н(16кН)""",
    ),
    (u.NEWTON, 19613.3, "2 т | 2 тонны | 2000 кг | 2000 kg | 2000 килограмм-сил | 2 тонни"),
    (
        u.MPA,
        96.1,
        """96,1 МН/м² | 96,1 Н\\мм2 | 9,61 кН/см2 | 9,61 даН/мм² | 96,1 мегапаскаля | 96,1 Н/кв.мм
        96,1 ньютона на квадратный миллиметр | 96.1 newtons per square millimetre | 96,1 Н на мм2
        96,1<112,5 | 96,1 МПа ≤ [σ] | 96,1 меньше 112,5 | 96,1 (< 112,5) | 96,1 МПа (85 %)
        σ = 96,1; [σ] = 112,5 | 96,1 < 112,5, условие выполняется | 96,1 МПа, что меньше 112,5""",
    ),
    (u.NEWTON_METRE, 280, "280 ньютон-метров | 280 ньютонов на метр | 28 даН·м | 280 Н х м"),
    (u.NEWTON_METRE, 9.80665, "100 кг·см | 100 кг см | 1 кгс·м | 1 кг·м | 1 кгм | 0,001 т·м"),
    (
        u.DEGREE,
        2.5,
        """2 град 30 мин | 2 градуси 30 хвилин | 2 deg 30 min | 2°30` | 2°30´ | 2 гр. 30 мин.
        2град30мин | 2,5 гр | 2,5⁰ | 2⁰30' | ψ = 2,5° (2°30′) | 2 градуса 30 минут 0 секунд""",
    ),
    (u.CELSIUS, 170, "170° | 170 градусов Цельсия | 170 С | 170 ℃ | 170⁰С | 170 degrees | 170 оС"),
    (u.COUNT, 4, "4 болта | 4 штуки | 4 rivets | z = 3,2, принимаем z = 4 | 3,2 ≈ 4"),
    (u.PLAIN, 3.24, "3,24 > 2,5 | s = 3,24 ≥ [s] = 2,5 | 3,24 раза | 324 процента"),
    (u.RPM, 960, "960 оборотов в минуту | 960 обертів за хвилину"),
    (
        u.MM,
        None,
        """20~25 | 20-25 | 20 – 25 мм | 20…25 | 20...25 | 20÷25 | 22 или 24 | 22 or 24 | 22 чи 24
        от 20 до 25 | 20 до 25 | from 20 to 25 | 20 < d < 25 | 22; 24 | 22,5, 24 | 22 (24) | 22±1
        22 мм, 24 мм | 22 мм (22 см) | 22 = 24 | d = 22; d = 24 | F = 1; d = 22 | 22, а может 24
        минус 5 | не 22 | корень из 500 | sin 30 | половина 45 | 22 с половиной | 22 дюйма | M27
        22 (дюйма) | 22 (in) | 22 (это в см) | 22 мм в квадрате | 45/2 | 22 и 24 | ln 5 | 2 pi
        σ = F/A ≤ 112,5 | 20 мм ~ 25 мм | 22 (или 24) | 22 мм или d = 24 | см 22 | 1. 22,46
        с 20 по 25 | двадцать 2 | 22 != 24 | 22 мм (см)""",
    ),
    (u.NEWTON, None, "16 мН | 16 mN | 16 мн | 16 тыс. Н | 16 (тыс.) | 16 k | 34286 Н (43,3 кН)"),
    (u.NEWTON_METRE, None, "5 кгсм | 5 мН·м"),
]


@pytest.mark.parametrize(("unit", "right", "lines"), NUMBERS, ids=range(len(NUMBERS)))
def test_numbers_are_read_or_refused(unit, right, lines):
    assert not misread(lines, right and pytest.approx(right), read_number, unit, "ru")


def test_no_opening_unit_or_remark_changes_the_number():
    openings = ["", "F0 = ", "Ответ: ", "примерно ", "F ≥ ", "Сила затяжки F = 2·8 = "]
    numbers = {"16": 16, "16,5": 16.5, "1 600": 1600, "-1,6·10²": -160}
    sizes = {"": 1, " Н": 1, "кН": 1e3, " (кН)": 1e3, ", МН": 1e6, " тонн": 9806.65}
    remarks = ["", ";", " (округлил)", ", принимаем 20", " < [F] = 90 кН", " при z = 4"]
    for opening, number, unit, remark in product(openings, numbers, sizes, remarks):
        line = opening + number + unit + remark
        assert read_number(line, u.NEWTON, "ru") == pytest.approx(numbers[number] * sizes[unit]), (
            line
        )


SIZES = [
    (
        THREAD_SIZES,
        "M27",
        """М-27 | м - 27 | Болт М27 | резьба М27; | різьба М 27 | Ответ: М27. | Ø27 | d = 27 мм
        М27 ГОСТ 24705-2004 | М27 (ГОСТ 8724—2002) | M27 ISO 261 | М27, P=3 | М27 (шаг 3 мм)
        М27 с крупным шагом | M27 coarse | М27-6g | Болт М27×100 | Болт М27-6g×100.58 ГОСТ 7798-70
        d ≥ 22,46, принимаем М27 | 22,46 → М27 | М27 (d1 = 23,752) | 4 болта М27 | М27х3, Р = 3""",
    ),
    (
        THREAD_SIZES,
        "M27x2",
        "М27, P=2 | М27 шаг 2 | М27 з кроком 2 мм | М27×2-6g | М27 t=2 | М27 (d1=24; P=2)",
    ),
    (
        THREAD_SIZES,
        None,
        """М27 или М30 | М27, М30 | М24-М27 | 24-27 | М27 (М30) | не М27 | М27 мелкая | М12х125
        М27х2, P=3 | 27 см | трапецеидальная 24 | М27; 30 | 27 дюймов | М27 М30 | 24 < 27
        23,7 ≥ 22 | М27 d = 30 | больше М27""",
    ),
    (SCREW_SIZES, "Tr40x7", "резьба Tr 40×7 | Tr-40х7 ГОСТ 9484-81 | Tr40, P = 7"),
    (
        FITS,
        "H7/t6",
        "Ø55 H7/t6 | 55Н7/t6 | посадка ф55 мм H7 / t6; | H7/t6 (с натягом) | H7/t6 ГОСТ 25347-82",
    ),
    (FITS, None, "H7/t6 или H7/s6 | H7/t6, H7/s6 | H7/t6 (H7/u7)"),
    (FIT_LISTS, "H7/s6, H7/t6", "H7/t6 и H7/s6 | Ø55 H7/s6; Ø55 H7/t6."),
    (
        SPLINE_SIZES,
        "8x32x38",
        """шлицы 8×32×38 мм | 8-32-38 | d-8×32×38 | D-8×32×38 H7/js6×6 F8/f7 | 8 на 32 на 38
        z = 8, d = 32, D = 38 | 8х32х38 (средняя серия) | z×d×D = 8×32×38 ГОСТ 1139-80""",
    ),
    (SPLINE_SIZES, "70x3", "Эв 70×3 | D = 70, m = 3 | 70×3×7H/8k ГОСТ 6033-80"),
    (lengths("l"), 63, "63 мм | l = 58,4, принимаем l = 63 | 58,4 ≈ 63 | Шпонка 2-14×9×63 мм"),
    (lengths("d"), 8, "Ø8 | штифт 8×40 ГОСТ 3128-70 | заклёпка диаметром 8 мм | 7,2 → 8"),
    (
        DESIGNATIONS,
        "Key 18×11×100 GOST 23360-78",
        "Ответ: шпонка призматическая 18×11×100 мм; | Шпонка 18х11х100 (ГОСТ 23360-78)",
    ),
    (DESIGNATIONS, "M20×1", "резьба М-20х1 | Thread M20×1"),
    (DESIGNATIONS, None, "левая резьба М20 | Шпилька М10х60 | Шпонка исполнение 2 18х11х100"),
]


@pytest.mark.parametrize(("sizes", "right", "lines"), SIZES, ids=range(len(SIZES)))
def test_sizes_are_read_or_refused(sizes, right, lines):
    assert not misread(lines, right, sizes.read)


def test_verdicts_in_words():
    holds = """Условие прочности выполняется. | да, проходит | прочность обеспечена | It holds | ✓
        міцність забезпечена | 96,1 ≤ 112,5 МПа, умова виконується | condition is met"""
    fails = """нет, не выполняется | прочность не обеспечена | doesn't hold | not strong enough
        невыполняется | умову порушено | прочность недостаточна | does not hold | not ok"""
    unclear = (
        "да, не выполняется | да или нет | вряд ли выполняется | да? | не знаю | 96 < 112 | не"
    )
    for lines, right in ((holds, True), (fails, False), (unclear, None)):
        assert not misread(lines, right, read_verdict)


def test_a_cell_of_a_table_holds_one_number_in_the_unit_of_its_heading():
    assert not misread("20, 25 | 20 (20,4) | 20 < 25 | 20, принимаем 25", None, one_value)
    cells = "около 16 | 16; | 16 (по заданию) | 16000 (Н) | F = 16"
    assert not misread(cells, 16000, lambda cell: read_number(with_unit(cell, "кН"), u.NEWTON))
