from typing import Any

import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models
from django.utils import timezone

import coursework.models.work


def freeze_archived_courses(apps: Any, _editor: Any) -> None:
    courses = apps.get_model("coursework", "Course").objects
    courses.filter(is_archived=True).update(archived_at=timezone.now())


class Migration(migrations.Migration):
    dependencies = [
        ("coursework", "0003_issued_stays_issued"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.AddField(
            model_name="attachment",
            name="digest",
            field=models.CharField(blank=True, max_length=64),
        ),
        migrations.AddField(
            model_name="attachment",
            name="thumbnail",
            field=models.FileField(blank=True, upload_to=coursework.models.work._unguessable_path),
        ),
        migrations.AddField(
            model_name="course",
            name="archived_at",
            field=models.DateTimeField(null=True),
        ),
        migrations.AddField(
            model_name="extension",
            name="excuse",
            field=models.CharField(
                blank=True,
                choices=[
                    ("instructor", "instructor"),
                    ("joined_late", "joined late"),
                    ("moved", "moved"),
                ],
                max_length=16,
            ),
        ),
        migrations.AddField(
            model_name="extension",
            name="reason",
            field=models.TextField(blank=True),
        ),
        migrations.AddField(
            model_name="markchange",
            name="detail",
            field=models.JSONField(default=list),
        ),
        migrations.AddField(
            model_name="student",
            name="former_numbers",
            field=models.JSONField(default=dict),
        ),
        migrations.AddField(
            model_name="submission",
            name="exact_score",
            field=models.CharField(blank=True, max_length=40),
        ),
        migrations.AddField(
            model_name="variant",
            name="draft_stamps",
            field=models.JSONField(default=dict),
        ),
        migrations.AddField(
            model_name="variant",
            name="exact_manual_score",
            field=models.CharField(blank=True, max_length=40),
        ),
        migrations.AlterField(
            model_name="markchange",
            name="author",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AlterField(
            model_name="markchange",
            name="cause",
            field=models.CharField(
                choices=[
                    ("attempt", "attempt"),
                    ("manual", "manual"),
                    ("lifted", "lifted"),
                    ("regrade", "regrade"),
                    ("rekey", "rekey"),
                    ("extension", "extension"),
                    ("standing", "standing"),
                    ("closed", "closed"),
                    ("earlier", "earlier"),
                ],
                max_length=16,
            ),
        ),
        migrations.CreateModel(
            name="SetAsideVariant",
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
                (
                    "part",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="set_aside",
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
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.RunPython(freeze_archived_courses, migrations.RunPython.noop),
    ]
