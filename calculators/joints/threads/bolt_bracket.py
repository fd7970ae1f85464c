"""The bolts of a bracket, whose joint a pull and a moment try to open."""

from dataclasses import replace

from calculators.engine.expressions import Quantity, total
from calculators.engine.inputs import AT_LEAST_ONE, NOT_NEGATIVE, Number, Range, Section
from calculators.engine.rows import write_rows
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import MM, MPA, NEWTON, NEWTON_METRE, SQUARE_MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import ALLOWABLE_BEARING, conventions
from calculators.joints.definition import Calculator
from calculators.joints.threads import thread_steps as steps
from calculators.joints.threads.bolt_allowable import allowable_inputs, size_bolt
from calculators.joints.threads.bolt_bracket_figures import sketch
from calculators.joints.threads.bolt_pattern import PATTERN, arms, pattern_field, place_bolts
from calculators.joints.threads.load_share import GASKET, LOAD_SHARE, load_share
from calculators.standards.bolt_allowables import RATIO_TABLE
from calculators.standards.threads import THREAD_TABLE

_LOAD = (
    Number("load", _("Pull"), "F", NEWTON, limits=NOT_NEGATIVE),
    Number("moment", _("Moment about the $x$ axis"), "M", NEWTON_METRE, limits=NOT_NEGATIVE),
)
_JOINT = (
    Number("face_width", _("Width of the face"), "b", MM),
    Number("face_height", _("Height of the face"), "h", MM),
    GASKET,
    LOAD_SHARE,
    Number(
        "opening_factor",
        _("Safety against opening"),
        "K",
        default=1.5,
        limits=AT_LEAST_ONE,
        handbook=Range(1.3, 2),
    ),
    replace(ALLOWABLE_BEARING, optional=True, help=_("Of the base, if it is soft.")),
)
_ADVICE = _("Use more bolts, a taller face or a stronger steel.")


def method(sheet: Worksheet) -> None:
    F, M, b, h = map(sheet.given, ("load", "moment", "face_width", "face_height"))
    chi, K = load_share(sheet), sheet.given("opening_factor")
    sheet.require(F.value or M.value, "load", _("Give a force or a moment."))

    z, centre, points = place_bolts(sheet)
    for axis, size in enumerate((b, h)):
        middle = centre[axis].value if centre else 0
        is_on_the_face = max(abs(point[axis] - middle) for point in points) < size.value / 2
        sheet.require(is_on_the_face, size.name, _("Some bolts lie outside a face of this size."))
    sheet.require(
        len({y for _x, y in points}) > 1 or not M.value,
        pattern_field(sheet),
        _("Bolts in one line along $x$ cannot resist this moment. Move them apart along $y$."),
    )
    ys = arms(sheet, 1, centre, points)
    squares = sheet.column("J_i", SQUARE_MM, [y**2 for y in ys])
    J = sheet.step(
        "second_moment",
        _("Sum of the squared distances from the axis"),
        "J",
        total(squares),
        SQUARE_MM,
    )
    farthest = Quantity("farthest", "y_max", max(abs(y.value) for y in ys), MM, exact=False)
    share = F / z + M * farthest / J if M.value else F / z
    Fb = sheet.step("bolt_load", _("Outside load on the most loaded bolt"), _("F_b"), share, NEWTON)

    F0 = sheet.step(
        "preload", _("Preload of one bolt"), "F_0", K * (1 - chi) * (F + 6 * M / h) / z, NEWTON
    )
    sheet.slip(
        F0,
        K * (F + 6 * M / h) / z,
        hint=_("Did you leave out 1 − $χ$? Only that share of the load relieves the joint."),
    )
    label = _("Design load, with the torsion of tightening")
    design = sheet.step("design_load", label, _("F_d"), 1.3 * F0 + chi * Fb, NEWTON)
    blame = "moment" if 6 * M.evaluate() / h.value > F.value else "load"
    thread = size_bolt(sheet, design, blame=blame, advice=_ADVICE)
    steps.conclude_on_thread(sheet, thread, _ADVICE)

    greatest = z * F0 / (b * h) + (1 - chi) * (6 * M / h - F) / (b * h)
    pressure = sheet.step(
        "face_pressure", _("Greatest pressure on the face under load"), "σ_max", greatest, MPA
    )
    sheet.conclude(
        _("With each bolt tightened to {preload}, the joint does not open.", preload=F0.amount)
    )
    if sheet.has("allowable_bearing") and not sheet.check(
        "bearing_strength",
        _("Strength of the base"),
        pressure <= sheet.given("allowable_bearing"),
        MPA,
    ):
        sheet.conclude(
            _("The base is crushed. Use a face of larger area."), headline=_("The joint fails")
        )


