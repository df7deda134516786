"""Materials as the file describes them."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Masonry:
    """`make`, `weight` and `E` are None where the file leaves them to the standards."""

    name: str
    unit: Literal["clay", "calcium-silicate", "concrete"]
    fm: float
    vm: float
    form: Literal["solid", "hollow", "tubular", "alveolar"] = "solid"
    make: Literal["industrial", "handmade"] | None = None
    weight: float | None = None
    E: float | None = None


@dataclass(frozen=True)
class Concrete:
    name: str
    fc: float
    weight: float | None = None
    E: float | None = None
