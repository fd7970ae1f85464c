"""A calculator for tests alone, with torques, angles and a key that can be zero."""

from calculators.engine.expressions import PI, atan, tan
from calculators.engine.inputs import Number, Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import Text
from calculators.engine.units import DEGREE, MM, MPA, NEWTON, NEWTON_METRE
from calculators.figures.drawing import Drawing
from calculators.joints.definition import Calculator
from coursework.tasks.exercise import Exercise


def method(sheet):
    F, d, P, f = map(sheet.given, ("load", "diameter", "lead", "friction"))
    psi = sheet.step("lead_angle", Text("Lead angle"), "ψ", atan(P / (PI * d)), DEGREE)
    phi = sheet.step("friction_angle", Text("Friction angle"), "φ", atan(f), DEGREE)
    T = sheet.step("torque", Text("Torque"), "T", 0.5 * F * d * tan(psi + phi), NEWTON_METRE)
    tau = sheet.step("shear", Text("Shear stress"), "τ", 16 * T / (PI * d**3), MPA)
    sheet.check("strength", Text("Strength"), tau <= sheet.given("allowable"), MPA)


_INPUTS = (
    Number("load", Text("Load"), "F", NEWTON),
    Number("diameter", Text("Diameter"), "d", MM),
    Number("lead", Text("Lead"), "P", MM),
    Number("friction", Text("Friction"), "f", limits=Range(0, 1)),
    Number("allowable", Text("Allowable stress"), "[τ]", MPA),
)
SCREW_JACK = Exercise(
    Calculator(
        slug="screw-jack",
        title=Text("Screw jack"),
        summary=Text(""),
        sections=(Section(Text("Screw"), _INPUTS),),
        example={"load": 20000, "diameter": 30, "lead": 6, "friction": 0.1, "allowable": 40},
        method=method,
        sketch=lambda values: Drawing(10, 10, Text("")),
    ),
    Task(
        slug="screw-jack",
        title=Text("Check a screw jack"),
        statement=(Text("{load}, {diameter}, {lead}, {friction}, {allowable}."),),
        drawn={
            "diameter": Span(16, 60, 2),
            "lead": lambda drawn: Span(drawn["diameter"] / 8, drawn["diameter"] / 3, 1),
            "load": Span(5000, 200_000, 1000),
            "friction": Span(0.08, 0.2, 0.01),
            "allowable": Span(20, 50, 5),
        },
        realistic={"strength": Range(0.5, 1.5)},
        may_fail=True,
        asked=("lead_angle", "friction_angle", "torque", "shear", "strength"),
    ),
)
