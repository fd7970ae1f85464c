"""Explains the designation of a bolt, a thread or a spline, or writes one."""

from calculators.engine.inputs import Section, Size
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.worksheet import Worksheet
from calculators.joints.aids import designation_writing as writing
from calculators.joints.aids.designation_figures import sketch
from calculators.joints.aids.designation_reading import explain
from calculators.joints.aids.designation_tasks import TASKS
from calculators.joints.definition import Calculator
from calculators.standards.designations import (
    BoltMark,
    KeyMark,
    Mark,
    Part,
    RivetMark,
    SplineMark,
    StraightMark,
    ThreadMark,
)
from calculators.standards.sources import gost
from calculators.standards.typed_designations import DESIGNATIONS, parse

_DESIGNATION = Size(
    "designation",
    _("Designation"),
    DESIGNATIONS,
    help=_("Of a bolt, a thread, a spline, a rivet or a key. For ×, type x or *."),
    when=writing.ACTION.among("explain"),
)
_PARTS: dict[Part, Text] = {
    "shaft": _("Designation of the shaft"),
    "hub": _("Designation of the hub"),
}


def method(sheet: Worksheet) -> None:
    if sheet.has("designation"):
        mark = parse(sheet.option("designation"))
        explain(sheet, mark)
    else:
        mark = writing.build(sheet)
    source = _("In the order that the standard sets.")
    written = sheet.named(
        "written", _("Designation in full"), DESIGNATIONS, str(mark.written), source
    )
    if isinstance(mark, SplineMark) and any(fit.hub and fit.shaft for fit in mark.fits):
        _write_the_parts(sheet, mark, mark if written == str(mark.written) else parse(written))
    sheet.conclude(_kind(mark), headline=mark.written)


def _write_the_parts(sheet: Worksheet, mark: SplineMark, written: Mark) -> None:
    # A student's own designation is carried on only if it is of the same spline.
    if isinstance(written, SplineMark) and written.size == mark.size:
        mark = written
    source = _("The same, with the fields of this part alone.")
    for part, label in _PARTS.items():
        sheet.named(part, label, DESIGNATIONS, str(mark.of(part).written), source)


def _kind(mark: Mark) -> Text:
    if isinstance(mark, BoltMark | ThreadMark):
        return (
            _("This designates a bolt.")
            if isinstance(mark, BoltMark)
            else _("This designates a thread.")
        )
    if isinstance(mark, RivetMark):
        return _("This designates a rivet.")
    if isinstance(mark, KeyMark):
        return _("This designates a key.")
    if isinstance(mark, StraightMark):
        return _("This designates a straight-sided spline of {standard}.", standard=gost("1139"))
    return _("This designates an involute spline of GOST 6033-80.")


CALCULATOR = Calculator(
    slug="designation",
    title=_("Designations"),
    summary=_(
        "Have the designation of a bolt, a thread or a spline explained, or write one with its "
        "fits."
    ),
    sections=(Section(_("Designation"), (writing.ACTION, _DESIGNATION, *writing.INPUTS)),),
    example={"designation": "d-8×46 H7/js6×50 H12/a11×9 D9/h8"},
    method=method,
    sketch=sketch,
    notes=(
        _(
            "Some handouts write a fit on involute flanks as H7/h8. In the standard the grade "
            "comes first, 7H/8h. Both are read."
        ),
        _("A much-copied example has D-8×36×40×6. For that size $b$ is 7."),
    ),
    tasks=TASKS,
    tables=(writing.FIT_TABLE, writing.INVOLUTE_FIT_TABLE),
)
