"""The plan of each distinct floor, with the walls and columns that carry it."""

from collections.abc import Sequence
from dataclasses import dataclass

import shapely

from pirca.analysis.results import StoreyResult
from pirca.design.floors.results import FloorDesign, JoistBand, Plate
from pirca.design.floors.section import RIB
from pirca.design.out_of_plane.results import NonBearingWall
from pirca.design.results import Design
from pirca.language import Language, Text, _, joined
from pirca.model.building import Slab
from pirca.model.geometry import Axis, Strip, polygons_of
from pirca.model.stairs import Stair
from pirca.report.chapters.data import SLABS
from pirca.report.drawings import members, slab_steel
from pirca.report.drawings.grid import Grid
from pirca.report.drawings.members import Marks, merged, section_text
from pirca.report.drawings.non_bearing import draw_non_bearing, non_bearing_label, non_bearing_strip, solid_zones
from pirca.report.drawings.placer import Placer
from pirca.report.drawings.setting_out import SettingOut
from pirca.report.drawings.tables import Words, table_views
from pirca.report.drawings.view import NORMAL, Layer, View
from pirca.report.figures.plan_base import infill_openings, infill_strip, opening_strips
from pirca.units import KGF, KGF_M2, KGF_PER_M, M

TANK = 3.0  # mm: the radius of its sign
SLIVER = 0.25  # half the width of the narrowest void beside a stair that is crossed
AREA_FOR_A_PATCH = 8.0  # m² of a framing plan, for a bar and its label to stand clear


@dataclass(frozen=True)
class _Level:
    """`beams` holds each designed span, between its faces, with its label."""

    storey: StoreyResult
    floor: FloorDesign | None
    marks: Marks
    beams: list[tuple[Strip, str]]
    non_bearing: list[NonBearingWall]
    solid: list[tuple[NonBearingWall, list[Strip]]]

    @classmethod
    def of(cls, design: Design, storey: StoreyResult) -> "_Level":
        floor = next((floor for floor in design.floors.floors if storey.name in floor.storeys), None)
        beams: list[tuple[Strip, str]] = []
        named: set[str] = set()
        for own in (own for line in design.beams.lines if line.storey == storey.name for own in line.spans):
            span, section = own.span, own.span.section
            text = f"{'+'.join(span.members)}: {own.mark} ({section_text(section.width, section.depth)})"
            beams.append((Strip(span.axis, (0.0, span.length), section.width), text))
            named.update(span.members)
        beams += [
            (own.footprint, f"{own.beam.name} ({section_text(own.beam.type.width, own.beam.type.depth)})")
            for own in storey.layout.beams
            if own.beam.name not in named
        ]
        walls = [
            wall
            for wall in design.out_of_plane.non_bearing
            if wall.stretch.subject.storey == storey.name and wall.stretch.kind in ("partition", "parapet", "sill")
        ]
        return cls(storey, floor, Marks.of(design, storey), beams, walls, solid_zones(design, storey.layout.index))

    @property
    def content(self) -> object:
        """Storeys share a plan only if all that it shows is the same."""
        storey, solid = self.storey, [(wall.stretch.subject.member, zones) for wall, zones in self.solid]
        walls = [(w.stretch.start, w.stretch.joint, w.column_stations, w.scheme.column) for w in self.non_bearing]
        columns = [column.footprint for column in storey.columns]
        return storey.layout.storey.plan, self.floor, self.marks, self.beams, columns, walls, solid


def framing_views(design: Design, grid: Grid, language: Language) -> list[View]:
    groups: list[list[_Level]] = []
    for level in (_Level.of(design, storey) for storey in design.analysis.storeys):
        if same := next((group for group in groups if group[0].content == level.content), None):
            same.append(level)
        else:
            groups.append([level])
    views = []
    for group in groups:
        storeys = ", ".join(level.storey.name for level in group)
        tops = ", ".join(f"+{M.number(level.storey.layout.top)}" for level in group)
        title = _("Framing over storey {storeys} (level {levels})", storeys=storeys, levels=tops)
        views.append(_plan(group[0], grid, title, language))
    for floor in design.floors.floors:
        views += _steel_plans(design, floor, grid, language)
    return views + _slabs(design, language)


def _outline(
    storey: StoreyResult, grid: Grid, title: str, stairs: Sequence[Stair] = ()
) -> tuple[View, list[shapely.Polygon]]:
    """What every plan of a floor has: its axes, edges, holes, beams and supports. With the solids among them."""
    layout, solids = storey.layout, members.solids_of(storey)
    beams = [beam.footprint.polygon for beam in layout.beams]
    openings = [strip.polygon for strip in opening_strips(layout)]
    view = grid.view(title, [*solids, *beams, *layout.slabs])
    supports, frame = merged(solids), merged([*solids, *beams, *openings])
    for shape in layout.slabs:
        view.shape(shapely.difference(shape.boundary, frame), Layer.CONCRETE)
    for hole in (shapely.Polygon(hole) for slab in layout.storey.plan.slabs for hole in slab.holes):
        for void in _beside_stairs(hole, stairs):
            a, b, c, d = shapely.get_coordinates(void.oriented_envelope)[:4]
            view.shape(shapely.MultiLineString([(a, c), (b, d)]).intersection(void).difference(frame), Layer.SLABS)
    view.shape(shapely.difference(merged(beams), supports, grid_size=1e-4), Layer.BEAMS)
    view.shape(shapely.difference(merged(openings), supports, grid_size=1e-4), Layer.HIDDEN)
    members.draw_supports(view, storey)
    return view, solids + beams + openings


