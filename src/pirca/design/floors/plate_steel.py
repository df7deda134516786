"""The bars of two-way slabs: a bottom mesh, top bars over the supports, and extra bars where those fall short."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from pirca.bars import D8, Bar, Spaced
from pirca.codes.e060.materials import development_length
from pirca.codes.e060.slabs import CORNER_REACH
from pirca.design.floors.raster import CELL, Raster, lengthwise
from pirca.design.floors.section import MESHES, SlabSection, choices
from pirca.fem import Floats
from pirca.fem.arrays import Bools
from pirca.model.geometry import Interval

USUAL_SHARE = 85  # per cent of the slab, or of a support's length, that its basic bars serve with no extras
# Past this many patches of extra top bars, and one in so many m², a top mesh is simpler to build.
FEW_EXTRAS, AREA_FOR_AN_EXTRA = 16, 8.0
JOINED_WITHIN = 3  # cells: places that need extra bars and lie closer than twice this share them


@dataclass(frozen=True)
class Patch:
    """Bars along one `way`, in a rectangle of the raster's frame. Where that passes the slab's edge they end
    there in a hook. An `extra` patch adds to the bars under it."""

    top: bool
    way: int
    bars: Spaced
    along: Interval
    across: Interval
    extra: bool = False


@dataclass(frozen=True, eq=False)
class PlateSteel:
    """Of the `cells` that share a section. `areas` are developed ones, by face and way; `depths` go by face."""

    section: SlabSection
    cells: Bools
    bottom: Spaced
    top: Spaced | None
    patches: tuple[Patch, ...]
    areas: Floats
    depths: tuple[float, float]


def plate_steel(raster: Raster, section: SlabSection, cells: Bools, moments: Floats) -> PlateSteel:
    if section.steel:
        return _given(raster, section, cells)
    steel = _settled(raster, section, cells, moments, meshed=False)
    extras = sum(patch.top and patch.extra for patch in steel.patches)
    if extras > max(FEW_EXTRAS, cells.sum() * CELL**2 / AREA_FOR_AN_EXTRA):
        return _settled(raster, section, cells, moments, meshed=True)
    return steel


def _settled(raster: Raster, section: SlabSection, cells: Bools, moments: Floats, *, meshed: bool) -> PlateSteel:
    """The effective depths depend on the thickest bar of each face, and the bars on those depths."""
    bars = D8, D8
    while True:
        steel = _chosen(raster, section, cells, moments, bars, meshed=meshed)
        bottom = max(bars[0], steel.bottom.bar, *(patch.bars.bar for patch in steel.patches if not patch.top))
        top = max([bars[1], *(own.bar for own in (steel.top, *(p.bars for p in steel.patches if p.top)) if own)])
        if (bottom, top) == bars:
            return steel
        bars = bottom, top


def _given(raster: Raster, section: SlabSection, cells: Bools) -> PlateSteel:
    assert section.steel
    bottom, top, length = section.steel.bottom, section.steel.top, section.steel.top_length
    assert isinstance(bottom, Spaced)
    areas = np.zeros((2, 2, *cells.shape))
    areas[0] = bottom.area_per_length
    if not isinstance(top, Spaced):
        return PlateSteel(section, cells, bottom, None, (), areas, (section.depth(bottom.bar),) * 2)
    depths = section.depth(bottom.bar), section.depth(top.bar)
    if length is None:
        areas[1] = top.area_per_length
        return PlateSteel(section, cells, bottom, top, (), areas, depths)
    patches, overhang = [], np.any(raster.cantilevers, axis=0) & cells
    for way, spans in enumerate(raster.spans):
        own = [Patch(True, way, top, *box) for box, _faces in _over_supports(raster, cells, way, length)]
        # The rectangle round a skew support holds more than its bars reach.
        reached = ndimage.distance_transform_edt(~spans.crossing) * CELL - CELL
        areas[1, way] = np.minimum(_areas(raster, section, own), _developed(section, top, length - reached))
        areas[1, way][overhang] = top.area_per_length
        patches += own + [Patch(True, way, top, *_box(where, way, 0.0)) for where in _groups(overhang, 0)]
    return PlateSteel(section, cells, bottom, None, tuple(patches), areas, depths)


def _chosen(
    raster: Raster, section: SlabSection, cells: Bools, moments: Floats, bars: tuple[Bar, Bar], *, meshed: bool
) -> PlateSteel:
    """A `meshed` slab has a top mesh in place of the bars over its supports."""
    depths = section.depth(bars[0]), section.depth(bars[1])
    required = np.array([_required(section, moments[face] * cells, depths[face]) for face in (0, 1)])
    bottom = _lightest(section, False, _usual(required[0].max(axis=0)[cells]), depths[0])
    areas, patches = np.zeros(required.shape), []
    top = _lightest(section, True, _usual(required[1].max(axis=0)[cells]), depths[1]) if meshed else None
    areas[0] = bottom.area_per_length
    for way in (0, 1):
        reach = development_length(bars[1].diameter, section.fy, section.concrete.fc, top=False)
        own = [
            Patch(True, way, _lightest(section, True, _usual(required[1, way][faces]), depths[1]), *box)
            for box, faces in (() if meshed else _over_supports(raster, cells, way, reach, CORNER_REACH))
        ]
        areas[1, way] = top.area_per_length if top else _areas(raster, section, own)
        patches += own
        for face in (0, 1):
            greatest, has = section.greatest_steel(depths[face], bool(face)), areas[face, way]
            for where in _groups(required[face, way] > has, JOINED_WITHIN):
                short = (required[face, way] - has) * where
                if short.max() > 0 and (patch := _extra(raster, section, bool(face), way, short, has, greatest)):
                    has += _areas(raster, section, [patch])
                    patches.append(patch)
    return PlateSteel(section, cells, bottom, top, tuple(patches), areas, depths)


def _required(section: SlabSection, moments: Floats, d: float) -> Floats:
    """Between points of the section's curve, which errs on the safe side. No more than its greatest steel."""
    areas = np.linspace(0, section.greatest_steel(d, False), 40)
    return np.interp(moments, [section.strength(area, d, False) for area in areas.tolist()], areas)


