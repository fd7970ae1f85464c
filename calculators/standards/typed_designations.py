"""Reads a designation however it is typed. Case tells D from d, and a hub from a shaft."""

import math
import re
from dataclasses import replace

from calculators.engine.errors import UnreadableValue
from calculators.engine.inputs import Sizes
from calculators.engine.text import message as _
from calculators.engine.typed import tidy, tidy_size
from calculators.standards.designations import (
    BoltMark,
    Fit,
    InvoluteMark,
    KeyMark,
    Mark,
    RivetMark,
    StraightMark,
    ThreadMark,
)
from calculators.standards.inch_threads import INCH_SIZE
from calculators.standards.screw_threads import SCREW_SIZES, SCREWS
from calculators.standards.steels import CLASSES

_TO_LATIN = str.maketrans("АВЕКМНРСТДІавекмнрстдіХхX*,", "ABEKMHPCTDIabekmhpctdixxxx.")
_TO_CYRILLIC = str.maketrans("ABEKMHOPCTX", "АВЕКМНОРСТХ")
_WORD = re.compile(r"^(?:болт|bolt)", re.IGNORECASE)
# Only words that add nothing: «левая» or «исполнение» would change the designation.
_OPENING = re.compile(
    r"(?:(?:ответ|відповідь|answer|обозначение|позначення|designation|принимаем|приймаємо|the"
    r"|болт|bolt|закл[её]пка|rivet|шпонка|key|резьба|різьба|thread|шлицы|шліци|splines?|joint"
    r"|соединение|з'єднання|parallel|woodruff|metric|involute|straight-sided"
    r"|(?:призмат|сегмент|метрич|трапец|упорн|шлицев|шліцьов|прямоб|[эе]вольвент)[а-яії]+)"
    r"[:,]? (?:- )?)+",
    re.IGNORECASE,
)
_PART = re.compile(r"болт|bolt|закл[её]пка|rivet|шпонка|key", re.IGNORECASE)
_DECORATION = re.compile(
    r"[Øø⌀∅«»]|(?<=[0-9]) ?(?:мм|mm)\b|(?<=\b[MМм])-(?=[0-9])|[()](?=ГОСТ|GOST|ДСТУ)"
    r"|(?<=[-:][0-9]{2})\)$|(?<=[-:][0-9]{4})\)$"
)
_STANDARD = re.compile(
    r"[.,]?(?:по|за)?(?:ДСТУ)?(?:ГОСТ|GOST)([0-9]{4,5}(?:[-:][0-9]{2,4})?)?\*?\.?$", re.IGNORECASE
)

_ANY_CASE = re.IGNORECASE | re.ASCII
_STEEL = "(?:[0-9]{2}|[0-9]{1,2}[A-Za-zА-я][0-9A-Za-zА-я]{0,11})"
_NUMBER = r"[0-9]{1,3}(?:\.[0-9]{1,2})?"
# No field is named x here, so an x always parts two sizes.
_FIELD, _GRADE_FIRST = r"[a-wyz]{1,2}[0-9]{1,2}", r"(?:[0-9]{1,2}[a-wyz]){1,2}"
_FIT, _FLANK_FIT = (rf"{field}(?:/{field})?" for field in (_FIELD, _GRADE_FIRST))
_THREAD = (
    rf"(?P<size>(?:M|T[rp]|S){_NUMBER})"
    rf"(?:x(?:Ph)?(?P<lead>{_NUMBER})\(?P(?P<pitch>{_NUMBER})\)?|(?P<fine>x{_NUMBER})??)"
    r"(?P<hand>-?LH)?"
    rf"(?:-(?P<fit>{_FLANK_FIT}))?(?P<late_hand>-?LH)?"
)
_IN_INCHES = rf"(?P<size>{INCH_SIZE})(?P<hand>-?LH)?(?:-(?P<accuracy>[AB]))?(?P<late_hand>-?LH)?"
_BOLT = (
    rf"(?P<accuracy>[ABC])?(?:(?P<version>[1-9])\.?)?{_THREAD}x(?P<length>[0-9]{{1,3}})"
    r"(?:[-.](?P<strength>[0-9]\.?[0-9]|1[024]\.?9)"
    # No steel is called 01 or 05 alone, so those are coatings without a thickness.
    rf"(?:[-.](?!0[1-79](?![0-9A-Za-zА-я]))(?P<steel>{_STEEL}))?(?:\.(?P<coating>[0-9]{{2,4}}))?)?"
    r"(?:\.?\(S(?P<flats>[0-9]{1,3})\))?"
)
_STRAIGHT = (
    rf"(?P<centring>[db])-?(?P<teeth>[0-9]{{1,2}})x(?P<inner>{_NUMBER})-?(?P<inner_fit>{_FIT})?"
    rf"x(?P<outer>{_NUMBER})-?(?P<outer_fit>{_FIT})?x(?P<width>{_NUMBER})-?(?P<width_fit>{_FIT})?"
)
_INVOLUTE = (
    rf"(?P<inner>i)?(?P<outer>{_NUMBER})(?:x?(?P<early>{_FIT}))?x(?P<module>{_NUMBER})"
    rf"(?:x(?P<late>{_FIT}))?(?:x(?P<flank>{_FLANK_FIT}))?"
)
_RIVET = (
    rf"(?:закл[её]пка|rivet)(?P<diameter>{_NUMBER})[xх×*](?P<length>[0-9]{{1,3}})"
    r"(?:\.(?P<codes>[0-9]{2}(?:\.[0-9A-Za-zА-я]{1,6}){0,2}))?"
)
_KEY = (
    rf"(?:шпонка|key)(?:(?P<version>[1-3])-)?(?P<width>{_NUMBER})[xх×*](?P<height>{_NUMBER})"
    r"(?:[xх×*](?P<length>[0-9]{1,3}))?"
)
_CLASS_CODES = {name.replace(".", ""): name for name in CLASSES}
_COARSEST_PITCH = 6


