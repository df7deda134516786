"""Messages for people. They are written in English and put into a language only when shown."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

Language = Literal["es", "en"]
CATALOGUES = Path(__file__).parent / "locale" / "es"


@dataclass(frozen=True, slots=True)
class Text:
    """A message and the values of its `{fields}`. Values are never translated, unless they are Text."""

    message: str
    values: tuple[tuple[str, object], ...] = ()

    def render(self, language: Language) -> str:
        template = _spanish().get(self.message, self.message) if language == "es" else self.message
        return template.format_map(
            {key: value.render(language) if isinstance(value, Text) else value for key, value in self.values}
        )

    def __str__(self) -> str:
        return self.render("en")


def _(message: str, /, **values: object) -> Text:
    """Mark a literal message for translation."""
    return Text(message, tuple(values.items()))


def verbatim(text: str) -> Text:
    """Text that is the same in every language, such as a name that the user typed."""
    return Text("{text}", (("text", text),))


def joined(parts: Iterable[Text | str], separator: str = ", ") -> Text:
    values = tuple((f"part{index}", part) for index, part in enumerate(parts))
    return Text(separator.join(f"{{{key}}}" for key, _part in values), values)


@cache
def _spanish() -> dict[str, str]:
    import polib

    return {
        entry.msgid: entry.msgstr
        for path in sorted(CATALOGUES.glob("*.po"))
        for entry in polib.pofile(str(path), encoding="utf-8").translated_entries()
    }
