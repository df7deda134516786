"""Reinforced masonry walls by E.070."""

from collections.abc import Sequence

from pirca.analysis.results import Analysis
from pirca.design.masonry_results import MasonryWall
from pirca.design.reinforced.results import ReinforcedDesign


def design_reinforced(analysis: Analysis, walls: Sequence[MasonryWall]) -> ReinforcedDesign:
    return ReinforcedDesign((), (), ())