def _usual(required: Floats) -> float:
    """A peak that is little more than the rest does not deserve bars of its own."""
    usual, peak = np.percentile(required, (USUAL_SHARE, 100)) if required.size else (0.0, 0.0)
    return float(peak if peak <= 1.25 * usual else usual)


def _meshes(section: SlabSection, top: bool) -> list[Spaced]:
    return [layer for (layer,) in choices(section, top) if isinstance(layer, Spaced)]


def _lightest(section: SlabSection, top: bool, area: float, d: float) -> Spaced:
    meshes = _meshes(section, top)
    meshes = [mesh for mesh in meshes if mesh.area_per_length <= section.greatest_steel(d, top)] or meshes[:1]
    return next((mesh for mesh in meshes if mesh.area_per_length >= area), meshes[-1])


def _groups(mask: Bools, joined_within: int) -> Iterator[Bools]:
    square = np.ones((3, 3), bool)
    labels, count = ndimage.label(
        ndimage.binary_dilation(mask, square, joined_within) if joined_within else mask, square
    )
    return (mask & (labels == number) for number in range(1, count + 1))


def _box(where: Bools, way: int, anchorage: float) -> tuple[Interval, Interval]:
    along, across = np.nonzero(lengthwise(where, way))
    margin = math.ceil(anchorage / CELL - 1e-6)
    return _stations(along.min() - margin, along.max() + margin), _stations(across.min(), across.max())


def _stations(first: int, last: int) -> Interval:
    return round(float(first * CELL), 6), round(float((last + 1) * CELL), 6)


def _over_supports(
    raster: Raster, cells: Bools, way: int, reach: float, share_of_span: float = 0.0
) -> Iterator[tuple[tuple[Interval, Interval], Bools]]:
    """A rectangle over each line of supports, and the cells at its faces. In design, a cantilever is covered."""
    spans = raster.spans[way]
    for support in _groups(spans.crossing, 0):
        sides = [np.roll(support, step, axis=way) & (raster.deck >= 0) & ~support for step in (-1, 1)]
        if not (faces := (sides[0] | sides[1]) & cells).any():
            continue
        shares = np.where(raster.cantilevers[way], 1.0, share_of_span) * bool(share_of_span)
        before, after = (
            reach + float(np.median((shares * spans.length)[side])) if side.any() else reach for side in sides
        )
        if share_of_span:
            before, after = (math.ceil(length / CELL - 1e-6) * CELL for length in (before, after))
        along, across = _box(support, way, 0.0)
        if across[1] - across[0] < 2.5 * (along[1] - along[0]) < 3:  # a column: its bars spread both ways alike
            across = across[0] - max(before, after), across[1] + max(before, after)
        yield ((along[0] - before, along[1] + after), across), faces


def _extra(
    raster: Raster, section: SlabSection, top: bool, way: int, short: Floats, areas: Floats, greatest: float
) -> Patch | None:
    """The lightest that makes up what is `short`; or else the heaviest that keeps the section ductile."""
    where = short > 0
    meshes = MESHES if areas[where].all() else _meshes(section, top)
    enough = next((index for index, mesh in enumerate(meshes) if mesh.area_per_length >= short.max()), len(meshes) - 1)
    for bars in meshes[enough::-1]:
        along, (left, right) = _box(where, way, max(_anchorage(section, bars)))
        patch = Patch(top, way, bars, along, (left - CELL, right + CELL), extra=True)
        if (areas + _areas(raster, section, [patch])).max() <= greatest:
            return patch
    return None


def _anchorage(section: SlabSection, bars: Spaced) -> tuple[float, float]:
    """How far a bar must pass the place where it is needed (12.10.3), and its development length."""
    d, diameter = section.depth(bars.bar), bars.bar.diameter
    return max(d, 12 * diameter), development_length(diameter, section.fy, section.concrete.fc, top=d >= 0.30)


def _developed(section: SlabSection, bars: Spaced, run: Floats) -> Floats:
    passing, ld = _anchorage(section, bars)
    return np.asarray(bars.area_per_length * np.clip(run / ld, 0, 1) * (run >= passing))


def _areas(raster: Raster, section: SlabSection, patches: list[Patch]) -> Floats:
    """Where two of these overlap, only the heavier counts."""
    areas = np.zeros(raster.deck.shape)
    for patch in patches:
        along, across = (lengthwise(raster.local[..., way], patch.way) for way in (patch.way, 1 - patch.way))
        run = np.minimum(along[:, 0] - patch.along[0], patch.along[1] - along[:, 0])
        inside = (patch.across[0] < across[0]) & (across[0] < patch.across[1])
        view = lengthwise(areas, patch.way)
        view[:, inside] = np.maximum(view[:, inside], _developed(section, patch.bars, run)[:, None])
    return areas
