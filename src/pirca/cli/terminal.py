"""What reaches the terminal: results on standard output, everything else on standard error."""

import io
import json
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from typing import TYPE_CHECKING, Any

from pirca.errors import Problem
from pirca.language import Language, Text, _

if TYPE_CHECKING:
    from rich.console import Console

# Stand-ins for the symbols that a Windows code page may lack.
PLAIN_SYMBOLS = {"≤": "<=", "≥": ">=", "√": "raíz ", "α": "alfa", "μ": "mu", "δ": "delta", "█": "#"}


class Terminal:
    def __init__(self, language: Language) -> None:
        self.language = language
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="replace")

    @cached_property
    def _out(self) -> "Console":
        return _console(stderr=False)

    @cached_property
    def _err(self) -> "Console":
        return _console(stderr=True)

    def words(self, text: Text | str) -> str:
        words = text.render(self.language) if isinstance(text, Text) else text
        if not (sys.stdout.encoding or "").lower().startswith("utf"):
            words = words.translate(str.maketrans(PLAIN_SYMBOLS))
        return words

    def say(self, text: Text | str = "", style: str | None = None) -> None:
        self._out.print(self.words(text), style=style, soft_wrap=True)

    def table(
        self, headers: Sequence[Text | str], rows: Iterable[Sequence[Text | str]], left: Sequence[int] = (0,)
    ) -> None:
        """Columns are aligned right, but for those in `left`."""
        from rich.table import Table

        table = Table(box=None, pad_edge=False, header_style="bold")
        for index, header in enumerate(headers):
            table.add_column(self.words(header), justify="left" if index in left else "right")
        for row in rows:
            table.add_row(*map(self.words, row))
        self._out.print(table)

    def print_json(self, data: dict[str, Any]) -> None:
        # Escaped to ASCII, it reads the same under any code page.
        print(json.dumps(data, indent=1, allow_nan=False))

    def complain(self, text: Text | str, style: str | None = None) -> None:
        self._err.print(self.words(text), style=style, soft_wrap=True)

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


def _console(*, stderr: bool) -> "Console":
    from rich.console import Console

    # No markup, so that the user's names are shown as typed.
    return Console(stderr=stderr, markup=False, highlight=False, emoji=False)
