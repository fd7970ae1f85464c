"""Exercises in reading and writing designations."""

from functools import cache
from itertools import product

from calculators.engine.task import Task
from calculators.engine.text import message as _
from calculators.joints.aids.designation_writing import CENTRING_RULE, FIT_TABLE
from calculators.standards.designations import BoltMark, Fit, ThreadMark
from calculators.standards.splines import STRAIGHT, STRAIGHT_TABLE
from calculators.standards.threads import THREAD_TABLE, THREADS


@cache
def _bolts() -> list[str]:
    threads = [
        t for t in THREADS.values() if 8 <= t.diameter <= 30 and t.choice == 1 and t.pitch >= 1
    ]
    classes = ("3.6", "4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9", "12.9")
    return [
        str(BoltMark(ThreadMark(t.designation, is_left, Fit(shaft="6g")), length, strength).written)
        for t, is_left, length, strength in product(
            threads, (False, True), range(40, 130, 10), classes
        )
    ]


TASKS = (
    Task(
        slug="designation-read-bolt",
        title=_("Read the designation of a bolt"),
        statement=(
            _("A parts list has the line “{designation}”. Say what it tells about the bolt."),
        ),
        drawn={"designation": lambda _givens: _bolts()},
        asked=(
            "diameter",
            "pitch",
            "thread_hand",
            "length",
            "property_class",
            "ultimate_strength",
            "yield_strength",
        ),
        tables=(THREAD_TABLE,),
    ),
    Task(
        slug="designation-write-spline",
        title=_("Write the designation of a spline"),
        statement=(
            _(
                "A gear is fixed on a straight-sided spline {size}. The hardness of its hub is "
                "{hub_hardness} HB, and the load is {load_kind}."
            ),
            CENTRING_RULE,
            _(
                "Choose the centring, and write the designations of the joint, the shaft and the "
                "hub, with a fit on each of the three sizes. For ×, type x or *."
            ),
        ),
        settles=dict.fromkeys(
            ("written", "shaft", "hub"),
            _("Give a fit on each of the three sizes. For ×, type x or *."),
        ),
        fixed={"action": "build"},
        drawn={
            "size": tuple(STRAIGHT),
            "hub_hardness": lambda _givens: [
                hb for hb in range(220, 490, 10) if abs(hb - 350) > 10
            ],
            "load_kind": ("steady", "steady", "reversing"),
        },
        asked=("centring", "width", "written", "shaft", "hub"),
        tables=(STRAIGHT_TABLE, FIT_TABLE),
    ),
)
