"""The words that stand round an answer in Russian, Ukrainian and English, as patterns."""

import re


def _any_of(words: str) -> re.Pattern[str]:
    """A star stands for any ending, and an underscore for a space."""
    either = "|".join(words.replace(".", r"\.").replace("*", r"\w*").split()).replace("_", " ")
    return re.compile(rf"(?<![^\W\d])(?:{either})(?![^\W\d])", re.IGNORECASE)


_ADOPTING = """принима* принят* прим[её]м приня[вл]* выбира* выбер* выбра* бер[её]м* беру возьм*
    назнача* округл* окончательно прийма* прийм* прийня* обира* обер[еі]м* вибира* вибер* візьм*
    признача* заокругл* остаточно take taking adopt* choose chosen select* use round* say"""
_EXPLAINING = """при для по согласно т.к. так_как поскольку потому где если из с_уч[её]том
    згідно оскільки бо де якщо з_урахуванням for at since because where if from by see
    услови* умов* прочност* міцн* condition strength запас* недогруз* перегруз* недовантаж*
    перевантаж* margin табл* формул* рис table formula гост дсту gost iso din
    клас* class ряд* болт* bolts? на_болт* на_од* на_кажд* на_кожен per_bolt per_rivet
    меньше больше менее более менше більше less more greater below above допуст* допуска*"""
_OFFERING = "или либо або чи or и і та and до to а но але but может* можливо maybe"
_RESTATING = """т._?е. то_есть тобто i.e. это це что що which that значит следовательно поэтому
    отже тому so hence therefore примерно приблизительно приблизно около близько about approx*
    ровно рівно exactly минимум максимум мінімум at_least at_most"""
_JUDGING = """не_(?:менее|более|меньше|больше|менше|більше|выполн*|викон*|проход*|подход*|підход*)
    выполн* викон* проход* подход* підход* верно вірно норм* ok ок holds fails"""

ADOPTING = _any_of(_ADOPTING)
EXPLAINING = _any_of(_EXPLAINING)
OFFERING = _any_of(_OFFERING)
# These open a remark even with no comma before them.
REMARKING = _any_of(f"{_ADOPTING} {_EXPLAINING} {_OFFERING} {_RESTATING} {_JUDGING}")
# These may stand before a number, however short they are.
INTRODUCING = _any_of(
    f"""не_(?:менее|более|меньше|больше|менше|більше) not?_(?:less|more)_than
    {_RESTATING} где-то десь is it's it of be we my a an as in я у в
    на по з с из для answer result равн* дорівнює"""
)
# These change the number that they stand by, so they are never skipped.
SCALING = _any_of(
    """тыс* тис тисяч* млн млрд миллион* мільйон* thousand* million* hundred* сот[ен]* десятк*
    дв[ае] три (?:два|три)дц* (?:пять|шесть)?десят* сорок сто twenty thirty forty
    полов* пол half twice double* вдво[еє] вдвічі дважды двічі треть четверть чверть
    минус мінус minus negative отрицательн* від.?ємн* плюс plus умнож* помнож* раздел* поділ*
    дел[её]н* times divided квадрате квадраті кубе кубі squared cubed степени степені
    дюйм* inch* фут* feet foot фунт* pound* lbf? psi ksi kips? бар атм* фаренгейт* fahrenheit"""
)
FUNCTIONS = _any_of(
    """sqrt cbrt root корень корн* корінь корен* (?:a|arc)?(?:sin|cos|tan|tg|ctg|cot)h?
    ln lg log exp синус* косинус* тангенс* арк* abs ceil floor pi пи пі квадрат куб square cube"""
)
DENYING = _any_of("не нет ні not no кроме крім except от від between между між")
STANDARD = re.compile(
    r"(?:\b(?:по|за|to|per) )?(?:(?:ДСТУ|ГОСТ|GOST|DSTU|ISO|ИСО|DIN|СТ СЭВ)(?: [РR]\b)? ?){1,3}"
    r"(?:[0-9]{3,5}(?:\.[0-9]+)?(?: ?[-–—:] ?[0-9]{1,4}){0,2}\*?|\b)",
    re.IGNORECASE,
)
