"""Limits on how much anyone may do in a window of time. They are counted in the database."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import timedelta

from django.db import transaction
from django.db.models import F
from django.utils import timezone

from joints_site.models import Usage


@dataclass(frozen=True)
class Limit:
    key: str
    most: int
    seconds: int = 60


def wait_for(*limits: Limit) -> int:
    """The seconds until all of them have room. It only reads, so a refusal is quick."""
    now, most = timezone.now(), {limit.key: limit.most for limit in limits}
    running = Usage.objects.filter(key__in=most, until__gt=now)
    waits = (usage.until - now for usage in running if usage.used >= most[usage.key])
    return math.ceil(max(waits, default=timedelta()).total_seconds())


def spend(costs: Mapping[Limit, int]) -> None:
    now, opened = timezone.now(), False
    with transaction.atomic():
        for limit, cost in costs.items():
            if not Usage.objects.filter(key=limit.key, until__gt=now).update(used=F("used") + cost):
                opened = True
                Usage.objects.bulk_create(
                    [Usage(limit.key, cost, now + timedelta(seconds=limit.seconds))],
                    update_conflicts=True,
                    unique_fields=["key"],
                    update_fields=["used", "until"],
                )
    if opened:
        Usage.objects.filter(until__lt=now - timedelta(hours=1)).delete()
