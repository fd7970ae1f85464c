"""Drawings that a text can name with no upload, beside the calculators' own sketches."""

from collections.abc import Callable, Mapping

from calculators.authoring.drawings import couplings, drives, joints, screws, shafts
from calculators.engine.inputs import Values
from calculators.figures.drawing import Drawing

# Stored texts hold these names, so none may be changed or dropped.
DRAWINGS: Mapping[str, Callable[[Values], Drawing]] = {
    "knuckle-pin": joints.knuckle_pin,
    "cotter-joint": joints.cotter_joint,
    "boiler-seam": joints.boiler_seam,
    "sleeve-coupling": couplings.sleeve_coupling,
    "flange-coupling": couplings.flange_coupling,
    "shear-pin-coupling": couplings.shear_pin_coupling,
    "disc-clutch": couplings.disc_clutch,
    "screw-jack": screws.screw_jack,
    "thread-friction-lab": screws.thread_friction_lab,
    "compression-spring": screws.compression_spring,
    "gear-shaft": shafts.gear_shaft,
    "ball-bearing": shafts.ball_bearing,
    "plain-bearing": shafts.plain_bearing,
    "flat-belt": drives.flat_belt,
    "helical-gears": drives.helical_gears,
    "band-brake": drives.band_brake,
}
