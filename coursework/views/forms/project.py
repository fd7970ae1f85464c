"""What was typed on the page of a project report, beside its title page."""

import re
import secrets
from collections.abc import Sequence

from django.http import QueryDict

from calculators.engine.typed import visible
from coursework.services.project_texts import LONGEST_TEXT, Edit

_CAPTION = re.compile("caption-(.+)")
_TEXT = re.compile("text-([0-9a-f]{8})")
# What neither a database nor Word can hold.
_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
_LINE_BREAK = re.compile("\r\n|[\r\x0b\x0c]")


class TypedEntries:
    """Of the fields that are named."""

    def __init__(self, posted: QueryDict, names: Sequence[str]) -> None:
        sent = {name: str(posted[name]) for name in names if name in posted}
        self.captions = {
            found[1]: visible(value)[:200].strip()
            for name, value in sent.items()
            if (found := _CAPTION.fullmatch(name))
        }
        self.texts = {
            found[1]: _UNPRINTABLE.sub("", _LINE_BREAK.sub("\n", value))
            for name, value in sent.items()
            if (found := _TEXT.fullmatch(name))
        }
        self.too_long = [name for name, text in self.texts.items() if len(text) > LONGEST_TEXT]
        self.seen = {name: str(posted.get(f"seen-{name}", ""))[:32] for name in self.texts}
        tab = visible(str(posted.get("tab", "")))[:32] or secrets.token_hex(8)
        self.edits = [
            Edit(id=name, text=text, tab=tab, seen=self.seen[name])
            for name, text in self.texts.items()
            if name not in self.too_long
        ]
