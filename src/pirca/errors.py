"""What Pirca raises when it cannot go on, and the warnings it gives when it can."""

from dataclasses import dataclass

from pirca.language import Language, Text, _, joined


@dataclass(frozen=True, slots=True)
class Problem:
    """One thing wrong or doubtful: where it is, its cause and its remedy."""

    cause: Text
    remedy: Text | None = None
    file: str | None = None
    line: int | None = None
    key: str | None = None

    @property
    def message(self) -> Text:
        return joined([self.cause, self.remedy], " ") if self.remedy else self.cause

    @property
    def text(self) -> Text:
        line = _("line {number}", number=self.line) if self.line else None
        place = [part for part in (self.file, line, self.key) if part]
        return joined([joined(place), self.message], ": ") if place else self.message


class PircaError(Exception):
    """Base of every error that Pirca raises on purpose."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def render(self, language: Language) -> str:
        return "\n".join(problem.text.render(language) for problem in self.problems)

    def __str__(self) -> str:
        return self.render("en")


class InputError(PircaError):
    """The input is refused."""


class AnalysisError(PircaError):
    """The analysis could not finish."""
