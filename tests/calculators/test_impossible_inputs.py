"""Inputs that make no joint are refused at the field to change; odd ones get a warning there."""

import pytest

from calculators.engine.inputs import Number
from calculators.joints.registry import all_calculators
from tests.support import page_text, some_of


def form_with(client, slug, **changes):
    response = client.get(f"/calculators/{slug}/", {**all_calculators()[slug].example, **changes})
    assert response.status_code == 200
    return response.context["form"]


@pytest.mark.parametrize(
    ("slug", "changes", "field", "cause"),
    [
        ("bolt-fitted", {"load": "9000 kN"}, "load", "not even the largest, M48"),
        ("bolt-fitted", {"thread": "M33"}, "thread", "these sizes only"),
        ("bolt-axial", {"load": "9000 kN"}, "load", "not even the largest, M68"),
        ("bolt-turnbuckle", {"friction": 90}, "friction", "90° or more"),
        ("bolt-eccentric", {"eccentricity": -1}, "eccentricity", "cannot be negative"),
        ("bolt-preloaded", {"pressure": 900}, "pressure", "No standard size"),
        ("bolt-preloaded", {"load_share": 1}, "load_share", "0.01…0.99"),
        ("bolt-fatigue", {"preload": 8000}, "preload", "must exceed 9000"),
        ("bolt-thermal", {"layers": "40 23"}, "layers", "Row 1, α_i"),
        ("bolt-thermal", {"layers": "0 23e-6"}, "layers", "greater than zero"),
        ("tightening-torque", {"thread": "M9"}, "across_flats", "no value for M9"),
        ("tightening-torque", {"hole_diameter": 15}, "hole_diameter", "would not go through"),
        ("tightening-torque", {"across_flats": 17}, "across_flats", "wider than the hole"),
        ("screw-pair", {"pitch": 2000}, "pitch", "90° or more"),
        ("screw-pair", {"size_from": "standard", "thread": "M12"}, "profile", "M12 is metric"),
        ("screw-pair", {"size_from": "standard", "thread": "Tr40x3"}, "thread", "not in the table"),
        ("thread-strength", {"nut_height": 1}, "nut_height", "at least one turn"),
        ("bolt-group", {"bolts": "0.1 5; 0.1 5; 0.1 5"}, "bolts", "at one point"),
        ("bolt-group", {"force_y": 0, "moment": 0}, "force_y", "a force or a moment"),
        ("bolt-group", {"pattern": "rectangle", "count_x": 20, "count_y": 11}, "count_y", "200"),
        ("bolt-bracket", {"bolts": "-40 0; 40 0"}, "bolts", "in one line"),
        ("bolt-bracket", {"face_height": 150}, "face_height", "outside a face"),
        ("bolt-bracket", {"moment": 9e5}, "moment", "No standard size"),
        ("rivet-seam", {"width": 48}, "width", "holes of one row take up 48"),
        ("rivet-seam", {"edge_distance": 8}, "edge_distance", "through the edge"),
        ("rivet-seam", {"rivet_count": 2}, "rivets_in_row", "more rivets than there are"),
        ("rivet-seam", {"shear_planes": 1}, "shear_planes", "For this seam it is 2"),
        (
            "weld-fillet",
            {"weld_kind": "combined", "frontal_length": 220},
            "frontal_length",
            "nothing",
        ),
        ("weld-angle", {"centroid_offset": 75}, "centroid_offset", "within the flange"),
        ("weld-group", {"runs": "0 0 9 0; 5 5 5 5"}, "runs", "Run 2 has no length"),
        ("pin", {"loading": "force", "load": "9000 kN"}, "load", "not even the largest, 50"),
        ("pin", {"diameter": 32}, "diameter", "cut this shaft in two"),
        ("key-parallel", {"shaft_diameter": 6}, "shaft_diameter", "over 6"),
        ("key-parallel", {"shaft_diameter": 501}, "shaft_diameter", "up to 500"),
        ("key-parallel", {"torque": 3000}, "torque", "two keys"),
        ("key-parallel", {"length": 12}, "length", "nothing to bear"),
        ("key-woodruff", {"shaft_diameter": 39}, "shaft_diameter", "up to 38"),
        ("key-round", {"key_diameter": 45}, "key_diameter", "thinner than the shaft"),
        ("key-round", {"key_count": 20}, "key_count", "do not fit"),
        ("key-taper", {"width": 50}, "width", "thinner than the shaft"),
        ("key-tangential", {"chamfer": 10}, "chamfer", "nothing of the face"),
        ("key-tangential", {"depth": 60}, "depth", "reach the axis"),
        ("polygon-joint", {"faces": 5}, "faces", "4 or 6"),
        ("spline-crushing", {"size": "8x56x60"}, "size", "nearest sizes are 8×56×62"),
        ("spline-crushing", {"size": "70x3"}, "size", "is an involute size"),
        (
            "spline-crushing",
            {"size_from": "least_diameter", "least_diameter": 113},
            "least_diameter",
            "No standard",
        ),
        (
            "spline-crushing",
            {"profile": "triangular", "root_diameter": 45},
            "root_diameter",
            "less than the outer",
        ),
        (
            "spline-crushing",
            {"allowable_from": "table", "joint": "slides_loaded", "surface": "untreated"},
            "surface",
            "heat-treated",
        ),
        ("spline-gost", {"peak_torque": 200}, "peak_torque", "less than the lasting"),
        ("spline-gost", {"hardness": 45}, "hardness", "in HB"),
        ("spline-gost", {"hardness": 200}, "reference_pressure", "starts at 218 HB"),
        ("spline-gost", {"gear_diameter": 38}, "gear_diameter", "larger than the spline"),
        ("spline-gost", {"loading": "spur", "gear_diameter": 45}, "gear_diameter", "over 0.75"),
        ("spline-gost", {"length": 115}, "length", "over 3"),
        ("spline-gost", {"tangential_force": 0, "radial_force": 0}, "axial_force", "no case"),
        (
            "spline-gost",
            {"duty_from": "spectrum", "spectrum": "1 0.5; 0.5 0.4"},
            "spectrum",
            "add up to 0.9",
        ),
        ("spline-tractor", {"hardness": 280}, "hardness", "in HRC"),
        ("spline-involute", {"size": "8x32x38"}, "size", "straight-sided size"),
        ("press-fit", {"torque": 0}, "torque", "a torque or an axial force"),
        ("press-fit", {"diameter": 501, "hub_diameter": 900}, "diameter", "ends at 500"),
        ("press-fit", {"shaft_bore": 55}, "shaft_bore", "smaller than the shaft"),
        ("press-fit", {"hub_diameter": 55}, "hub_diameter", "larger than the shaft"),
        ("press-fit", {"fit": "P7/h6"}, "fit", "hole-basis"),
        ("press-fit", {"fit": "H7/g6"}, "fit", "these shaft fields only"),
        ("press-fit", {"torque": 5000}, "torque", "None of the usual fits"),
        ("cone-fit", {"taper": "1:1", "length": 80}, "taper", "cut through"),
        ("cone-fit", {"taper": "1:0"}, "taper", "greater than zero"),
        ("clamp", {"torque": 9e5}, "torque", "No standard size"),
        ("safety-factor", {"risk_factor": 0.9}, "risk_factor", "within 1"),
    ],
)
def test_an_impossible_joint_is_refused_at_its_field(client, slug, changes, field, cause):
    form = form_with(client, slug, **changes)
    shown = {f.name: f for _title, fields in form.sections for f in fields}[field]
    assert (form.solution, list(form.errors), shown.hidden) == (None, [field], False)
    assert cause in str(shown.error)


