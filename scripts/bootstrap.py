"""Makes .venv from pinned requirements if it must, then runs a module in it.

python scripts/bootstrap.py runtime|postgres|dev [MODULE ARGUMENT...]
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install(pins_name: str) -> None:
    pins = ROOT / "pins" / f"{pins_name}.txt"
    # The path counts too: an editable install breaks when the folder moves.
    wanted = hashlib.sha256(
        pins.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)
    ).hexdigest()
    stamp = VENV / f"installed-{pins_name}"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"pip install -r pins/{pins.name} ...", file=sys.stderr, flush=True)
    # Without pip, an earlier attempt was cut short.
    if not PYTHON.exists() or not any(PYTHON.parent.glob("pip*")):
        venv.create(VENV, with_pip=True, clear=True, symlinks=os.name != "nt")
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    for arguments in (
        ["--require-hashes", "-r", str(pins)],
        ["--no-deps", "--no-build-isolation", "--editable", str(ROOT)],
    ):
        if status := subprocess.call([*pip, *arguments], stdout=sys.stderr):
            sys.exit(status)
    stamp.write_text(wanted)


def main() -> None:
    pins_name, *command = sys.argv[1:]
    install(pins_name)
    if not command:
        return
    arguments = [str(PYTHON), "-m", *command]
    if os.name == "nt":
        sys.exit(subprocess.call(arguments))
    os.execv(PYTHON, arguments)


if __name__ == "__main__":
    main()
