"""What design decides, in SI."""

from dataclasses import dataclass

from pirca.analysis.results import Analysis
from pirca.checks import Check, Verdict, verdict_of
from pirca.design.beams.results import BeamsDesign
from pirca.design.columns.results import ColumnsDesign
from pirca.design.coupling.results import CouplingDesign
from pirca.design.floors.results import FloorsDesign
from pirca.design.foundation.results import FoundationDesign
from pirca.design.infills.results import InfillsDesign
from pirca.design.masonry_results import BondBeam, ConfiningColumn, MasonryWall
from pirca.design.out_of_plane.results import OutOfPlaneDesign
from pirca.design.part import Note
from pirca.design.reinforced.results import ReinforcedDesign
from pirca.design.walls.results import WallsDesign


@dataclass(frozen=True, eq=False)
class Design:
    """`analysis` is the last one, made with the columns as designed; `analyses` counts them all.

    `obligations` are what the code asks for and no calculation can verify.
    """

    analysis: Analysis
    checks: tuple[Check, ...]
    masonry: tuple[MasonryWall, ...]
    columns: tuple[ConfiningColumn, ...]
    bond_beams: tuple[BondBeam, ...]
    concrete_walls: WallsDesign
    beams: BeamsDesign
    frame_columns: ColumnsDesign
    floors: FloorsDesign
    foundation: FoundationDesign
    reinforced: ReinforcedDesign
    coupling: CouplingDesign
    out_of_plane: OutOfPlaneDesign
    infills: InfillsDesign
    assumptions: tuple[Note, ...]
    obligations: tuple[Note, ...]
    analyses: int

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.checks)
