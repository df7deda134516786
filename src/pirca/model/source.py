"""The file that a building came from, so that any later step can point into it."""

import re
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from pirca.errors import Problem
from pirca.language import Text

KeyPath = tuple[str | int, ...]


@dataclass(frozen=True)
class Source:
    name: str
    text: str
    sha256: str

    def problem(self, key: KeyPath, cause: Text, remedy: Text | None = None) -> Problem:
        return Problem(cause, remedy, self.name, self.line(key), self.label(key) or None)

    def line(self, key: KeyPath) -> int | None:
        """The line on which a key is written, or else that of its nearest parent."""
        parents = (key[:size] for size in range(len(key), 0, -1))
        return next((self._lines[parent] for parent in parents if parent in self._lines), None)

    def label(self, key: KeyPath) -> str:
        """A key as people read it: `walls[X1].from`, or `walls[#4].from` for an unnamed fourth wall."""
        label = ""
        value: object = self._document
        for part in key:
            if isinstance(part, str):
                value = value.get(part) if isinstance(value, dict) else None
                label += "." + (part if re.fullmatch(r"[\w-]{1,60}", part) else f'"{printable(part)}"')
            else:
                value = value[part] if isinstance(value, list) and part < len(value) else None
                name = value.get("name") if isinstance(value, dict) else None
                named = isinstance(name, str) and name.strip()
                label += f"[{printable(named)}]" if named else f"[#{part + 1}]"
        return label.removeprefix(".")

    @cached_property
    def _document(self) -> dict[str, object]:
        try:
            return tomllib.loads(self.text)
        except ValueError:
            return {}

    @cached_property
    def _lines(self) -> dict[KeyPath, int]:
        return _Locator(self.text).run() if self._document else {}


def printable(text: str, width: int = 60) -> str:
    """What a user typed, made short and safe to show in a message."""
    shown = "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text[:width])
    return shown + "…" * (len(text) > width)


class Token(NamedTuple):
    kind: str
    text: str
    line: int


_TOKEN = re.compile(
    r"""(?P<string>  "{3} (?:[^"\\]|\\[\s\S]|"(?!""))*+ "{0,5} | '{3} (?:[^']|'(?!''))*+ '{0,5}
                   | " (?:[^"\\\n]|\\.)*+ "? | ' [^'\n]*+ '? )
      | (?P<comment> \# [^\n]* )
      | (?P<mark>    [\[\]{}=,.\n] )
      | (?P<space>   (?:[^\S\n]|[\u200b\ufeff])+ )
      | (?P<word>    [^\s\u200b\ufeff\[\]{}=,.\#"']+ )""",
    re.VERBOSE,
)


def tokens(text: str) -> Iterator[Token]:
    """Split any text, valid TOML or not, into tokens that together hold all of it."""
    line = 1
    for match in _TOKEN.finditer(text):
        yield Token(match.lastgroup or "", match[0], line)
        line += match[0].count("\n")


class _Locator:
    """Finds the line of every key and array item of a valid TOML document, which tomllib does not keep."""

    def __init__(self, text: str) -> None:
        self.tokens = (token for token in tokens(text) if token.kind not in ("space", "comment"))
        self.token = Token("mark", "\n", 1)
        self.lines: dict[KeyPath, int] = {}
        self.last_item: dict[KeyPath, int] = {}

    def run(self) -> dict[KeyPath, int]:
        table: KeyPath = ()
        while self.skip("\n"):
            if self.token.text == "[":
                table = self.header()
            else:
                self.pair(table)
        return self.lines

    def take(self) -> Token:
        taken, self.token = self.token, next(self.tokens, Token("end", "", self.token.line))
        return taken

    def skip(self, *marks: str) -> str:
        while self.token.text in marks:
            self.take()
        return self.token.text

    def note(self, path: KeyPath) -> None:
        for size in range(1, len(path) + 1):
            self.lines.setdefault(path[:size], self.token.line)

    def key(self) -> tuple[str, ...]:
        parts = []
        while self.skip(".") not in ("=", "]", ""):
            part = self.take()
            parts.append(tomllib.loads(f"k = {part.text}")["k"] if part.kind == "string" else part.text)
        return tuple(parts)

    def header(self) -> KeyPath:
        self.take()
        is_array = self.token.text == "["
        self.skip("[")
        *parents, last = self.key()
        path: KeyPath = ()
        for part in parents:
            path += (part,)
            if path in self.last_item:
                path += (self.last_item[path],)
        path += (last,)
        if is_array:
            self.last_item[path] = self.last_item.get(path, -1) + 1
            path += (self.last_item[path],)
        self.note(path)
        self.lines[path] = self.token.line
        self.skip("]")
        return path

    def pair(self, table: KeyPath) -> None:
        path = table + self.key()
        self.take()
        self.value(path)

    def value(self, path: KeyPath) -> None:
        self.note(path)
        opening = self.take().text
        if opening not in ("[", "{"):
            while self.token.text not in (",", "]", "}", "\n", ""):
                self.take()
            return
        index = 0
        while self.skip(",", "\n") not in ("]", "}", ""):
            if opening == "{":
                self.pair(path)
            else:
                self.value((*path, index))
            index += 1
        self.take()
