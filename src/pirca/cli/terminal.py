"""What reaches the terminal: results on standard output, everything else on standard error."""

import errno
import io
import json
import os
import sys
import textwrap
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from typing import TYPE_CHECKING, Any, TextIO

from pirca.errors import Problem
from pirca.language import Language, Text, _

if TYPE_CHECKING:
    from rich.console import Console

# Stand-ins for the symbols that a Windows code page may lack.
PLAIN_SYMBOLS = {
    "≤": "<=", "≥": ">=", "√": "sqrt ", "α": "alpha", "μ": "mu", "δ": "delta", "█": "#", "×": "x", "·": "-",
    "°": " deg", "¿": "", "«": '"', "»": '"',
}  # fmt: skip


class Terminal:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.rows_used = 0  # of the screen, by standard output
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="replace")

    @cached_property
    def _out(self) -> "Console":
        return _console(stderr=False)

    @cached_property
    def _err(self) -> "Console":
        return _console(stderr=True)

    @property
    def width(self) -> int:
        return max(self._out.width, 40)

    def words(self, text: Text | str) -> str:
        words = text.render(self.language) if isinstance(text, Text) else text
        return words if words.isascii() else "".join(_printable(letter, sys.stdout.encoding) for letter in words)

    def rows(self, text: Text | str) -> list[str]:
        """The text as it fills the screen, broken between words."""
        words = self.words(text)
        indent = words[: len(words) - len(words.lstrip())]
        return textwrap.wrap(words, self.width, subsequent_indent=indent, break_on_hyphens=False) or [""]

    def say(self, text: Text | str = "", style: str | None = None, *, wrap: bool = True) -> None:
        self.rows_used += len(self.rows(text))
        self._print(self._out, text, style, wrap)

    def _print(self, console: "Console", text: Text | str, style: str | None, wrap: bool) -> None:
        """Only a screen gets broken lines: in a file or a pipe, one message is one line."""
        words = "\n".join(self.rows(text)) if wrap and console.is_terminal else self.words(text)
        with _reader_may_leave(sys.stderr if console.stderr else sys.stdout):
            console.print(words, style=style, soft_wrap=True)

    def table(
        self, headers: Sequence[Text | str], rows: Iterable[Sequence[Text | str]], left: Sequence[int] = (0,)
    ) -> None:
        """Columns are aligned right, but for those in `left`."""
        from rich.table import Table

        table = Table(box=None, pad_edge=False, header_style="bold")
        for index, header in enumerate(headers):
            table.add_column(self.words(header), justify="left" if index in left else "right", overflow="fold")
        for row in rows:
            table.add_row(*map(self.words, row))
        self.rows_used += len(self._out.render_lines(table))
        with _reader_may_leave(sys.stdout):
            self._out.print(table)

    def print_json(self, data: dict[str, Any]) -> None:
        # Escaped to ASCII, it reads the same under any code page.
        with _reader_may_leave(sys.stdout):
            print(json.dumps(data, indent=1, allow_nan=False), flush=True)

    def complain(self, text: Text | str, style: str | None = None, *, wrap: bool = True) -> None:
        self._print(self._err, text, style, wrap)

    def warn(self, problems: Sequence[Problem], most: int = 8) -> None:
        for problem in problems[:most]:
            self.complain(_("Warning: {problem}", problem=problem.text), "yellow")
        if len(problems) > most:
            self.complain(_("There are {count} more warnings: see the report or --json.", count=len(problems) - most))

    @contextmanager
    def working(self, text: Text) -> Iterator[None]:
        if self._err.is_terminal:
            with self._err.status(self.words(text), spinner="line"):
                yield
        else:
            self.complain(text)
            yield


def _printable(letter: str, encoding: str | None) -> str:
    try:
        letter.encode(encoding or "utf-8")
    except UnicodeEncodeError:
        unaccented = unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode()
        return PLAIN_SYMBOLS.get(letter, unaccented or "?")
    return letter


@contextmanager
def _reader_may_leave(stream: TextIO) -> Iterator[None]:
    """A closed pipe, as after `| head`, must not change the exit status."""
    try:
        yield
    except OSError as error:
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # the second is Windows's
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _console(*, stderr: bool) -> "Console":
    from rich.console import Console

    class PatientConsole(Console):
        def on_broken_pipe(self) -> None:
            """Rich would exit with 1, which here means a failed check."""
            raise BrokenPipeError(errno.EPIPE, os.strerror(errno.EPIPE))

    # No markup, so that the user's names are shown as typed.
    return PatientConsole(stderr=stderr, markup=False, highlight=False, emoji=False)
