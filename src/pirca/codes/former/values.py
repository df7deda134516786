"""A value of a former code, with the source that confirms it."""

from dataclasses import dataclass

SALCEDO = "Salcedo Chahud (1992)"
MAURICIO = "Mauricio Gutierrez (2019)"
E070 = "E.070 art. 22"
CALCULATORS = "two public spectrum calculators"


@dataclass(frozen=True)
class Value:
    """With no `source`, it could not be confirmed."""

    number: float
    source: str | None = None

    @property
    def confirmed(self) -> bool:
        return self.source is not None
