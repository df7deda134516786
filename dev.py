"""Set up and run Pirca from a checkout. Needs only Python 3.11 or newer.

python dev.py demo                design the shipped example and write its report
python dev.py test [pytest args]  lint, check types and layers, and run the tests
python dev.py bench [--json]      time the solver beside OpenSeesPy
"""

# Old Pythons must be able to read this file, to be told that they are too old.
from __future__ import annotations

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

LEAST_PYTHON = (3, 11)
ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
BLAS = ["libblas3", "liblapack3"]  # for OpenSeesPy
LIBREOFFICE = ["libreoffice-calc", "libreoffice-writer", "libreoffice-math"]
ONE_THREAD = dict.fromkeys(["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"], "1")


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def run(*command: str | Path, env: dict[str, str] | None = None, output: int | None = None) -> int:
    """`output` is where both streams go: 2 keeps standard output clean, and DEVNULL hides them."""
    environment = {**os.environ, **(env or {})}
    try:
        return subprocess.run(command, cwd=ROOT, env=environment, stdout=output, stderr=output, check=False).returncode
    except OSError:
        return 127


def works(*command: str | Path) -> bool:
    return run(*command, output=subprocess.DEVNULL) == 0


def install(extra: str = "") -> bool:
    """Pirca and one of its extras, into .venv, unless pyproject.toml is as it was the last time."""
    if not works(PYTHON, "-c", "import pip"):
        say(f"Making {VENV}")
        for stale in VENV.glob("pirca-*.stamp"):
            stale.unlink()
        if run(sys.executable, "-m", "venv", VENV, output=2):
            sys.exit("Could not make .venv. On Debian and Ubuntu, install python3-venv; or delete .venv and retry.")
    stamp = VENV / f"pirca-{extra or 'base'}.stamp"
    # An editable install points at this folder, so moving it also calls for a new one.
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    if stamp.is_file() and stamp.read_text() == wanted:
        return True
    target = f".[{extra}]" if extra else "."
    say(f"Installing {target}")
    if run(PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-e", target, output=2):
        return False
    stamp.write_text(wanted)
    return True


def require(extra: str = "") -> None:
    if not install(extra):
        sys.exit("The installation failed: see pip's message above.")


def install_debian_packages(packages: list[str]) -> None:
    if not shutil.which("apt-get"):
        return
    sudo = [] if works("sh", "-c", 'test "$(id -u)" = 0') else ["sudo", "-n"]
    if works(*sudo, "apt-get", "--version"):
        say(f"Installing {' '.join(packages)}")
        apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
        run(*apt, "update", output=2)
        run(*apt, "install", "-y", "--no-install-recommends", *packages, output=2)


def install_opensees() -> str | None:
    """Returns what is missing, if anything."""
    if not install("oracles"):
        return "OpenSeesPy or concreteproperties could not be installed; OpenSeesPy's wheels fit few platforms."
    load = (PYTHON, "-c", "import openseespy.opensees")
    if works(*load):
        return None
    install_debian_packages(BLAS)
    if works(*load):
        return None
    return f"OpenSeesPy cannot be loaded. On Debian and Ubuntu: sudo apt-get install {' '.join(BLAS)}"


def install_libreoffice() -> str | None:
    if not shutil.which("soffice"):
        install_debian_packages(LIBREOFFICE)
    return None if shutil.which("soffice") else "LibreOffice (soffice) is not on the PATH."


def demo(arguments: list[str]) -> int:
    require()
    (ROOT / "demo").mkdir(exist_ok=True)
    pirca = (PYTHON, "-m", "pirca")
    status = 0 if (ROOT / "demo/edificio.toml").exists() else run(*pirca, "new", "demo/edificio.toml", *arguments)
    status = status or run(*pirca, "run", "demo/edificio.toml", "--out", "demo", *arguments)
    if status == 0:
        print(f"\nThe report is {ROOT / 'demo' / 'memoria.html'}")
    return status


def test(arguments: list[str]) -> int:
    require("dev")
    missing = " ".join(filter(None, (install_opensees(), install_libreoffice())))
    if missing and os.environ.get("CI"):
        sys.exit(missing)
    lint_imports = "import sys; from importlinter.cli import lint_imports; sys.exit(lint_imports())"
    steps = {
        "ruff check": ["-m", "ruff", "check"],
        "ruff format": ["-m", "ruff", "format", "--check"],
        "mypy": ["-m", "mypy", "src", "dev.py"],
        "lint-imports": ["-c", lint_imports],
        "pytest": ["-m", "pytest", "-n", "auto", "--dist", "loadfile", "-rfEs", *arguments],
    }
    failed = []
    for name, step in steps.items():
        say(f"== {name}")
        if run(PYTHON, *step, env=ONE_THREAD):
            failed.append(name)
    if missing:
        say(f"Some tests were left out. {missing}")
    if failed:
        say(f"Failed: {', '.join(failed)}")
    return 1 if failed else 0


def bench(arguments: list[str]) -> int:
    if missing := install_opensees():
        sys.exit(missing)
    return run(PYTHON, "-m", "tools.bench", *arguments, env=ONE_THREAD)


def main(arguments: list[str]) -> int:
    if sys.version_info < LEAST_PYTHON:
        sys.exit(f"Pirca needs Python 3.11 or newer, and this is {sys.version.split()[0]}. Get it from python.org.")
    commands = {"demo": demo, "test": test, "bench": bench}
    if not arguments or arguments[0] not in commands:
        say(__doc__)
        return 0 if arguments[:1] in (["-h"], ["--help"]) else 2
    try:
        return commands[arguments[0]](arguments[1:])
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
