"""What the symbols stand for that are no step, and no input with a label that says enough."""

from calculators.engine.text import Text
from calculators.engine.text import message as _

# By the quantity's name. A column of a step's table is named by its symbol.
_MEANINGS = {
    "diameter": _("Nominal diameter of the thread"),
    "trial_diameter": _("Nominal diameter of the trial thread"),
    "pitch": _("Pitch"),
    "minor_diameter": _("Minor diameter"),
    "root_diameter": _("Root diameter"),
    "core_diameter": _("Loaded diameter"),
    "shank": _("Diameter of the bolt’s shank"),
    "rivet_diameter": _("Diameter of a rivet"),
    "number_of_bolts": _("Number of bolts"),
    "farthest": _("Distance from the axis of tipping to the farthest bolt"),
    "size_below": _("Least diameter in the table’s row"),
    "size_above": _("Greatest diameter in the table’s row"),
    "share_below": _("Value in the table at the least diameter"),
    "share_above": _("Value in the table at the greatest diameter"),
    "stress_share": _("Ratio of the allowable stress to the yield strength"),
    "class_x": _("First number of the property class"),
    "class_y": _("Second number of the property class"),
    "outer_diameter": _("Outer diameter of the splines"),
    "inner_diameter": _("Inner diameter of the splines"),
    "core": _("Inner diameter of the splines"),
    "module": _("Module"),
    "teeth": _("Number of teeth"),
    "min_interference": _("Least interference of the fit"),
    "x_i": _("Coordinate $x$ of bolt $i$"),
    "y_i": _("Coordinate $y$ of bolt $i$"),
    "bolts.x": _("Coordinate $x$ of bolt $i$"),
    "bolts.y": _("Coordinate $y$ of bolt $i$"),
    "u_i": _("Distance along $x$ from the centroid to point $i$"),
    "v_i": _("Distance along $y$ from the centroid to point $i$"),
    "F_xi": _("Force on bolt $i$ along $x$"),
    "F_yi": _("Force on bolt $i$ along $y$"),
    "F_i": _("Whole force on bolt $i$"),
    "J_i": _("Term of the sum for row $i$ of the table"),
    "k_i": _("Term of the sum for row $i$ of the table"),
    "α_i": _("Torque at level $i$ of the load, as a share of the greatest"),
    "β_i": _("Share of the cycles at level $i$ of the load"),
    "Δ_i": _("Free thermal expansion of part $i$"),
    "layers.thickness": _("Thickness of part $i$"),
    "layers.modulus": _("Modulus of elasticity of part $i$"),
    "layers.expansion": _("Coefficient of expansion of part $i$"),
    "rows.count": _("Number of bolts in row $i$"),
    "rows.distance": _("Distance from the axis of tipping to row $i$"),
    "λ_i": _("Compliance of part $i$"),
    "l_i": _("Length of run $i$"),
    "Δx_i": _("Projection of run $i$ on the axis $x$"),
    "Δy_i": _("Projection of run $i$ on the axis $y$"),
    "I_xi": _("Moment of inertia of run $i$ about $x$"),
    "I_yi": _("Moment of inertia of run $i$ about $y$"),
    "I_xyi": _("Product of inertia of run $i$"),
    "end_x": _("Coordinate $x$ of the end of a run"),
    "end_y": _("Coordinate $y$ of the end of a run"),
    "q_xi": _("Force per length at point $i$ along $x$"),
    "q_yi": _("Force per length at point $i$ along $y$"),
    "q_zi": _("Force per length at point $i$ along $z$"),
    "q_i": _("Whole force per length at point $i$"),
}
_IN_ONE_CALCULATOR = {
    ("pin", "diameter"): _("Diameter of the pin"),
    ("weld-group", "x_i"): _("Coordinate $x$ of the middle of run $i$"),
    ("weld-group", "y_i"): _("Coordinate $y$ of the middle of run $i$"),
    ("weld-group", "J_i"): _("Polar moment of run $i$ about the centroid"),
}


def meaning_in(slug: str, name: str) -> Text | None:
    return _IN_ONE_CALCULATOR.get((slug, name)) or _MEANINGS.get(name)
