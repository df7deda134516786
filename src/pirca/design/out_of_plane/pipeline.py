"""Masonry loaded out of its plane by E.070."""

from collections.abc import Sequence

from pirca.analysis.results import Analysis
from pirca.design.masonry_results import MasonryWall
from pirca.design.out_of_plane.results import OutOfPlaneDesign


def design_out_of_plane(analysis: Analysis, walls: Sequence[MasonryWall]) -> OutOfPlaneDesign:
    return OutOfPlaneDesign((), (), ())