def parse(typed: object) -> Mark:
    """Sizes of splines are not looked up here, so that a wrong one can be explained or marked."""
    text, is_bolt = _WORD.subn("", _without_words(tidy(typed)).replace(" ", ""))
    standard = _STANDARD.search(text)
    original = text[: standard.start()] if standard else text.removesuffix(".")

    def match(pattern: str) -> re.Match[str] | None:
        return re.fullmatch(pattern, original.translate(_TO_LATIN), _ANY_CASE)

    number = standard and standard[1]
    if rivet := re.fullmatch(_RIVET, original.replace(",", "."), re.IGNORECASE):
        diameter, length = _sizes(rivet, "diameter", "length")
        return RivetMark(diameter, length, rivet["codes"] or "", number or RivetMark.standard)
    if key := re.fullmatch(_KEY, original.replace(",", "."), re.IGNORECASE):
        return _key(key, number)
    # M12×1.25 is a thread, but M12×60.58 is a bolt.
    if (bolt := match(_BOLT)) and (
        is_bolt
        or bolt["strength"] in _CLASS_CODES
        or (int(bolt["length"]) > _COARSEST_PITCH and bolt["size"][0] in "Mm")
    ):
        return _bolt(bolt, original, number or BoltMark.standard)
    if not is_bolt:
        if thread := match(_THREAD):
            return _thread(thread)
        if thread := match(_IN_INCHES):
            return _in_inches(thread)
        if straight := match(_STRAIGHT):
            return _straight(straight)
        if (involute := match(_INVOLUTE)) and not (involute["early"] and involute["late"]):
            return _involute(involute)
    raise UnreadableValue(
        _(
            "This is not a designation known here. Write it like {examples}.",
            examples="M20×1LH; M10-6g×100.58; d-8×46 H7/js6×50 H12/a11×9 D9/h8; 70×3×7H/8k",
        )
    )


def _without_words(text: str) -> str:
    """Of the words before a designation, only the name of a part belongs to it."""
    opening = _OPENING.match(text)
    if opening:
        part = _PART.search(opening[0])
        text = f"{part[0] if part else ''} {text[opening.end() :]}"
    return _DECORATION.sub("", text)


def fit_of(text: str | None) -> Fit:
    """In a pair, the place says which field is whose; alone, the case does."""
    first, _slash, second = (text or "").partition("/")
    if second:
        return Fit(first.upper(), second.lower())
    return Fit(shaft=first) if first.islower() else Fit(hub=first.upper())


def _thread(parts: re.Match[str]) -> ThreadMark:
    pitch = f"x{parts['pitch']}" if parts["pitch"] else parts["fine"] or ""
    size = SCREW_SIZES.read(parts["size"] + pitch)
    starts = float(parts["lead"]) / SCREWS[size].pitch if parts["lead"] else 1
    if not starts or not math.isclose(starts, round(starts)):
        raise UnreadableValue(_("The lead must be a whole number of pitches."))
    return ThreadMark(size, _is_left_hand(parts), fit_of(parts["fit"]), round(starts))


