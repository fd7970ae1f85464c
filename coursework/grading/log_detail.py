"""What an instructor changed, from what to what: as the log stores it, and in words."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any
from zoneinfo import ZoneInfo

from django.utils.formats import date_format

from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _
from coursework.models import Course

_LABELS = {
    "deadline": _("Deadline"),
    "opens_at": _("Opens"),
    "late_until": _("Late work is taken until"),
    "late_penalty": _("Penalty for late work, % of its mark"),
    "attempts": _("Attempts at each task"),
    "last_counts": _("The last attempt counts"),
    "carried_percent": _("Marks for a carried step, %"),
    "report_percent": _("The report’s share of the mark, %"),
    "report_score": _("Mark for the report, %"),
    "releases_on_closing": _("Released on closing"),
    "groups": _("Groups"),
    "weight": _("Weight"),
    "step_weights": _("Weights of the steps"),
    "deals_afresh": _("Fresh numbers after each attempt"),
    "tolerance_percent": _("Tolerance"),
    "own_deadline": _("Their own deadline"),
    "extra_attempts": _("Extra attempts"),
    "excused": _("Excused"),
    "released": _("Solutions released"),
    "withdrawn": _("withdrawn"),
    "archived": _("Archived"),
}
_MOMENTS = ("deadline", "opens_at", "late_until", "own_deadline")


def differences(old: Mapping[str, Any], new: Mapping[str, Any]) -> list[list[Any]]:
    """Those that can bear on a mark."""
    changed = (name for name in new if name in _LABELS and old[name] != new[name])
    return [[name, _stored(old[name]), _stored(new[name])] for name in changed]


def _stored(value: Any) -> Any:
    if isinstance(value, datetime):
        return value.isoformat()
    return float(value) if isinstance(value, Decimal) else value


def in_detail(detail: Iterable[Sequence[Any]], course: Course) -> Shown:
    def shown(name: str, value: Any) -> Shown:
        if isinstance(value, bool):
            return _("yes") if value else _("no")
        if isinstance(value, list):
            return joined(" : ", *value)
        if value and name in _MOMENTS:
            moment = datetime.fromisoformat(value).astimezone(ZoneInfo(course.time_zone))
            return date_format(moment, "j E Y, H:i")
        return "—" if value in (None, "") else value

    lines = (
        joined("", _LABELS[name], ": ", shown(name, old), " → ", shown(name, new))
        for name, old, new in detail
    )
    return joined("; ", *lines)
