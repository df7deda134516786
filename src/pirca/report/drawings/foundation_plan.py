"""The foundation in plan, with its schedules and the summary of the soil's conditions."""

from itertools import pairwise

import shapely

from pirca.analysis.results import StoreyResult
from pirca.bars import written
from pirca.codes import e050
from pirca.design.foundation.results import FoundationDesign, Raft, Rectangle
from pirca.design.results import Design
from pirca.language import Language, Text, _, joined
from pirca.model.geometry import Axis, Strip
from pirca.model.members import Point
from pirca.report.drawings.grid import EXACT, Grid
from pirca.report.drawings.members import (
    Marks,
    draw_supports,
    label_supports,
    merged,
    section_text,
    solids_of,
)
from pirca.report.drawings.non_bearing import draw_non_bearing, footing_strip, non_bearing_strip
from pirca.report.drawings.placer import Placer
from pirca.report.drawings.setting_out import CLEAR, SettingOut
from pirca.report.drawings.slab_steel import typical_bar
from pirca.report.drawings.tables import Words, table_views
from pirca.report.drawings.view import NORMAL, Layer, View
from pirca.report.foundation.chapter import KINDS
from pirca.units import KGF_CM2, KGF_M3, M


def foundation_views(design: Design, grid: Grid, language: Language) -> list[View]:
    foundation = design.foundation
    views = [_plan(design, grid, language), *_soil(design, language)]
    return views + _footings(foundation, language) + _beams(foundation, language)


def _plan(design: Design, grid: Grid, language: Language) -> View:
    foundation, storey = design.foundation, design.analysis.storeys[0]
    raft, lot, solids = foundation.raft, design.analysis.building.foundation.lot, solids_of(storey)
    bases = [raft.shape] if raft else [footing.shape for footing in foundation.footings]
    walls = [wall for wall in design.out_of_plane.non_bearing if wall.scheme.footing]
    known = [footing_strip(wall, lot) for wall in walls]
    strips = [strip or non_bearing_strip(wall) for wall, strip in zip(walls, known, strict=True)]
    title = _("Foundation plan") if bases else _("Walls and columns at the base (foundation not designed)")
    outline = [shapely.Polygon(lot)] if lot else []
    view = grid.view(title.render(language), [*solids, *bases, *outline, *(strip.polygon for strip in strips)])
    ground, covered = shapely.union_all(bases), merged(solids)
    rectangles = [(footing.name, own) for footing in foundation.footings for own in footing.rectangles]
    # Overlapping rectangles of one thickness and make are cast as one.
    pours: dict[object, list[shapely.Geometry]] = {}
    for _name, own in rectangles:
        pours.setdefault((own.spec.thickness, own.spec.cyclopean), []).append(own.shape)
    for shape in [raft.shape] if raft else map(shapely.union_all, pours.values()):
        view.shape(shape, Layer.FOOTINGS)
    beams = merged([beam.strip.polygon for beam in foundation.beams])
    view.shape(shapely.difference(beams, covered, grid_size=1e-4), Layer.BEAMS)
    view.shape(shapely.difference(merged([strip.polygon for strip in known if strip]), ground), Layer.HIDDEN)
    out = SettingOut(view, grid)
    for wall in walls:
        draw_non_bearing(view, wall)
        out.partition(non_bearing_strip(wall))
    for shape in outline:
        view.shape(shape, Layer.AXES)
    draw_supports(view, storey)
    out.supports(storey)
    for beam in foundation.beams:
        out.line(*beam.strip.ends)
    for shape in [raft.shape, *outline] if raft else outline:
        out.lines(shapely.boundary(shape), shapely.Polygon())
    sites = {column.name: column.footprint.centre for column in storey.columns}
    for _name, own in rectangles:
        if own.spec.length:
            _dimension_pad(view, own.strip, [sites[name] for name in own.members if name in sites])
        else:
            _dimension_strip(view, own, storey)
    bars = _raft_bars(view, raft, shapely.union(beams, covered), language) if raft else []
    placer = Placer(view, solids)
    label_supports(placer, storey, Marks.of(design, storey), bond_beams=False)
    for name, own in rectangles:
        if own.spec.length:
            placer.around(
                own.shape,
                f"{name} ({', '.join(own.members)})\nh={M.number(own.spec.thickness or 0)}",
                NORMAL,
                bold=True,
            )
        else:
            placer.along(own.strip, f"{name}: B={M.number(own.strip.width)}", bold=True)
    for beam in foundation.beams:
        placer.along(beam.strip, f"{beam.name} ({section_text(beam.strip.width, beam.depth)})")
    for wall, strip, placed in zip(walls, strips, known, strict=True):
        base = wall.scheme.footing
        assert base
        words: list[Text | str] = [
            f"{wall.stretch.subject.member}: B={M.number(base.width)}, Df={M.number(base.depth)}"
        ]
        if base.eccentric:
            words.append(
                _("flush with the outer face") if placed else _("flush with one face: the engineer sets which")
            )
        placer.along(strip, joined(words).render(language))
    for bar, text in bars:
        placer.along(bar, text, NORMAL)
    if raft:
        text = _("Raft, h={thickness}", thickness=M.number(raft.thickness)).render(language)
        placer.inside(raft.shape, text, 2.8, bold=True)
    for shape in outline:
        placer.along(_edge(shape), _("Lot line").render(language))
    return view


