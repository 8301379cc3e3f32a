"""Sets shearbench up in .venv, if that is not yet done, and runs it. Needs only Python.

python run.py assess      any shearbench command
python run.py test        the tests; further arguments go to pytest
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def set_up(extras: str) -> None:
    wanted = b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt")) + bytes(ROOT)
    done = ENVIRONMENT / f"installed-{hashlib.sha256(wanted + extras.encode()).hexdigest()[:16]}"
    if done.exists() and PYTHON.exists():
        return
    print("Setting shearbench up in .venv. This takes a few minutes, once.", file=sys.stderr)
    if not PYTHON.exists() or subprocess.run([PYTHON, "-m", "pip", "--version"], capture_output=True).returncode:
        venv.create(ENVIRONMENT, with_pip=True, clear=True)
    install = [str(PYTHON), "-m", "pip", "install", "--quiet", "--only-binary", ":all:", "-e", f".{extras}"]
    # A newer Python may have no wheels of the pinned versions. Standard output may be going into a CSV file.
    for pins, failure in ((["-c", "constraints.txt"], "Trying the newest versions instead."), ([], "")):
        if subprocess.run([*install, *pins], cwd=ROOT, stdout=sys.stderr).returncode == 0:
            done.touch()
            return
        print(failure, file=sys.stderr)
    sys.exit("The set-up failed; pip says why above. It needs the internet, and is safe to run again.")


def main(arguments: "list[str]") -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit(f"shearbench needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
    if arguments[:1] == ["test"]:
        set_up("[test]")
        pytest = ["-m", "pytest", "-q", "-n", "auto", "--maxprocesses=4", *arguments[1:]]
        return subprocess.run([PYTHON, *pytest], cwd=ROOT).returncode
    set_up("")
    return subprocess.run([PYTHON, "-m", "shearbench", *(arguments or ["assess"])]).returncode


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
