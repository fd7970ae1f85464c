"""What is published already goes on being marked by the rules that it was published with."""

from typing import Any

import django.db.models.deletion
from django.db import migrations, models


def keep_rules(apps: Any, _schema_editor: Any) -> None:
    assignments = apps.get_model("coursework", "Assignment").objects
    assignments.exclude(published_at=None).update(is_strict=False)


class Migration(migrations.Migration):
    dependencies = [
        ("coursework", "0008_labs_keep_their_loads"),
    ]

    operations = [
        migrations.AddField(
            model_name="assignment",
            name="deals_afresh",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="assignment",
            name="is_strict",
            field=models.BooleanField(default=True),
        ),
        migrations.AddField(
            model_name="assignment",
            name="required",
            field=models.CharField(default="either", max_length=16),
        ),
        migrations.AddField(
            model_name="part",
            name="step_weights",
            field=models.JSONField(default=dict),
        ),
        migrations.AddField(
            model_name="submission",
            name="turn",
            field=models.PositiveIntegerField(default=0),
        ),
        migrations.AddField(
            model_name="variant",
            name="turn",
            field=models.PositiveIntegerField(default=0),
        ),
        migrations.AlterField(
            model_name="submission",
            name="status",
            field=models.CharField(
                choices=[
                    ("marked", "marked"),
                    ("unreadable", "unreadable"),
                    ("spare", "spare"),
                    ("stale", "stale"),
                ],
                max_length=16,
            ),
        ),
        migrations.CreateModel(
            name="EarlierDeal",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("number", models.PositiveSmallIntegerField()),
                ("issued", models.JSONField()),
                ("key", models.JSONField(default=dict)),
                ("statement", models.JSONField(default=list)),
                ("solution", models.TextField(blank=True)),
                ("turn", models.PositiveIntegerField(default=0)),
                ("draft", models.JSONField(default=dict)),
                ("draft_stamps", models.JSONField(default=dict)),
                (
                    "part",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="earlier_deals",
                        to="coursework.part",
                    ),
                ),
                (
                    "student",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="coursework.student",
                    ),
                ),
                (
                    "variant",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="earlier_deals",
                        to="coursework.variant",
                    ),
                ),
            ],
            options={
                "ordering": ["turn"],
                "constraints": [
                    models.UniqueConstraint(
                        models.F("variant"), models.F("turn"), name="one_deal_per_turn"
                    )
                ],
            },
        ),
        migrations.RunPython(keep_rules, migrations.RunPython.noop),
    ]
