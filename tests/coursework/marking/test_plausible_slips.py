"""Slips that a lecturer would expect, each worked out by hand and typed with nothing above it."""

from math import atan, cos, degrees, pi, radians, sin, sqrt, tan

import pytest

from calculators.joints.registry import get_calculator
from coursework.exchange.own_problems import read_problem
from coursework.marking.examiner import mark
from coursework.marking.problem import Problem
from coursework.marking.stand_ins import stand_ins


def problem(slug, **givens):
    return get_calculator(slug), givens


def tg(angle):
    return tan(radians(angle))


# σ_y = 274, [σ] = 137, F_0 = 7179 N, M12; the trial thread has P = 1.5.
LAB = problem(
    "bolt-friction",
    load=6700.0,
    bolt_count=8,
    steel="40",
    trial_thread="M10",
    safety_factor=2.0,
    friction=0.14,
)
# d_1r = 32.75; M39 has d_1 = 34.67 and d_2 = 36.402, M36 d_1 = 31.67.
HOOK = problem("bolt-axial", load=45500.0, allowable_stress=54.0)
# F = 4909 N on a bolt, F_0 = 6443 N.
COVER = problem(
    "bolt-preloaded",
    pressure=0.5,
    inner_diameter=500.0,
    bolt_count=20,
    allowable_stress=200.0,
    preload_factor=1.75,
    load_share=0.25,
)
# d_2 = 27.727, d_1 = 26.211, ψ = 2.301°, φ′ = 13.004°, T = 146.07 N·m, σ = 71.35, τ = 41.31.
BUCKLE = problem("bolt-turnbuckle", load=38500.0, thread="M30", friction=0.2, allowable_stress=80.0)
# S = 34, d_0 = 24; M20 has 30 and 22.
WRENCH = problem(
    "tightening-torque", preload=10500.0, thread="M22", friction=0.15, face_friction=0.13
)
# M48, P = 5.
MEASURED = problem(
    "thread-geometry",
    size_from="measured",
    starts=3,
    measured_diameter=47.8,
    turns=12,
    measured_length=60.0,
)
# d_1 = 11.835.
NUT = problem(
    "thread-strength",
    unevenness=0.62,
    load=11000.0,
    thread="M14",
    nut_height=17.0,
    allowable_nut_shear=26.0,
)
# [τ] = 166.4; the next class has σ_y = 900.
FITTED = problem(
    "bolt-fitted",
    shear_planes=2,
    shear_ratio=0.26,
    load=70000.0,
    bolt_count=2,
    thickness=22.0,
    allowable_bearing=260.0,
    steel="8.8",
)
# The worst bolt has 4722 N along x and 3917 N along y.
GROUP = problem(
    "bolt-group",
    pattern="rectangle",
    loading="point",
    force_x=2000.0,
    force_y=15000.0,
    count_x=3,
    count_y=3,
    spacing_x=60.0,
    spacing_y=120.0,
    point_x=270.0,
)
# 18×11, t_1 = 7, l = 80, l_p = 62. The next row is 20×12, t_1 = 7.5.
KEY = problem(
    "key-parallel", torque=800.0, shaft_diameter=63.0, allowable_bearing=110.0, allowable_shear=85.0
)
# d_mean = 75, c = 0.5, h = 2.
SPLINE = problem(
    "spline-crushing",
    size="10x72x78",
    length=73.0,
    torque=2200.0,
    unevenness=1.15,
    allowable_bearing=30.0,
)
# ψ = 0.343, between the rows 0.30 (1.6) and 0.35 (1.7).
GEAR = problem(
    "spline-gost",
    radial_force=2000,
    axial_force=1900,
    moments="opposed",
    gear_side="untwisted",
    offset=8,
    size="8x42x48",
    length=53,
    torque=550,
    peak_torque=750,
    gear_diameter=135,
    offset_factor=1.24,
    treatment="none",
    hardness=240,
    yield_strength=360,
    speed=900,
    life=5000,
    duty="heavy",
    lubrication="poor",
    fixing="floating",
)
# H7/t6: ei = 75 (66 a row above), IT6 = 19, IT7 = 30, IT8 = 46.
FIT = problem(
    "press-fit",
    safety_factor=2.0,
    torque=1500.0,
    friction=0.12,
    diameter=70.0,
    length=102.0,
    shaft_yield=500.0,
    shaft_roughness=1.6,
    hub_diameter=133.0,
    hub_yield=550.0,
    hub_roughness=6.3,
)
# 8.62 rivets for shear, 8.29 for bearing.
SEAM = problem(
    "rivet-seam",
    load=195000.0,
    shear_planes=2,
    thickness=7.0,
    width=170.0,
    rivet_diameter=12.0,
    edge_distance=22.0,
    rivets_in_row=3,
    allowable_shear=100.0,
    allowable_bearing=280.0,
    allowable_tension=160.0,
)
# [τ] = 140 and [σ_b] = 320 stand side by side.
RIVET = problem("rivet-design", thickness=3.5, material="st3_drilled", allowable_tension=160.0)
# [τ′] = 132; a run needs 146.4 mm.
WELD = problem(
    "weld-fillet",
    weld_kind="combined",
    load=190000.0,
    leg=6.0,
    frontal_length=50.0,
    allowable_base=220.0,
)

