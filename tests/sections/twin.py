"""Our sections in concreteproperties. Its fixed tolerances assume millimetres."""

from typing import Any

import numpy as np
import shapely

from pirca.sections import Section


def twin(section: Section) -> Any:
    """The same section in concreteproperties."""
    import concreteproperties as cp
    from sectionproperties.pre import CompoundGeometry, Geometry

    given = section.materials
    block = cp.RectangularStressBlock(given.block_stress, 1.0, given.beta1, given.ultimate_strain)
    concrete = cp.Concrete("concrete", 0.0, cp.ConcreteLinear(25e3), "grey", block, 0.0)
    geometry = CompoundGeometry([Geometry(part, concrete) for part in shapely.get_parts(section.outline)])
    for (x, y), area, fy in zip(np.asarray(section.bar_points), section.bars.areas, section.bars.fy, strict=True):
        steel = cp.SteelBar("steel", 0.0, cp.SteelElasticPlastic(fy, given.Es, 1.0), "black")
        geometry = cp.add_bar(geometry, area, steel, x, y)
    return cp.ConcreteSection(geometry, moment_centroid=section.about)


def twin_capacity(peer: Any, axial: float, direction: float) -> tuple[float, float, float]:
    """mx, my and c. The peer's angle is that of the neutral axis itself."""
    result = peer.ultimate_bending_capacity(float(np.angle(np.exp(1j * (direction - np.pi / 2)))), axial)
    return result.m_x, result.m_y, result.d_n
