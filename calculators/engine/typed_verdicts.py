"""Reads whether a condition is said to hold. A word that is not known here may reverse it."""

import re

_HOLDS = re.compile(
    r"holds?|ok(?:ay)?|yes|true|pass(?:es|ed)?|satisfied|met|fulfilled|ensured|safe|sufficient"
    r"|adequate|strong|да|ок|так|верно|вірно|норм[аеі]?|годится|год(?:ен|на|но)|придатн\w+"
    r"|(?:выполн|викон|обеспеч|забезпеч|соблюд|дотрим|удовлетвор|задов[іо]л|выдерж|витрим)\w+"
    r"|(?:проход|подход|підход)[ия]ть?|прош[её]л|прошл[аои]|пройден[ао]?|достат[оно]\w+"
    r"|проч(?:ен|на|но|ны|ный|ная|ное)|міцн(?:ий|а|е|і)|[✓✔✅]"
)
_FAILS = re.compile(
    r"fail(?:s|ed)?|no|false|unsafe|insufficient|inadequate|violated|нет|ні|нема[єе]?"
    r"|(?:наруш|поруш)\w+|разруш(?:ится|ается)|з?руйнується|[✗✘❌]"
)
_NEUTRAL = re.compile(
    r"(?:ответ|відповід|вывод|виснов|услови|умов|прочност|міцніст|міцност|проверк|перевірк|болт"
    r"|винт|гвинт|соединени|з'єднан|шпонк|шлиц|шліц|резьб|різьб|закл[её]пк|штифт|запас|нагрузк"
    r"|навантаж|смяти|зминан|срез|зріз|растяжени|розтяг|усталост|втом|значит|следовательно)\w*"
    r"|шов|шва|отже|на|по|за|в|у|вс[её]|будет|буде|мпа|мм|к?н|[σ-ω]\w*|[a-z]"
    r"|answer|the|it|is|are|does|do|will|be|so|of|in|enough|condition|strength|check|criterion"
    r"|bolts?|joint|key|weld|thread|mpa|mm|kn"
)


def verdict_in(text: str) -> bool | None:
    """None unless every word is known and all that judge agree."""
    if text in ("+", "-"):
        return text == "+"
    text = re.sub(r"\bтак как\b|\bт\. ?к\.|\bоскільки\b|\bsince\b", ",", text.casefold())
    text = re.sub(r"n'?t\b", " not", text)
    said, is_denied = set(), False
    for word in re.findall(r"[^\W\d_][\w']*|[✓✔✅✗✘❌?]|[,;.]", text):
        if word in ("не", "not") and not is_denied:
            is_denied = True
        elif _HOLDS.fullmatch(word) or _FAILS.fullmatch(word):
            said.add(bool(_HOLDS.fullmatch(word)) != is_denied)
            is_denied = False
        elif word.startswith("не") and _HOLDS.fullmatch(word[2:]) and not is_denied:
            said.add(False)
        elif not (_NEUTRAL.fullmatch(word) or (word in ",;." and not is_denied)):
            return None
    return said.pop() if len(said) == 1 and not is_denied else None