def _edge(shape: shapely.Polygon) -> Strip:
    start, end = shapely.get_coordinates(shape)[:2].tolist()
    axis = Axis.through(start, end)
    return Strip(axis, (0.0, axis.station(end)), 0.0)


def _dimension_strip(view: View, own: Rectangle, storey: StoreyResult) -> None:
    """Across it, from its wall's axis, if the lot line has moved it off centre or cut it."""
    across = Axis(own.strip.axis.point(own.strip.extent[0] + 0.35 * own.strip.length), own.strip.axis.normal)
    low, high = across.shadow(shapely.get_coordinates(own.shape).tolist())
    piers = [pier for pier in storey.layout.piers if {pier.name, pier.placed.wall.name} & set(own.members)]
    for wall in [across.station(pier.footprint.centre) for pier in piers[:1]]:
        if abs(wall - (low + high) / 2) > EXACT:
            for first, second in pairwise((low, wall, high)):
                view.dimension(across.point(first), across.point(second), 0, clear=CLEAR)


def _dimension_pad(view: View, strip: Strip, columns: list[Point]) -> None:
    """Its two sides, each broken at the centres of its columns unless one stands in the middle."""
    a, b, c, _d = strip.corners
    for start, end in ((a, b), (b, c)):
        side = Axis.through(start, end)
        length = side.station(end)
        stations = sorted({round(side.station(column), 3) for column in columns})
        if len(stations) == 1 and abs(stations[0] - length / 2) < 0.005:
            stations = []
        for first, second in pairwise([0.0, *stations, length]):
            view.dimension(side.point(first), side.point(second), -5.5)


def _raft_bars(view: View, raft: Raft, ribs: shapely.Geometry, language: Language) -> list[tuple[Strip, str]]:
    """One bar of each mat."""
    frame, steel, bars = Axis.at_angle((raft.shape.centroid.x, raft.shape.centroid.y), raft.angle), raft.steel, []
    ways = (frame, steel.bottom, steel.top), (Axis(frame.origin, frame.normal), steel.bottom_across, steel.top_across)
    for along, bottom, top in ways:
        bar = typical_bar(raft.shape, along, ribs)
        view.line(*bar.ends, Layer.BARS)
        text = _("bottom {bars}", bars=str(bottom))
        if top:
            text = _("{bottom}; top {bars}", bottom=text, bars=str(top))
        bars.append((bar, text.render(language)))
    return bars