_TASK = Task(
    slug="bolt-bracket-design",
    title=_("Select the bolts of a bracket"),
    statement=(
        _(
            "A bracket with a face of $b$ = {face_width} by $h$ = {face_height} takes a pull "
            "$F$ = {load} and a moment $M$ = {moment} about the face’s central axis $x$. Its "
            "bolts stand in a rectangle centred on the face: {count_x} across, and {count_y} up "
            "the face, spaced $c$ = {spacing_y}. Take the face as solid, without its holes."
        ),
        _(
            "Take $χ$ = {load_share}, the safety against opening $K$ = {opening_factor} and "
            "$[σ_t]$ = {allowable_stress}."
        ),
        _(
            "The pressure from the preload is $K$ times the greatest relief of the face, which "
            "takes the share 1 − $χ$ of the load. The design load is 1.3 times the preload, plus "
            "the share $χ$ of the outside load on the most loaded bolt."
        ),
        _("Take the section of a bolt {stress_area}."),
        _("Find the preload, and select the smallest coarse thread of the first or second choice."),
    ),
    settles={"thread": steps.SMALLEST_THREAD},
    fixed={"count_x": 2, "spacing_x": 80},
    drawn={
        "count_y": (2, 3),
        "spacing_y": Span(80, 200, 10),
        "face_height": lambda drawn: [
            (float(drawn["count_y"]) - 1) * float(drawn["spacing_y"]) + edges
            for edges in (60, 70, 80)
        ],
        "face_width": Span(130, 160, 10),
        "load": Span(2000, 15_000, 500),
        "moment": Span(400, 3000, 50),
        "load_share": Span(0.2, 0.3, 0.01),
        "opening_factor": Span(1.3, 2, 0.1),
        "allowable_stress": Span(90, 180, 10),
    },
    realistic={"thread": Range(10, 24)},
    asked=("second_moment", "bolt_load", "preload", "design_load", "required_minor", "thread"),
    tables=(THREAD_TABLE,),
)

CALCULATOR = Calculator(
    slug="bolt-bracket",
    title=_("Bolted bracket"),
    summary=_(
        "A pull and a moment try to open the joint. Find the preload, the thread and the pressure "
        "on the base."
    ),
    sections=(
        Section(_("Load"), _LOAD),
        PATTERN,
        Section(_("Joint"), _JOINT),
        Section(_("Material"), allowable_inputs()),
        Section(_("Thread"), (steps.SERIES_CHOICE, steps.THREAD_TO_CHECK)),
        conventions(steps.STRESS_AREA),
    ),
    example={
        "load": 3500,
        "moment": 1150,
        "bolts": write_rows([(-40, 100), (40, 100), (-40, -100), (40, -100)]),
        "face_width": 130,
        "face_height": 270,
        "load_share": 0.25,
        "allowable_stress": 110,
    },
    method=method,
    unknowns=("load", "moment", "thread", "bolt_count", "circle_diameter"),
    sketch=sketch,
    tasks=(_TASK,),
    tables=(RATIO_TABLE,),
)
