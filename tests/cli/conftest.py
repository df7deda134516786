import os
import subprocess
import sys
from types import SimpleNamespace

import pytest

from pirca.cli import main
from tests.houses import box, house


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    """An empty working folder and an 80-column screen."""
    monkeypatch.chdir(tmp_path)
    for name in ("PIRCA_LANG", "PIRCA_DEBUG", "FORCE_COLOR", "TTY_COMPATIBLE"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("COLUMNS", "80")
    return tmp_path


@pytest.fixture
def save(folder):
    def save(text=None, name="casa.toml"):
        (folder / name).write_text(text or house(box()), "utf-8")
        return name

    return save


@pytest.fixture
def cli(capsys):
    def cli(*arguments):
        with pytest.raises(SystemExit) as ending:
            main(arguments)
        out, err = capsys.readouterr()
        return SimpleNamespace(status=ending.value.code, out=out, err=err)

    return cli


@pytest.fixture
def process():
    def process(*arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE, **environment):
        command = [sys.executable, "-m", "pirca", *arguments]
        return subprocess.run(command, stdout=stdout, stderr=stderr, env=os.environ | environment, check=False)

    return process
