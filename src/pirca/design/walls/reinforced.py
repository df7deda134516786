"""The sections of a building's webs with any given steel. Equal storeys share their work."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import shapely

from pirca.analysis.results import Analysis
from pirca.codes.e060 import materials
from pirca.codes.e060.walls import LARGEST_FY, LARGEST_MESH_FY
from pirca.design.walls.flanges import Shape, crossings_in, is_column_like, shape_of
from pirca.design.walls.interaction import Interaction
from pirca.design.walls.placing import Cage, cage_of, column_bars, web_ratios, zones_of
from pirca.design.walls.webs import Web
from pirca.model.layout import Pier
from pirca.model.steel import WallSteel
from pirca.sections import Materials, Section

# The steel of each pier, by the index of its storey.
Steel = Mapping[int, Mapping[Pier, WallSteel]]
# The area of the bars of listed columns, by the names of the storey and the column.
ColumnSteel = Mapping[tuple[str, str], float]


@dataclass(frozen=True, eq=False)
class Reinforced:
    """`steel` and `cages` hold the web's piers and its flanges'. `panel_area` is that of all the web's vertical
    bars, and `web_area` that of its distributed ones, as if they ran from end to end."""

    steel: Mapping[Pier, WallSteel]
    cages: Mapping[Pier, Cage]
    interaction: Interaction
    web_area: float
    panel_area: float


class Sections:
    def __init__(self, analysis: Analysis, webs: list[Web], column_steel: ColumnSteel) -> None:
        self.fy, self.column_steel = min(analysis.building.design.fy, LARGEST_FY), column_steel
        self.web_of: dict[int, dict[Pier, Web]] = {}
        self.shapes: dict[Web, Shape] = {}
        crossings = {piers: crossings_in(own) for piers, own in {w.layout.piers: w.layout for w in webs}.items()}
        known: dict[object, Shape] = {}
        for web in webs:
            layout = web.layout
            self.web_of.setdefault(layout.index, {}).update(dict.fromkeys(web.piers, web))
            if (key := (web.piers, web.height, layout.height)) not in known:
                known[key] = shape_of(web, crossings[layout.piers], analysis.storeys[layout.index].columns)
            self.shapes[web] = known[key]
        self._cages: dict[object, Cage] = {}
        self._sections: dict[object, Reinforced] = {}

    def reinforce(self, webs: list[Web], steel: Steel) -> dict[Web, Reinforced]:
        cages: dict[int, dict[Pier, Cage]] = {index: {} for index in self.web_of}
        for web in webs:
            index = web.layout.index
            for pier in web.piers:
                own = steel[index][pier]
                zones = zones_of(web, pier, self.shapes, self.web_of[index], steel[index])
                if (key := (pier, own, zones)) not in self._cages:
                    self._cages[key] = cage_of(web, pier, self.shapes[web], own, zones)
                cages[index][pier] = self._cages[key]
        return {web: self._section(web, steel[web.layout.index], cages[web.layout.index]) for web in webs}

    def _section(self, web: Web, steel: Mapping[Pier, WallSteel], cages: Mapping[Pier, Cage]) -> Reinforced:
        shape = self.shapes[web]
        own = {pier: cages[pier] for pier in (*web.piers, *(f.pier for f in shape.flanges if f.effective))}
        given = tuple(self.column_steel.get((web.layout.name, column.name)) for column in shape.columns)
        if (key := (shape, *own.values(), given)) not in self._sections:
            self._sections[key] = self._built(web, {pier: steel[pier] for pier in own}, own, given)
        return self._sections[key]

    def _built(
        self, web: Web, steel: dict[Pier, WallSteel], cages: dict[Pier, Cage], given: tuple[float | None, ...]
    ) -> Reinforced:
        shape = self.shapes[web]
        groups = [
            (cage.points, cage.areas, np.where(np.logical_and(cage.in_web, steel[pier].mesh), LARGEST_MESH_FY, self.fy))
            for pier, cage in cages.items()
        ]
        panel_area = float(sum(cages[pier].areas.sum() for pier in web.piers))
        web_area = sum(web_ratios(pier, steel[pier])[0] * pier.type.thickness * pier.length for pier in web.piers)
        web_area = panel_area if is_column_like(web, shape) else min(web_area, panel_area)
        for column, area in zip(shape.columns, given, strict=True):
            points, areas = column_bars(column, area)
            groups.append((points, areas, np.full(len(areas), self.fy)))
        points, areas, fy = (np.concatenate(values) for values in zip(*groups, strict=True))
        points = shape.local(points)
        inside = shapely.contains_xy(shape.core, points[:, 0], points[:, 1])
        concrete = Materials(
            materials.BLOCK_STRESS * shape.fc,
            materials.beta1(shape.fc),
            materials.ULTIMATE_STRAIN,
            np.minimum(fy[inside], self.fy),
            materials.Es,
        )
        # Bars that could never fit fail their own check; here they must only leave the section defined.
        crowding = max(2 * areas[inside].sum() / shape.outline.area, 1.0)
        section = Section(shape.outline, points[inside], areas[inside] / crowding, concrete)
        return Reinforced(steel, cages, Interaction.of(section, shape.fc), web_area, panel_area)
