"""The finite-element model: walls, frames for columns and beams, rigid diaphragms, a fixed base.

Concrete walls are shells. Masonry walls are shells, wide columns, or confining frames with diagonals.
"""

from pirca.analysis.mesh.build import build_mesh
from pirca.analysis.mesh.results import Mesh, StoreyMesh

__all__ = ["Mesh", "StoreyMesh", "build_mesh"]
