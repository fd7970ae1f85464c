"""The bolt-selection lab."""

from calculators.engine.inputs import Range
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.joints.threads import bolt_friction
from calculators.resources import read_fixture
from calculators.standards.friction import FRICTION_TABLE
from calculators.standards.steels import GRADES, LAB_STEEL_TABLE
from calculators.standards.threads import LAB_THREAD_TABLE
from coursework.tasks.brief import Brief
from coursework.tasks.exercise import Exercise

_AIM = _(
    "Threaded joints under a transverse load. Learn to find the preload that keeps a joint from "
    "slipping, and to select standard bolts for it."
)
_THEORY = (
    _(
        "A bolt in a clearance hole does not touch the sides of the hole. It presses the parts "
        "together with its preload $F_0$, and friction between them carries the load: "
        "$z$·$i$·$f$·$F_0$ ≥ $K$·$Q$."
    ),
    _(
        "Tightening both stretches and twists the bolt. The twist is allowed for by the factor "
        "$k_t$, so only the tension in the thread is checked. A standard bolt with a coarse thread "
        "breaks there before its turns strip or its head tears off."
    ),
)
_CONCLUSION = _("Say in your own words which bolts you chose, and why.")
_QUESTIONS = (
    _("1. How is a thread formed, and what is it for?"),
    _("2. Name the dimensions that define a thread."),
    _("3. When does the lead of a thread differ from its pitch?"),
    _("4. Into what kinds are threads divided, and on what grounds?"),
)
_SECTIONS = (
    (_("Topic and aim"), (_AIM,)),
    (_("Theory"), _THEORY),
    (_("Conclusion"), (_CONCLUSION,)),
    (_("Questions to answer in words"), _QUESTIONS),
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
        sections=_SECTIONS,
    ),
    rows=[
        {"load": f"{row['load_kN']} kN", "steel": row["steel"], "trial_thread": row["trial_thread"]}
        for row in read_fixture("tasks/lab_variants.csv")
    ],
    brief=Brief(aim=_AIM, theory=_THEORY, questions={f"q{n}": q for n, q in enumerate(_QUESTIONS)}),
    questions=(
        "thread-definition",
        "thread-parameters",
        "thread-pitch-and-lead",
        "thread-classification",
    ),
)