def _soil(design: Design, language: Language) -> list[View]:
    foundation, site = design.foundation, design.analysis.building.site
    given = design.analysis.building.foundation
    rows: list[tuple[Words, Words]] = []
    if foundation.concrete and site.bearing:
        rows += [
            (_("Type of foundation"), _("Ribbed raft") if foundation.raft else _("Footings")),
            (_("Founding depth"), f"Df = {M.show(foundation.depth)}"),
            (_("Allowable pressure"), KGF_CM2.show(site.bearing)),
            (_("Allowable pressure with the earthquake"), KGF_CM2.show(e050.seismic_allowable(site.bearing))),
            (_("Friction assumed under the base"), f"μ = {given.friction:.2f}"),
            (_("Unit weight assumed for the soil"), KGF_M3.show(given.soil_weight)),
        ]
    else:
        rows.append((_("Type of foundation"), _("Not designed: see the calculation report")))
    rows.append((_("Soil profile"), design.analysis.hazard.soil))
    pending = [
        _("Bearing stratum"),
        _("Safety factor against shear failure"),
        _("Greatest differential settlement"),
        _("Water table"),
        _("Chemical attack by the soil"),
        _("Author of the soil study"),
    ]
    if foundation.raft:  # E.060 21.10.3
        pending += [
            _("Fill: material and least density"),
            _("Fill: depth and thickness"),
            _("Fill: allowable pressure"),
        ]
    rows += [(label, _("(copy from the soil study)")) for label in pending]
    return table_views(_("Summary of foundation conditions (E.050)"), rows, (70, 60), language, False, "left")


def _mats(own: Rectangle) -> tuple[Words, ...]:
    if (steel := own.spec.steel) is None:
        return None, None, None, None
    return tuple(
        str(bars) if bars else None for bars in (steel.bottom, steel.bottom_across, steel.top, steel.top_across)
    )


def _footings(foundation: FoundationDesign, language: Language) -> list[View]:
    """Rectangles that are alike share a row."""
    alike: dict[tuple[Words, ...], tuple[list[str], list[str]]] = {}
    for footing in foundation.footings:
        for own in footing.rectangles:
            length, extension = (M.number(own.strip.length), None) if own.spec.length else (None, own.spec.extension)
            sizes = M.number(own.strip.width), length, M.number(own.spec.thickness or 0)
            make = _("Cyclopean") if own.spec.cyclopean else _("Reinforced concrete")
            row = (make, *sizes, None if extension is None else M.number(extension), *_mats(own))
            names, members = alike.setdefault(row, ([], []))
            names.append(footing.name)
            members += own.members
    head = _("Footing"), _("Under"), _("Material"), "B (m)", "L (m)", "h (m)", _("Past the wall's ends (m)")
    bars = _("Bottom, along"), _("Bottom, across"), _("Top, along"), _("Top, across")
    rows = [(", ".join(dict.fromkeys(names)), ", ".join(under), *row) for row, (names, under) in alike.items()]
    widths = 24, 48, 28, 13, 13, 13, 24, 28, 28, 28, 28
    return table_views(_("Schedule of footings"), [(*head, *bars), *rows], widths, language)


def _beams(foundation: FoundationDesign, language: Language) -> list[View]:
    alike: dict[tuple[Words, ...], list[str]] = {}
    for beam in foundation.beams:
        steel = beam.steel
        ties = str(steel.ties) if steel.legs == 2 else _("{ties} ({legs} legs)", ties=steel.ties, legs=steel.legs)
        row = KINDS[beam.kind], section_text(beam.strip.width, beam.depth), written(steel.top), written(steel.bottom)
        alike.setdefault((*row, ties), []).append(beam.name)
    head = _("Beams"), _("Type"), _("Section (cm)"), _("Top bars"), _("Bottom bars"), _("Stirrups")
    rows = [(", ".join(names), *row) for row, names in alike.items()]
    title = _("Schedule of ribs") if foundation.raft else _("Schedule of foundation beams")
    return table_views(title, [head, *rows], (48, 30, 20, 30, 30, 50), language)
