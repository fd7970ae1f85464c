"""Keeps the paths of released modules importable after they have moved."""

import sys
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

# By package: each module's released name, and where in that package it is now.
_MOVES: dict[str, dict[str, str]] = {
    "calculators.joints.shaft_hub": {
        "clamp": "friction.clamp",
        "clamp_figures": "friction.clamp_figures",
        "cone_fit": "friction.cone_fit",
        "drawn_keys": "figures.keys",
        "drawn_shafts": "figures.shafts",
        "drawn_splines": "figures.splines",
        "draws": "task_ranges",
        "fit_choice": "friction.fit_choice",
        "fit_figures": "friction.fit_figures",
        "key_parallel": "keys.parallel",
        "key_parallel_figures": "keys.parallel_figures",
        "key_round": "keys.round",
        "key_round_figures": "keys.round_figures",
        "key_steps": "keys.shared_steps",
        "key_tangential": "keys.tangential",
        "key_tangential_figures": "keys.tangential_figures",
        "key_taper": "keys.taper",
        "key_taper_figures": "keys.taper_figures",
        "key_woodruff": "keys.woodruff",
        "key_woodruff_figures": "keys.woodruff_figures",
        "named_factor": "splines.tabled_factor",
        "pin": "pins.pin",
        "pin_figures": "pins.pin_figures",
        "polygon_joint": "profiles.polygon",
        "polygon_joint_figures": "profiles.polygon_figures",
        "press_fit": "friction.press_fit",
        "shafts": "shaft_inputs",
        "spline_allowable": "splines.allowable",
        "spline_crushing": "splines.crushing",
        "spline_figures": "splines.hub_figures",
        "spline_gost": "splines.gost.method",
        "spline_gost_factors": "splines.gost.factors",
        "spline_gost_figures": "splines.gost.figures",
        "spline_gost_inputs": "splines.gost.inputs",
        "spline_gost_task": "splines.gost.task",
        "spline_involute": "splines.involute",
        "spline_involute_figures": "splines.involute_figures",
        "spline_teeth": "splines.teeth",
        "spline_tractor": "splines.tractor",
        "thick_walls": "friction.thick_walls",
    },
    "calculators.joints.threads": {
        "drawn_bolts": "shared_figures",
    },
    "calculators.joints.permanent": {
        "drawn_seams": "shared_figures",
    },
    "calculators": {
        "api": "web.api",
        "comparison_page": "web.comparison_page",
        "forms": "web.forms",
        "handbook.terms": "web.terms",
        "search": "web.search",
        "views": "web.views",
        "words": "web.words",
    },
    "calculators.joints": {
        "comparison": "choosing.comparison",
        "which_joint": "choosing.which_joint",
    },
    "joints_site": {
        "application": "serving.application",
        "supervisor": "serving.supervisor",
        "addresses": "protection.addresses",
        "limits": "protection.limits",
        "middleware": "protection.middleware",
        "rationing": "protection.rationing",
        "catalogues": "i18n.catalogues",
    },
}
MOVED = {
    f"{package}.{old}": f"{package}.{new}"
    for package, moves in _MOVES.items()
    for old, new in moves.items()
}


class _Forwarder(MetaPathFinder, Loader):
    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MOVED else None

    def exec_module(self, module: ModuleType) -> None:
        # The very same module, so that its classes and caches are not made twice.
        sys.modules[module.__name__] = import_module(MOVED[module.__name__])


sys.meta_path.append(_Forwarder())