@pytest.mark.parametrize("slug", some_of(all_calculators(), each=4))
def test_a_size_of_zero_or_less_is_refused_at_its_field(client, slug):
    calculator = all_calculators()[slug]
    for name in calculator.example:
        asked = calculator.inputs[name]
        if isinstance(asked, Number) and asked.limits is None:
            for value in (0, -5):
                assert list(form_with(client, slug, **{name: value}).errors) == [name]


@pytest.mark.parametrize(
    ("slug", "changes", "field", "words"),
    [
        ("bolt-axial", {"allowable_from": "table", "load": 2e5}, "allowable_from", "M6…M30"),
        ("bolt-preloaded", {"gasket": "soft"}, "load_share", "0.4…0.5"),
        ("bolt-preloaded", {"load_kind": "varying"}, "preload_factor", "2.5…4"),
        ("bolt-group", {"bolts": "0 0; 0 0; 90 0"}, "bolts", "same point"),
        ("rivet-seam", {"thickness": 6}, "rivet_diameter", "10…14"),
        ("rivet-seam", {"stack": 36}, "rivet_diameter", "18…21"),
        ("rivet-seam", {"edge_distance": 40}, "edge_distance", "24…32"),
        ("rivet-seam", {"width": 300}, "width", "144…288"),
        ("weld-fillet", {"length": 602}, "length", "over 50k = 300"),
        ("weld-fillet", {"length": 58}, "length", "at least 30"),
        ("weld-angle", {"load": 20000}, "leg", "at least 30"),
        ("pin", {"diameter": 9}, "diameter", "not a standard size"),
        ("key-parallel", {"length": 52}, "length", "28…140"),
        ("key-round", {"key_count": 4}, "key_count", "1…3"),
        (
            "spline-crushing",
            {"profile": "triangular", "module": 1.5},
            "module",
            "does not lie between",
        ),
        ("spline-gost", {"tangential_force": 6500}, "tangential_force", "5732"),
        ("spline-gost", {"duty_factor": 0.5}, "duty_factor", "0.77"),
        ("spline-gost", {"offset": 0, "axial_force": 0}, "offset_factor", "not used"),
    ],
)
def test_an_unusual_joint_is_solved_with_a_warning(client, slug, changes, field, words):
    (warning,) = form_with(client, slug, **changes).solution.warnings
    assert warning.field == field
    assert words in str(warning.message)


def test_a_long_frontal_run_is_no_fault(client):
    assert not form_with(client, "weld-fillet", length=602, weld_kind="frontal").solution.warnings


def test_bad_rows_stay_as_they_were_typed(client):
    response = client.get("/calculators/bolt-group/", {"bolts": "1\t2\n</textarea>\t4"})
    assert "1\t2\n&lt;/textarea&gt;\t4</textarea>" in response.content.decode()
    assert "Row 2" in page_text(response)
