from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("coursework", "0002_questions_and_printing"),
    ]

    operations = [
        migrations.AddField(
            model_name="blankvariant",
            name="key",
            field=models.JSONField(default=dict),
        ),
        migrations.AddField(
            model_name="blankvariant",
            name="solution",
            field=models.TextField(blank=True),
        ),
        migrations.AddField(
            model_name="blankvariant",
            name="statement",
            field=models.JSONField(default=list),
        ),
        migrations.AddField(
            model_name="part",
            name="method_revision",
            field=models.PositiveSmallIntegerField(null=True, default=1),
            preserve_default=False,
        ),
        migrations.AddField(
            model_name="part",
            name="rekeyed_at",
            field=models.DateTimeField(null=True),
        ),
        migrations.AddField(
            model_name="submission",
            name="is_held",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="submission",
            name="solution",
            field=models.TextField(blank=True),
        ),
        migrations.AddField(
            model_name="variant",
            name="solution",
            field=models.TextField(blank=True),
        ),
        migrations.AddField(
            model_name="variant",
            name="statement",
            field=models.JSONField(default=list),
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
                ],
                max_length=16,
            ),
        ),
        migrations.AlterField(
            model_name="variant",
            name="key",
            field=models.JSONField(default=dict),
        ),
    ]