SLIPS = {
    "the next grade of steel": (LAB, "allowable_stress", 294 / 2, "row:steels"),
    "the next thread's pitch": (LAB, "trial_core_diameter", 10 - 0.9 * 1.25, "row:metric-threads"),
    "d1 for d − 0.9P": (
        LAB,
        "stress",
        4 * 1.3 * 7178.6 / (pi * 10.106**2),
        "diameter:core_diameter",
    ),
    "the load for the preload": (
        LAB,
        "stress",
        4 * 1.3 * 6700 / (pi * 10.425**2),
        "mistaken:preload",
    ),
    "K in the denominator": (LAB, "preload", 6700 / (1.2 * 8 * 0.14), "divided:slip_factor"),
    "a denominator without brackets": (LAB, "preload", 1.2 * 6700 / 8 * 0.14, "denominator"),
    "a size to spare": (LAB, "thread", "M14", "row:metric-threads"),
    "d2 read for d1": (HOOK, "minor_diameter", 36.402, "diameter:minor_diameter"),
    "d1 of the size above": (HOOK, "minor_diameter", 31.67, "row:metric-threads"),
    "stress by d2": (HOOK, "stress", 4 * 45500 / (pi * 36.402**2), "diameter:minor_diameter"),
    "stress by d": (HOOK, "stress", 4 * 45500 / (pi * 39**2), "known:minor_diameter"),
    "stress by the wrong row": (HOOK, "stress", 4 * 45500 / (pi * 31.67**2), "row:metric-threads"),
    "d² taken as 2d": (HOOK, "stress", 4 * 45500 / (pi * 2 * 34.67), "power:doubled"),
    "a root of the numerator": (
        HOOK,
        "required_minor",
        sqrt(4 * 45500) / (pi * 54),
        "brackets:root",
    ),
    "centimetres": (HOOK, "required_minor", sqrt(4 * 45500 / (pi * 54)) / 10, "power_of_ten"),
    "χ for 1 − χ": (COVER, "preload", 1.75 * 0.25 * 4908.7, "known:load_share"),
    "1.3 on the whole load": (COVER, "design_load", 1.3 * (6442.7 + 0.25 * 4908.7), "brackets"),
    "the whole load on one bolt": (
        COVER,
        "bolt_load",
        pi * 500**2 * 0.5 / 4,
        "left_out:bolt_count",
    ),
    "lead angle by d1": (
        BUCKLE,
        "lead_angle",
        degrees(atan(3.5 / (pi * 26.211))),
        "diameter:pitch_diameter",
    ),
    "2°14′ as 2.14": (WRENCH, "lead_angle", 2.14, "minutes"),
    "cos 60°": (
        BUCKLE,
        "friction_angle",
        degrees(atan(0.2 / cos(radians(60)))),
        "known:friction_angle",
    ),
    "no arctangent": (BUCKLE, "friction_angle", 0.2 / cos(radians(30)), "function:inverse"),
    "the torque of loosening": (
        BUCKLE,
        "thread_torque",
        19.25 * 27.727 * tg(13.004 - 2.301),
        "sign",
    ),
    "a sine for the tangent": (
        BUCKLE,
        "thread_torque",
        19.25 * 27.727 * sin(radians(15.305)),
        "function",
    ),
    "a square in the modulus": (BUCKLE, "torsion_stress", 16 * 146070 / (pi * 26.211**2), "power"),
    "the third theory": (
        BUCKLE,
        "equivalent_stress",
        sqrt(71.35**2 + 4 * 41.31**2),
        "known:equivalent_stress",
    ),
    "the nut of M20": (WRENCH, "face_torque", 0.25 * 10.5 * 0.13 * (30 + 22), "row:hexagons"),
    "the thread's f under the nut": (
        WRENCH,
        "face_torque",
        0.25 * 10.5 * 0.15 * 58,
        "mistaken:face_friction",
    ),
    "d1 found for d2": (MEASURED, "pitch_diameter", 48 - 1.0825 * 5, "diameter:pitch_diameter"),
    "the nut sheared at d1": (
        NUT,
        "nut_shear",
        11000 / (pi * 11.835 * 17 * 0.87 * 0.62),
        "diameter:diameter",
    ),
    "the next property class": (FITTED, "allowable_shear", 0.26 * 900, "row:property-classes"),
    "[τ] for bearing": (
        FITTED,
        "diameter_for_bearing",
        70000 / (2 * 22 * 166.4),
        "mistaken:allowable_bearing",
    ),
    "forces added as numbers": (GROUP, "max_force", 4722 + 3917, "added"),
    "the next key's width": (KEY, "width", 20, "row:parallel-keys"),
    "h read for b": (KEY, "width", 11, "column:width"),
    "the next key's section": (
        KEY,
        "bearing_stress",
        1.6e6 / (63 * (80 - 20) * (12 - 7.5)),
        "row:parallel-keys",
    ),
    "half the key's height": (
        KEY,
        "bearing_stress",
        1.6e6 / (63 * 62 * 5.5),
        "known:bearing_height",
    ),
    "the next length": (KEY, "length", 90, "row:key-lengths"),
    "D for the mean diameter": (
        SPLINE,
        "bearing_stress",
        4.4e6 * 1.15 / (78 * 10 * 2 * 73),
        "diameter:mean_diameter",
    ),
    "d for the mean diameter": (SPLINE, "mean_diameter", 72, "diameter:mean_diameter"),
    "D + d/2": (SPLINE, "mean_diameter", 78 + 72 / 2, "brackets"),
    "no interpolation": (GEAR, "k_teeth", 1.6, "not_interpolated"),
    "the next range of sizes": (FIT, "max_interference", 66 + 19, "row:shaft-deviations"),
    "IT8 for IT7": (FIT, "min_interference", 75 - 46, "column:hole_tolerance"),
    "a run not rounded": (WELD, "adopted_length", 146.4, "not_rounded"),
    "a rivet too few": (SEAM, "required_count", 8, "rounded_down"),
    "the bearing column for shear": (RIVET, "allowable_shear", 320, "column:allowable_shear"),
    "a run rounded down": (WELD, "adopted_length", 145, "rounded_down"),
    "the leg for the throat": (
        WELD,
        "required_length",
        190000 / (6 * 132),
        "left_out:throat_factor",
    ),
}