def _beside_stairs(hole: shapely.Polygon, stairs: Sequence[Stair]) -> list[shapely.Polygon]:
    """What stairs leave of their well would look like slab if it were not crossed."""
    if not _holds_a_stair(hole, stairs):
        return [hole]
    taken = [own.rectangle((-own.top_landing, max(own.clear_spans)), own.offsets) for own in stairs]
    left = hole.difference(merged(list(map(shapely.Polygon, taken))))
    return list(polygons_of(left.buffer(-SLIVER, join_style="mitre").buffer(SLIVER, join_style="mitre")))


def _holds_a_stair(hole: shapely.Polygon, stairs: Sequence[Stair]) -> bool:
    return any(hole.contains(shapely.Point(stair.point(stair.runs[0] / 2))) for stair in stairs)


def _plan(level: _Level, grid: Grid, title: Text, language: Language) -> View:
    storey, floor = level.storey, level.floor
    layout, plan = storey.layout, storey.layout.storey.plan
    view, solids = _outline(storey, grid, title.render(language), plan.stairs)
    out = SettingOut(view, grid)
    out.supports(storey)
    out.floor(storey)
    for hole in (shapely.Polygon(hole) for slab in plan.slabs for hole in slab.holes):
        if not _holds_a_stair(hole, plan.stairs):
            a, b, c = shapely.get_coordinates(shapely.orient_polygons(hole.oriented_envelope))[:3].tolist()
            view.dimension(a, b, 4)
            view.dimension(b, c, 4)
    for tank in plan.tanks:
        view.circle(tank.at, TANK * view.mm, Layer.HIDDEN)
    for wall_on_floor in level.non_bearing:
        draw_non_bearing(view, wall_on_floor)
        out.partition(non_bearing_strip(wall_on_floor))
    for _wall, zones in level.solid:
        view.shape(merged([zone.polygon for zone in zones]), Layer.SLABS, "diagonal")
    for load in plan.line_loads:
        view.line(load.start, load.end, Layer.PARTITIONS)
    for spot in plan.point_loads:
        view.circle(spot.at, view.mm, Layer.PARTITIONS)
    infills = [(infill_strip(wall), wall.name) for wall in plan.infills]
    for wall in plan.infills:
        gaps = merged([strip.polygon for strip in infill_openings(wall)])
        view.shape(infill_strip(wall).polygon.difference(gaps), Layer.PARTITIONS, "diagonal")
        out.line(wall.start, wall.end)
    stairs = [(members.draw_stair(view, stair), stair) for stair in plan.stairs]
    notes, arrows = _draw_joists(out, floor.bands if floor else (), merged(solids))
    if floor and floor.plate and not _crowded(floor.plate):
        for way in (0, 1):
            notes += slab_steel.draw_patches(view, grid, floor.plate, way, merged(solids), language)
    placer = Placer(view, solids)
    for note in notes:
        placer.along(note.strip, note.text, side=note.side)
    members.label_supports(placer, storey, level.marks, bond_beams=True)
    for strip, text in level.beams:
        placer.along(strip, text)
    for arrow, mark in arrows:
        placer.along(arrow, mark, bold=True)
    for strip, name in infills:
        placer.along(strip, name)
    for wall_on_floor in level.non_bearing:
        placer.along(non_bearing_strip(wall_on_floor), joined([non_bearing_label(wall_on_floor)]).render(language))
    for shape, stair in stairs:
        placer.inside(shape, stair.name, NORMAL, bold=True)
        label = _("first riser's middle\n{place}", place=grid.address(stair.start))
        placer.around(shapely.Point(stair.start).buffer(view.mm), label.render(language))
    _label_loads(placer, level, grid, language)
    for slab, shape in zip(plan.slabs, layout.slabs, strict=True):
        placer.inside(shape, _slab_label(slab, floor, language), NORMAL)
    return view


def _label_loads(placer: Placer, level: _Level, grid: Grid, language: Language) -> None:
    """The floor is checked for each of them only where it stands."""
    plan, mm = level.storey.layout.storey.plan, placer.view.mm
    for wall, zones in level.solid:
        size = f"{M.number(zones[0].width)}×{M.number(zones[0].length)}"
        text = _("solid {size} for {name},\nwith its bars", size=size, name=wall.stretch.subject.member)
        placer.around(zones[0].polygon, text.render(language))
    for load in plan.line_loads:
        strip = Strip(Axis.through(load.start, load.end), (0.0, load.length), 0.0)
        placer.along(strip, f"{load.name}: {KGF_PER_M.show(load.dead + load.live)}")
    spots = [
        (_("Tank {name}", name=own.name).render(language), own.at, own.dead + own.water, TANK) for own in plan.tanks
    ]
    spots += [(own.name, own.at, own.dead + own.live, 1.0) for own in plan.point_loads]
    for name, at, weight, radius in spots:
        placer.around(shapely.Point(at).buffer(radius * mm), f"{name}: {KGF.show(weight)}\n{grid.address(at)}")


