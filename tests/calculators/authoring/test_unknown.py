"""An own problem with a check is turned round from the command line."""

import json

import pytest
from django.core.management import CommandError, call_command

ROD = """Тяга
Дано:
Сила: F = 20 кН
Диаметр: d = 16 мм
[σ] = 100 МПа
Решение:
Напряжение: σ = 4F/(πd²)
Прочность: σ ≤ [σ]
"""


@pytest.fixture
def rod(tmp_path):
    (tmp_path / "rod.joint").write_text(ROD, encoding="utf-8")
    return str(tmp_path / "rod.joint")


# π·16²·100/4 = 20 106 N, and √(4·20 000/(π·100)) = 15.96 mm.
@pytest.mark.parametrize(("unknown", "found"), [("F", 20.106), ("d", 15.958), ("[σ]", 99.47)])
def test_a_given_is_found_in_its_own_unit(rod, capsys, unknown, found):
    call_command("calc", rod, f"solve_for={unknown}", "--json")
    assert json.loads(capsys.readouterr().out)["results"][unknown] == pytest.approx(found, rel=1e-4)


def test_only_a_given_can_be_found(rod):
    with pytest.raises(CommandError, match="F, d"):
        call_command("calc", rod, "solve_for=σ")
