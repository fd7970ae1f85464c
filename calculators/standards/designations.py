"""Designations of fasteners, threads, splines and keys: their parts, and how each is written."""

from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from calculators.engine.text import Shown, Text, joined
from calculators.engine.text import message as _
from calculators.standards.screw_threads import LETTERS, SCREW_SIZES, SCREWS

Part: TypeAlias = Literal["shaft", "hub"]


@dataclass(frozen=True)
class Fit:
    """The tolerance fields of the outer and the inner part. Either may be left out."""

    hub: str = ""
    shaft: str = ""

    def __str__(self) -> str:
        return "/".join(filter(None, (self.hub, self.shaft)))

    def __bool__(self) -> bool:
        return bool(self.hub or self.shaft)

    def of(self, part: Part) -> "Fit":
        return Fit(hub=self.hub) if part == "hub" else Fit(shaft=self.shaft)


def _after(mark: str, part: object) -> str:
    return f"{mark}{part}" if part else ""


@dataclass(frozen=True)
class ThreadMark:
    size: str
    left_hand: bool = False
    fit: Fit = Fit()
    starts: int = 1
    # A or B: a pipe thread has this in place of a fit.
    accuracy: str = ""

    @property
    def written(self) -> Text:
        size, screw = SCREW_SIZES.show(self.size), SCREWS[self.size]
        if self.starts > 1:
            letter, lead = LETTERS[screw.profile], round(self.starts * screw.pitch, 2)
            size = joined("", letter, screw.diameter, "×", lead, "(P", screw.pitch, ")")
        return joined("", size, "LH" * self.left_hand, _after("-", self.fit or self.accuracy))


@dataclass(frozen=True)
class BoltMark:
    thread: ThreadMark
    length: int
    property_class: str = ""
    steel: str = ""
    coating: str = ""
    across_flats: str = ""
    standard: str = "7798-70"
    # The first version is not written.
    version: int = 1
    # A, B or C, where the bolt's standard has several.
    accuracy: str = ""

    @property
    def written(self) -> Text:
        codes = (self.property_class.replace(".", ""), self.steel, self.coating)
        rest = "".join(_after(".", code) for code in codes)
        rest += f" (S{self.across_flats})" if self.across_flats else ""
        version = str(self.version) if self.version > 1 else ""
        size = joined("", self.accuracy, version, self.thread.written, f"×{self.length}{rest}")
        return _("Bolt {size} GOST {standard}", size=size, standard=self.standard)


@dataclass(frozen=True)
class StraightMark:
    # "D", "d" or "b".
    centring: str
    teeth: int
    inner: float
    outer: float
    width: float
    inner_fit: Fit = Fit()
    outer_fit: Fit = Fit()
    width_fit: Fit = Fit()

    @property
    def size(self) -> str:
        return f"{self.teeth}x{self.inner:g}x{self.outer:g}"

    @property
    def fits(self) -> tuple[Fit, ...]:
        return self.inner_fit, self.outer_fit, self.width_fit

    @property
    def written(self) -> Text:
        sizes = zip((self.inner, self.outer, self.width), self.fits, strict=True)
        fitted = (joined("", size, _after(" ", fit)) for size, fit in sizes)
        return joined("×", f"{self.centring}-{self.teeth}", *fitted)

    def of(self, part: Part) -> "StraightMark":
        inner, outer, width = (fit.of(part) for fit in self.fits)
        return replace(self, inner_fit=inner, outer_fit=outer, width_fit=width)


@dataclass(frozen=True)
class InvoluteMark:
    outer: float
    module: float
    # The fit of the diameter that centres, if one does.
    diameter_fit: Fit = Fit()
    flank_fit: Fit = Fit()
    on_the_inner: bool = False

    @property
    def size(self) -> str:
        return f"{self.outer:g}x{self.module:g}"

    @property
    def fits(self) -> tuple[Fit, ...]:
        return self.diameter_fit, self.flank_fit

    @property
    def written(self) -> Text:
        parts: list[Shown] = [self.outer, self.module]
        if self.diameter_fit:
            parts.insert(2 if self.on_the_inner else 1, str(self.diameter_fit))
        parts += [str(self.flank_fit)] if self.flank_fit else []
        size = joined("", "i" * self.on_the_inner, joined("×", *parts))
        return _("{size} GOST 6033-80", size=size)

    def of(self, part: Part) -> "InvoluteMark":
        return replace(
            self, diameter_fit=self.diameter_fit.of(part), flank_fit=self.flank_fit.of(part)
        )


@dataclass(frozen=True)
class RivetMark:
    diameter: float
    length: float
    # Of the material and the coating.
    codes: str = ""
    standard: str = "10299-80"

    @property
    def written(self) -> Text:
        size = joined("", self.diameter, "×", self.length, _after(".", self.codes))
        return _("Rivet {size} GOST {standard}", size=size, standard=self.standard)


@dataclass(frozen=True)
class KeyMark:
    width: float
    height: float
    # A Woodruff key has none.
    length: float | None
    standard: str
    # The first version is not written.
    version: int = 1

    @property
    def written(self) -> Text:
        sizes = joined("×", *filter(None, (self.width, self.height, self.length)))
        size = joined("", f"{self.version}-" * (self.version > 1), sizes)
        return _("Key {size} GOST {standard}", size=size, standard=self.standard)


SplineMark: TypeAlias = StraightMark | InvoluteMark
Mark: TypeAlias = ThreadMark | BoltMark | SplineMark | RivetMark | KeyMark