def _draw_joists(
    out: SettingOut, bands: Sequence[JoistBand], supports: shapely.Geometry
) -> tuple[list[slab_steel.Note], list[tuple[Strip, str]]]:
    """The widest band of each mark shows its bars, if it has room."""
    widest = {band.mark: band for band in sorted(bands, key=lambda band: round(band.line.width, 3))}
    view, notes, arrows = out.view, [], []
    for band in bands:
        if band.line.polygon.difference(supports).area < RIB * band.line.length and widest[band.mark] is not band:
            continue  # a sliver beside a wall, with no room for a joist
        slab_steel.draw_band(out, band, supports)
        aside, width = 0.0, band.line.width / view.mm
        if widest[band.mark] is band and width >= slab_steel.LEAST_BAND:
            notes += slab_steel.draw_joist(view, band, band.line.axis)
            aside = min(width / 2 - 1.5, 14) * view.mm
        arrows.append((slab_steel.span_arrow(view, band, aside), band.mark))
    return notes, arrows


def _meshes(slab: Slab, floor: FloorDesign | None) -> tuple[str | None, str | None]:
    """Bottom and top."""
    plate = floor.plate if floor else None
    for steel in plate.steels if plate else ():
        if plate and slab.name in plate.slabs_of(steel):
            return str(steel.bottom), str(steel.top) if steel.top else None
    return None, None


def _slab_label(slab: Slab, floor: FloorDesign | None, language: Language) -> str:
    kind, (bottom, top) = slab.type, _meshes(slab, floor)
    lines: list[Text | str] = [joined([slab.name, SLABS[kind.system]], ": ")]
    if kind.thickness:
        lines.append(f"h={M.number(kind.thickness)}")
    if bottom:
        lines.append(_("bottom mesh {bars}", bars=bottom))
    if top:
        lines.append(_("top mesh {bars}", bars=top))
    if bottom and floor and floor.plate and _crowded(floor.plate):
        lines.append(_("more bars on the slab's own plans"))
    return joined(lines, "\n").render(language)


def _crowded(plate: Plate) -> bool:
    return sum(len(steel.patches) for steel in plate.steels) * AREA_FOR_A_PATCH > plate.raster.shape.area


def _steel_plans(design: Design, floor: FloorDesign, grid: Grid, language: Language) -> list[View]:
    """Of two-way slabs whose bars would crowd the framing plan, one for each way."""
    if floor.plate is None or not _crowded(floor.plate):
        return []
    views, storeys = [], ", ".join(floor.storeys)
    for way in sorted({patch.way for steel in floor.plate.steels for patch in steel.patches}):
        along = floor.plate.raster.frame.normal if way else floor.plate.raster.frame.direction
        axis = "X" if abs(along[0]) > abs(along[1]) else "Y"
        title = _("Slab over storey {storeys}: bars along {axis}, besides the mesh", storeys=storeys, axis=axis)
        view, solids = _outline(design.analysis.storeys[floor.layout.index], grid, title.render(language))
        notes = slab_steel.draw_patches(view, grid, floor.plate, way, merged(solids), language)
        placer = Placer(view, solids)
        for note in notes:
            placer.along(note.strip, note.text)
        views.append(view)
    return views


def _slabs(design: Design, language: Language) -> list[View]:
    alike: dict[tuple[Words, ...], dict[str, list[str]]] = {}
    for storey in design.analysis.building.storeys:
        floor = next((floor for floor in design.floors.floors if storey.name in floor.storeys), None)
        for slab in storey.plan.slabs:
            kind, across = slab.type, floor.cross_bars.get(slab.name) if floor else None
            sizes = M.number(kind.thickness) if kind.thickness else None, KGF_M2.number(kind.live)
            row = SLABS[kind.system], *sizes, str(across) if across else None, *_meshes(slab, floor)
            alike.setdefault(row, {}).setdefault(storey.name, []).append(slab.name)
    rows = [
        (", ".join(storey for storey, own in storeys.items() if tuple(own) == names), ", ".join(names), *row)
        for row, storeys in alike.items()
        for names in dict.fromkeys(map(tuple, storeys.values()))
    ]
    head = _("Storey"), _("Slabs"), _("System"), "h (m)", _("Live load (kgf/m²)"), _("Shrinkage steel")
    widths = 20, 30, 28, 13, 22, 28, 28, 28
    return table_views(_("Schedule of slabs"), [(*head, _("Bottom mesh"), _("Top mesh")), *rows], widths, language)
