from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("coursework", "0004_thumbnails")]

    operations = [
        migrations.AddField(
            model_name="part", name="same_numbers", field=models.BooleanField(default=False)
        ),
    ]
