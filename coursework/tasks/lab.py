"""The bolt-selection lab."""

from calculators.engine.inputs import Range
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.joints.threads import bolt_friction
from calculators.resources import read_fixture
from calculators.standards.friction import FRICTION_TABLE
from calculators.standards.steels import GRADES, LAB_STEEL_TABLE
from calculators.standards.threads import LAB_THREAD_TABLE
from coursework.tasks.exercise import Exercise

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
            "load": Span(3000, 30000, 500),
            # Never four, or practice could come near a row of the table.
            "bolt_count": (6, 8),
            "steel": tuple(GRADES),
            "trial_thread": ("M6", "M8", "M10", "M12"),
        },
        realistic={"thread": Range(8, 30)},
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
    questions=(
        "thread-definition",
        "thread-parameters",
        "thread-pitch-and-lead",
        "thread-classification",
    ),
)
