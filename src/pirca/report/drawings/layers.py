"""The named layers. Colour, lineweight and line type come from the layer alone, as a drafter expects."""

from dataclasses import dataclass
from enum import Enum
from typing import Literal

LineType = Literal["CONTINUOUS", "DASHED", "CENTER"]
DASHES: dict[LineType, tuple[float, ...]] = {"CONTINUOUS": (), "DASHED": (2, 1), "CENTER": (8, 1.2, 1.2, 1.2)}  # mm


@dataclass(frozen=True)
class Pen:
    """`colour` is AutoCAD's index, `ink` the colour in the PDF, and `weight` is in mm."""

    name: str
    colour: int
    ink: str
    weight: float
    line: LineType = "CONTINUOUS"


class Layer(Enum):
    """The names are the same in both languages, so that an office's plot styles and scripts keep working."""

    FRAME = Pen("E-MARCO", 7, "#000000", 0.5)
    TITLES = Pen("E-TITULOS", 7, "#000000", 0.35)
    TEXT = Pen("E-TEXTO", 7, "#000000", 0.18)
    TABLES = Pen("E-CUADROS", 7, "#000000", 0.18)
    DIMENSIONS = Pen("E-COTAS", 7, "#333333", 0.13)
    AXES = Pen("E-EJES", 8, "#808080", 0.13, "CENTER")
    CONCRETE = Pen("E-CONCRETO", 7, "#000000", 0.35)
    COLUMNS = Pen("E-COLUMNAS", 7, "#000000", 0.35)
    BEAMS = Pen("E-VIGAS", 150, "#1f4e79", 0.25)
    WALLS = Pen("E-MUROS", 24, "#7a3b12", 0.25)
    PARTITIONS = Pen("E-TABIQUES", 8, "#707070", 0.13)
    SLABS = Pen("E-LOSAS", 8, "#555555", 0.18)
    FOOTINGS = Pen("E-CIMIENTOS", 94, "#1c5c45", 0.35)
    BARS = Pen("E-ACERO", 1, "#b3261e", 0.35)
    TIES = Pen("E-ESTRIBOS", 30, "#c2711d", 0.25)
    HIDDEN = Pen("E-OCULTO", 8, "#555555", 0.18, "DASHED")
    HATCH = Pen("E-ACHURADO", 9, "#b4b4b4", 0.09)
    STAMP = Pen("E-SELLO", 1, "#c00000", 0.7)