def _in_inches(parts: re.Match[str]) -> ThreadMark:
    size, accuracy = SCREW_SIZES.read(parts["size"]), (parts["accuracy"] or "").upper()
    return ThreadMark(size, _is_left_hand(parts), accuracy=accuracy)


def _is_left_hand(parts: re.Match[str]) -> bool:
    return bool(parts["hand"] or parts["late_hand"])


def _bolt(parts: re.Match[str], original: str, standard: str) -> BoltMark:
    thread, code = _thread(parts), (parts["strength"] or "").replace(".", "")
    if SCREWS[thread.size].profile != "metric":
        raise UnreadableValue(_("A bolt has a metric thread."))
    if code and code not in _CLASS_CODES:
        raise UnreadableValue(
            _("“{text}” is not one of: {options}.", text=code, options=", ".join(_CLASS_CODES))
        )
    if not int(parts["length"]):
        raise UnreadableValue(_("A size in a designation cannot be zero."))
    # A bolt has only the inner part's field, however it was typed.
    field = Fit(shaft=(thread.fit.shaft or thread.fit.hub).lower())
    return BoltMark(
        replace(thread, fit=field),
        int(parts["length"]),
        _CLASS_CODES.get(code, ""),
        _steel(original[slice(*parts.span("steel"))]),
        parts["coating"] or "",
        parts["flats"] or "",
        standard,
        int(parts["version"] or 1),
        (parts["accuracy"] or "").upper(),
    )


def _key(parts: re.Match[str], standard: str | None) -> KeyMark:
    width, height = _sizes(parts, "width", "height")
    length = _sizes(parts, "length")[0] if parts["length"] else None
    usual = "23360-78" if length else "24071-97"
    return KeyMark(width, height, length, standard or usual, int(parts["version"] or 1))


def _steel(grade: str) -> str:
    # The marks of deoxidation, as in 10кп, are written small.
    return re.sub(
        "(КП|ПС|СП)$", lambda mark: mark[0].lower(), grade.upper().translate(_TO_CYRILLIC)
    )


def _sizes(parts: re.Match[str], *names: str) -> list[float]:
    sizes = [float(parts[name]) for name in names]
    if not all(sizes):
        raise UnreadableValue(_("A size in a designation cannot be zero."))
    return sizes


def _straight(parts: re.Match[str]) -> StraightMark:
    teeth, inner, outer, width = _sizes(parts, "teeth", "inner", "outer", "width")
    fits = (fit_of(parts[f"{name}_fit"]) for name in ("inner", "outer", "width"))
    centring = parts["centring"].replace("B", "b")
    return StraightMark(centring, int(teeth), inner, outer, width, *fits)


def _involute(parts: re.Match[str]) -> InvoluteMark:
    outer, module = _sizes(parts, "outer", "module")
    diameter, flank = fit_of(parts["early"] or parts["late"]), fit_of(parts["flank"])
    if parts["late"] and not parts["inner"] and not flank and _is_of_the_flanks(diameter):
        grade_first = (
            re.sub(r"(\D+)(\d+)", r"\2\1", field) for field in (diameter.hub, diameter.shaft)
        )
        diameter, flank = Fit(), Fit(*grade_first)
    return InvoluteMark(outer, module, diameter, flank, on_the_inner=bool(parts["inner"]))


def _is_of_the_flanks(fit: Fit) -> bool:
    """Handouts also write 7H/8h as H7/h8. Flanks are never as fine as a centring diameter."""
    field = fit.shaft or fit.hub
    grade, is_one_letter = (
        int(re.sub(r"\D", "", field)),
        field[1].isdigit() and not fit.hub[1:2].isalpha(),
    )
    return is_one_letter and field != "f7" and grade >= (7 if fit.shaft else 9)


def _read_fit(typed: object) -> str:
    text = tidy_size(typed).replace(" ", "").translate(_TO_LATIN)
    if not re.fullmatch(f"{_FIT}|{_FLANK_FIT}", text, _ANY_CASE):
        raise UnreadableValue(_("Write a tolerance field like 6g or H7, or a fit like H7/js6."))
    return str(fit_of(text))


def _read_steel(typed: object) -> str:
    grade = tidy_size(typed).replace(" ", "")
    if not re.fullmatch(_STEEL, grade):
        raise UnreadableValue(_("Write a grade of steel like 35 or 40Х."))
    return _steel(grade)


# The value is the designation as it is written in English.
DESIGNATIONS = Sizes(lambda typed: str(parse(typed).written), lambda text: parse(text).written)
FIELDS = Sizes(_read_fit, str)
STEEL_GRADES = Sizes(_read_steel, str)
