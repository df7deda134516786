"""What made a document and from which file, with no trace of the folders on the author's computer."""

from dataclasses import replace
from pathlib import PureWindowsPath

from pirca.errors import Problem
from pirca.language import Text, _
from pirca.model.source import Source
from pirca.version import __version__


def file_name(path: str) -> str:
    return PureWindowsPath(path).name  # which splits at either kind of slash


def without_folder(problem: Problem) -> Problem:
    return replace(problem, file=problem.file and file_name(problem.file))


def imprint(source: Source) -> Text:
    return _(
        "Made with Pirca {version} from {file}, SHA-256 {digest}.",
        version=__version__,
        file=file_name(source.name),
        digest=source.sha256,
    )
