"""The sketches that concept questions ask about, by the name a question gives as its `sketch`.

The answer keys in fixtures/questions/on_sketches.toml depend on how the views are numbered.
A title is read out in place of its sketch, so it never says which view is which.
"""

from collections.abc import Callable, Mapping

from calculators.figures.drawing import Drawing
from calculators.handbook.sketches import formed, locking, permanent, seats, shaft_hub, threads

SKETCHES: Mapping[str, Callable[[], Drawing]] = {
    "thread-profiles": threads.profiles,
    "thread-dimensions": threads.dimensions,
    "threaded-joints": threads.fastenings,
    "bolts-in-holes": threads.bolts_in_holes,
    "locking": locking.locked_nuts,
    "seats": seats.square_seats,
    "rivet-heads": permanent.rivet_heads,
    "rivet-seams": permanent.rivet_seams,
    "welded-joints": permanent.welded_joints,
    "weld-edges": permanent.weld_edges,
    "keys": shaft_hub.keys,
    "spline-centring": shaft_hub.spline_centring,
    "pins": shaft_hub.pins,
    "formed-joints": formed.formed_joints,
}
