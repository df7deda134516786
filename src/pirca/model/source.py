"""The file that a building came from, so that any later step can point into it."""

from dataclasses import dataclass

from pirca.errors import Problem
from pirca.language import Text

KeyPath = tuple[str | int, ...]


@dataclass(frozen=True)
class Source:
    name: str
    text: str
    sha256: str

    def problem(self, key: KeyPath, cause: Text, remedy: Text | None = None) -> Problem:
        return Problem(cause, remedy, self.name, None, ".".join(map(str, key)))
