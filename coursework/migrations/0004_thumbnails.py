from django.db import migrations, models

import coursework.models.work


class Migration(migrations.Migration):
    dependencies = [
        ("coursework", "0003_issued_stays_issued"),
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
    ]
