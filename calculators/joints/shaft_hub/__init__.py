from calculators.engine.text import message as _

TITLE = _("Shaft and hub")