# Likelier slips crowd these steps, so three figures that begin with 1 or 2 prove too little.
NEED_MORE_FIGURES = {"mistaken:preload", "function", "mistaken:face_friction"}


def marked(case, name, answer, figures=3):
    typed = f"{answer:.{figures}g}" if isinstance(answer, float) else answer
    return mark(Problem(*case, asked=[name]), {name: typed}).marks[name]


@pytest.mark.parametrize(("case", "name", "answer", "code"), SLIPS.values(), ids=SLIPS)
def test_a_plausible_slip_is_named(case, name, answer, code):
    given = marked(case, name, answer, 5 if code in NEED_MORE_FIGURES else 3)
    assert given.verdict == "wrong"
    assert code in given.slips
    assert "?" in str(given.diagnosis)


def test_a_likely_slip_is_offered_without_a_rare_one_that_gives_the_same():
    case = (LAB[0], {**LAB[1], "slip_factor": 2.0, "bolt_count": 2})
    # Halved by leaving out K = 2, or by using z = 2 twice.
    assert marked(case, "preload", 6700 / (2 * 0.14)).slips == ("left_out:slip_factor",)


def test_a_size_two_rows_off_is_not_named():
    assert marked(KEY, "length", 100).slips == marked(KEY, "width", 22).slips == ()


def test_stand_ins_come_likeliest_first_and_once_each():
    key = Problem(*HOOK, asked=["stress"]).solve()
    found = [
        (s.code, x.evaluate()) for s, x in stand_ins(key.steps["minor_diameter"].quantity, key)
    ]
    assert found[0] == ("known:minor_diameter", 39)
    assert found[-2:] == [("row:metric-threads", 31.67), ("row:metric-threads", 37.129)]
    assert [code for code, value in found if value == 36.402] == ["diameter:minor_diameter"]


OWN_TABLE = """Key
Given:
Diameter, mm: d = 25
Solution:
Width, mm: b = b(d)
Area: A = 10 mm·b
Table Keys:
d, mm | b, mm | h, mm
17…22 | 6 | 5
22…30 | 8 | 7
30…38 | 10 | 9
"""


@pytest.mark.parametrize(
    ("step", "typed", "hint"), [("b", 10, "row"), ("b", 7, "column"), ("A", 60, "row")]
)
def test_a_lecturers_own_table_has_neighbouring_cells_too(step, typed, hint):
    problem = read_problem(OWN_TABLE).exercise.pose({"d": 25})
    assert f"neighbouring {hint}" in str(mark(problem, {step: typed}).marks[step].diagnosis)
