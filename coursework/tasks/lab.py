"""The bolt-selection lab."""

from dataclasses import replace

from calculators.engine.inputs import Range
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.handbook.sketches.threads import bolts_in_holes
from calculators.joints.threads import bolt_friction
from calculators.resources import read_fixture
from calculators.standards.friction import FRICTION_TABLE
from calculators.standards.steels import GRADES, LAB_STEEL_TABLE
from calculators.standards.threads import LAB_THREAD_TABLE
from coursework.tasks.brief import Brief
from coursework.tasks.exercise import Exercise

_THEORY = (
    _(
        "A fitted bolt (1) carries a transverse load with its shank. A bolt in a clearance hole "
        "(2) presses the parts together with its preload $F_0$, and friction carries the load: "
        "$z$·$i$·$f$·$F_0$ ≥ $K$·$Q$."
    ),
    replace(bolts_in_holes(), title=_("A bolt without clearance (1) and with it (2)")),
    _(
        "A standard bolt breaks in its thread before its turns strip, so only the tension there "
        "is checked: $σ$ = $k_t$·$F_0$ / $A$ ≤ [$σ$], where $A$ = $π$·$d_c$² / 4 is the area of "
        "the section, and the factor $k_t$ allows for the twist of tightening."
    ),
)
_BRIEF = Brief(
    kind="practical",
    number="11",
    topic=_("Threaded joints under a transverse load."),
    aim=_("Learn to select standard bolts that keep a joint from slipping."),
    theory=_THEORY,
    handbook="bolts",
    has_example=True,
    example={"load": "12 kN", "steel": "45", "safety_factor": 3, "trial_thread": "M20"},
    # Each language names books of its own.
    reading=(
        _("Budynas R. G., Nisbett J. K. Shigley’s Mechanical Engineering Design. McGraw-Hill."),
        _("Bickford J. H. Introduction to the Design and Behavior of Bolted Joints. CRC Press."),
        _("ISO 724. ISO general purpose metric screw threads. Basic dimensions."),
    ),
    questions={
        "q0": _("How is a thread formed, and what is it for?"),
        "q1": _("Name the dimensions that define a thread."),
        "q2": _("When does the lead of a thread differ from its pitch?"),
        "q3": _("Into what kinds are threads divided, and on what grounds?"),
    },
)

BOLT_LAB = Exercise(
    bolt_friction.CALCULATOR,
    Task(
        slug="bolt-lab",
        title=_("Lab: selecting bolts"),
        statement=(
            _(
                "A cast-iron bearing housing stands on a steel frame and takes a transverse load "
                "$Q$ = {load}. Bolts of {steel} in clearance holes hold it ($z$ = {bolt_count}). "
                "The joint is dry and has one friction interface ($i$ = {interfaces}); the safety "
                "against slip is $K$ = {slip_factor}."
            ),
            _("Leave out the moment that tips the housing."),
            bolt_friction.BY_PITCH,
            _(
                "Select the smallest thread that is enough, either from the first and second "
                "choice of the standard or from the lab sheet’s list: the sizes ticked in the "
                "last column of the table of threads. Then find the load that trial bolts "
                "{trial_thread} would hold."
            ),
        ),
        settles={
            "thread": _(
                "Take the smallest thread that is enough, either from the first and second choice "
                "of the standard or from the sizes ticked in the last column of the table."
            )
        },
        fixed={
            "bolt_count": 4,
            "interfaces": 1,
            "slip_factor": 1.2,
            "surfaces": "steel_dry",
            "drawn_as": "housing",
        },
        # For practice: an assignment takes the rows below.
        drawn={
            "load": Span(500, 30000, 100),
            # Never four, or practice could come near a row of the table.
            "bolt_count": (6, 8),
            "steel": tuple(GRADES),
            "trial_thread": ("M6", "M8", "M10", "M12"),
        },
        realistic={"thread": Range(5, 24), "trial_strength": Range(0.5, 1.8)},
        chosen=("yield_strength", "safety_factor", "friction", "tightening_factor"),
        asked=("allowable_stress", "design_diameter", "thread", "trial_capacity"),
        either={"series": ("second", "lab")},
        tables=(LAB_STEEL_TABLE, FRICTION_TABLE, LAB_THREAD_TABLE),
        shows_formulas=True,
    ),
    rows=[
        {"load": f"{row['load_kN']} kN", "steel": row["steel"], "trial_thread": row["trial_thread"]}
        for row in read_fixture("tasks/lab_variants.csv")
    ],
    brief=_BRIEF,
    questions=(
        "thread-definition",
        "thread-parameters",
        "thread-pitch-and-lead",
        "thread-classification",
    ),
)
