"""Ready problems that a lecturer can copy and change, each a text in every language."""

from dataclasses import dataclass
from pathlib import Path

from calculators.authoring.keywords import LANGUAGES
from calculators.resources import RESOURCES


@dataclass(frozen=True)
class Entry:
    # Named like 01-knuckle-pin: the number is its place in the list.
    folder: Path

    @property
    def slug(self) -> str:
        return self.folder.name.partition("-")[2]

    def title(self, language: str) -> str:
        return self.text(language).partition("\n")[0]

    def text(self, language: str) -> str:
        """In English, if the library lacks that language."""
        name = language if language in LANGUAGES else "en"
        return (self.folder / f"{name}.joint").read_text(encoding="utf-8")


def entries() -> list[Entry]:
    folders = (RESOURCES / "fixtures" / "problems").glob("[0-9]*-*")
    return [Entry(folder) for folder in sorted(folders)]
