"""A concrete outline with its bars and materials."""

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely import MultiPolygon, Polygon

from pirca.sections.arrays import Floats, Vectors
from pirca.sections.gross import Gross, edges_of, gross_of


@dataclass(frozen=True, eq=False)
class Materials:
    block_stress: float
    beta1: float  # depth of the block over that of the neutral axis
    ultimate_strain: float
    fy: float | Floats  # one for all the bars, or one each
    Es: float

    def __post_init__(self) -> None:
        for field in fields(self):
            _require_positive(field.name, getattr(self, field.name))
        if self.beta1 > 1:
            raise ValueError("beta1 cannot exceed 1")


@dataclass(frozen=True, eq=False)
class Bars:
    positions: Vectors  # from the gross centroid
    areas: Floats
    fy: Floats
    sides: Floats  # of the square of concrete that each displaces, so that force is continuous as the block passes it


@dataclass(frozen=True, eq=False)
class Section:
    """The outline may have holes and several parts, which bend as one. It needs at least one bar."""

    outline: Polygon | MultiPolygon
    bar_points: ArrayLike  # (bars, 2)
    bar_areas: ArrayLike  # one for all the bars, or one each
    materials: Materials
    about: tuple[float, float] | None = None  # the point for moments, if not the gross centroid

    def __post_init__(self) -> None:
        outline = self.outline
        if not (isinstance(outline, Polygon | MultiPolygon) and outline.is_valid and outline.area > 0):
            raise ValueError("the outline must be a valid polygon or multipolygon with some area")
        points, areas = np.array(self.bar_points, dtype=float), np.array(self.bar_areas, dtype=float)
        if points.ndim != 2 or points.shape[1] != 2 or not len(points):
            raise ValueError("bar_points must hold the x and y of at least one bar")
        if not (np.isfinite(points).all() and shapely.contains_xy(outline, points[:, 0], points[:, 1]).all()):
            raise ValueError("every bar must lie inside the concrete")
        if not {areas.shape, np.shape(self.materials.fy)} <= {(), (len(points),)}:
            raise ValueError("bar_areas and fy must each be one value, or one for each bar")
        _require_positive("bar_areas", areas)
        if self.about is not None and not np.isfinite(self.about).all():
            raise ValueError("about must be finite")
        for name, copy in (("bar_points", points), ("bar_areas", areas)):
            copy.flags.writeable = False
            object.__setattr__(self, name, copy)
        if self.steel_area >= self.gross.area:
            raise ValueError("the bars have more area than the outline")

    @cached_property
    def edges(self) -> Vectors:
        return edges_of(self.outline)

    @cached_property
    def gross(self) -> Gross:
        return gross_of(self.outline, self.edges)

    @cached_property
    def bars(self) -> Bars:
        points = np.asarray(self.bar_points)
        areas = np.full(len(points), self.bar_areas, dtype=float)
        cover = shapely.distance(self.outline.boundary, shapely.points(points))
        return Bars(
            positions=points[:, 0] + 1j * points[:, 1] - complex(*self.gross.centroid),
            areas=areas,
            fy=np.full(len(points), self.materials.fy, dtype=float),
            sides=np.minimum(np.sqrt(areas), 2 * cover),
        )

    @property
    def origin(self) -> tuple[float, float]:
        """The point about which moments are taken."""
        return self.gross.centroid if self.about is None else self.about

    @property
    def origin_offset(self) -> complex:
        return complex(*self.origin) - complex(*self.gross.centroid)

    @property
    def steel_area(self) -> float:
        return float(self.bars.areas.sum())

    @cached_property
    def squash(self) -> tuple[float, complex]:
        """The load at uniform ultimate strain, and its point of action from the gross centroid."""
        materials, bars = self.materials, self.bars
        net = bars.areas * (np.minimum(bars.fy, materials.Es * materials.ultimate_strain) - materials.block_stress)
        load = materials.block_stress * self.gross.area + float(net.sum())
        return load, complex(net @ bars.positions) / load

    @cached_property
    def tension(self) -> tuple[float, complex]:
        """The load that yields every bar in tension, and its point of action from the gross centroid."""
        forces = -self.bars.areas * self.bars.fy
        load = float(forces.sum())
        return load, complex(forces @ self.bars.positions) / load

    @property
    def squash_load(self) -> float:
        return self.squash[0]

    @property
    def tension_load(self) -> float:
        """Negative."""
        return self.tension[0]

    def extreme_fibre(self, direction: float) -> float:
        """From the gross centroid to the farthest concrete in a direction."""
        return float((self.edges[0] * np.exp(-1j * direction)).real.max())


def _require_positive(name: str, value: float | Floats) -> None:
    if not np.all(np.isfinite(value) & (np.asarray(value) > 0)):
        raise ValueError(f"{name} must be positive and finite")
