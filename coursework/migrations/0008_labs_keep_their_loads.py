"""The built-in table of the bolt lab has other loads now. Labs that were set keep their own."""

from typing import Any

from django.db import migrations

_STEELS = ("Ст2", "Ст3", "Ст4", "Ст5", "30", "35", "40")
_THREADS = ("M5", "M6", "M7", "M8", "M9", "M10", "M11")
_KILONEWTONS = "15 4 12.5 18 9.5 7 6 22 7.5 6 5 18 20.5 14 18 17 4.5 3 21 10 8.5 4 11 18 15.5 11.5 13 18.5 3.5 4.5 7.5 6 5 8.5 4"


def keep_loads(apps: Any, _schema_editor: Any) -> None:
    table = [
        {
            "number": place + 1,
            "givens": {
                "load": float(load) * 1000,
                "steel": _STEELS[place % 7],
                "trial_thread": _THREADS[place % 7],
            },
        }
        for place, load in enumerate(_KILONEWTONS.split())
    ]
    for part in apps.get_model("coursework", "Part").objects.filter(task="bolt-lab"):
        if not part.table and not part.ranges:
            part.table = table
            part.save(update_fields=["table"])


class Migration(migrations.Migration):
    dependencies = [("coursework", "0007_conventions")]

    operations = [migrations.RunPython(keep_loads, migrations.RunPython.noop)]
