"""What the last paragraph of each statement settles, besides saying what to find.

That paragraph goes when a step is unticked. Each sentence here stays for as long as its step is
asked or is on the way to one that is. A task that is not listed keeps its statement whole.
"""

from collections.abc import Mapping

from calculators.engine.text import Text
from calculators.engine.text import message as _

_THREAD = {"thread": _("Take the smallest coarse thread of the first or second choice.")}
_PRELOAD = {
    "preload": _("The preload must keep the joint closed."),
    "design_load": _("Allow for torsion by taking 1.3 times the preload."),
}
_TORSION = _("Tension with the torsion of tightening counts as 1.3 times the tension alone.")
_THROAT = _("Take a throat of 0.7$k$.")
_AS_THE_STRIP = _("The seam is to be as strong as the strip.")
_FITS = _("Give a fit on each of the three sizes. For ×, type x or *.")

_NONE_IN = (
    "adhesive-joint-check",
    "bolt-fatigue-check",
    "bolt-thermal-load",
    "bolt-turnbuckle-check",
    "cone-fit-capacity",
    "key-round-check",
    "key-tangential-check",
    "key-taper-check",
    "polygon-joint-check",
    "safety-factor-check",
    "screw-pair-analyse",
    "spline-involute-check",
    "spline-straight-check",
    "weld-butt-check",
    "weld-fillet-design",
    "weld-spot-design",
)

# By the task, then by the step; "" stands for any step.
CONVENTIONS: Mapping[str, Mapping[str, Text]] = {
    **{task: {} for task in _NONE_IN},
    "bolt-lab": {
        "thread": _(
            "Take the thread either from the first and second choice of the standard or from the "
            "lab sheet’s list."
        ),
        "trial_core_diameter": _(
            "The loaded section of the trial bolts has the diameter $d′_c$ = $d′$ − 0.9$P′$."
        ),
    },
    "bolt-axial-design": _THREAD,
    "bolt-bracket-design": _PRELOAD | _THREAD,
    "bolt-eccentric-check": {"stress_ratio": _TORSION, "equivalent_stress": _TORSION},
    "bolt-fitted-design": {"allowable_shear": _("Take $[τ]$ = {shear_ratio}$σ_y$.")},
    "bolt-friction-check": {"core_diameter": _("Take the minor diameter $d_1$ as the loaded one.")},
    "bolt-friction-design": {
        "thread": _(
            "Take the smallest coarse thread of the first or second choice, and its loaded "
            "diameter as $d_c$ = $d$ − 0.9$P$."
        )
    },
    "bolt-group-force": {"": _("Use the elastic method.")},
    "bolt-preloaded-design": _PRELOAD | _THREAD,
    "clamp-design": {**_THREAD, "clamp_force": _("The bolts are tightened to $[σ_t]$.")},
    "designation-write-spline": dict.fromkeys(("written", "shaft", "hub"), _FITS),
    "key-parallel-design": {"length": _("Take the shortest standard length.")},
    "key-woodruff-check": {"": _("Take the key from the table.")},
    "pin-design": {"diameter": _("Take the thinnest standard pin.")},
    "press-fit-design": {
        "fit": _(
            "Of the listed fits that carry the load, take the one whose greatest interference is "
            "the smallest; of two such, the one with the larger least interference."
        )
    },
    "rivet-seam-design": {"": _("Rivets are counted on one side of the joint.")},
    "solder-joint-check": {
        **dict.fromkeys(("lap_width", "butt_width"), _AS_THE_STRIP),
        "seam_stress": _("The seam to check is a lap."),
    },
    "spline-gost-check": {"": _("Work by GOST 21425-75.")},
    "spline-involute-geometry": {
        "": _("Take the number of teeth from the table, and work by GOST 6033-80.")
    },
    "spline-tractor-check": {"": _("Work by OST 23.1.458-78.")},
    "thread-strength-check": {
        "nut_strength": _("For the housing $[τ_n]$ = {allowable_nut_shear}."),
        "bearing_stress": _("The working height of a turn is 0.541$P$."),
    },
    "tightening-torque-find": {"wrench_length": _("The wrench has a length of 15$d$.")},
    "weld-angle-design": {"": _THROAT},
    "weld-group-check": {
        "": _("Take the runs as lines."),
        "shear_stress": _THROAT,
        "required_leg": _THROAT,
    },
}
