from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("coursework", "0004_drafts_excuses_and_the_log")]

    operations = [
        migrations.AddField(
            model_name="part", name="same_numbers", field=models.BooleanField(default=False)
        ),
    ]
