"""A pier's sizes and the arrangement of its bars."""

from collections.abc import Iterator
from dataclasses import replace

from pirca.checks import Check, Rule, Subject, worst
from pirca.codes.e060 import materials
from pirca.codes.e060 import wall_detailing as e060
from pirca.design.ductility import detailing
from pirca.design.walls.demands import ratio
from pirca.design.walls.ends import column_sides, confined_lengths, jamb_steel, local_ratio, tie_limits, tied_ends
from pirca.design.walls.flanges import clear_height, is_column_like
from pirca.design.walls.placing import INSET, end_length, end_pitch, rows_of, web_ratios
from pirca.design.walls.results import Laps
from pirca.design.walls.sizing import State
from pirca.design.walls.webs import fc_of, is_limited
from pirca.language import Text, _
from pirca.model.layout import Pier
from pirca.units import CM, CM2, COUNT, KGF_CM2, MM, SMALL_RATIO, M, Unit


def _rule(name: str, clause: str, title: Text, unit: Unit) -> Rule:
    return Rule(f"e060.walls_{name}", f"E.060 {clause}", title, unit, "detailing")


THICKNESS = _rule("thickness", "21.9.3.2", _("Thickness of the concrete wall"), CM)
CONCRETE = _rule("concrete", "21.3.2, 21.10.1", _("Strength of the wall's concrete"), KGF_CM2)
HORIZONTAL = _rule("horizontal_steel", "11.10.7, 11.10.10", _("Least horizontal steel of the web"), SMALL_RATIO)
VERTICAL = _rule("vertical_steel", "11.10.10, 21.9.5.2", _("Least vertical steel of the web"), SMALL_RATIO)
UNTIED_WEB = _rule("untied_web", "21.9.4.4", _("Most vertical steel in a web without ties"), SMALL_RATIO)
SPACING = _rule("spacing", "11.10.7, 21.9.4.4", _("Spacing of the wall's bars"), CM)
CURTAINS = _rule("curtains", "21.9.4.3", _("Curtains of web bars"), COUNT)
BOUNDARY = _rule("boundary_length", "21.9.7.4-21.9.7.6", _("Confined length of the wall's end"), M)
TIED_THICKNESS = _rule("boundary_thickness", "21.9.7.2", _("Thickness of a tied end"), CM)
TIE_SPACING = _rule("tie_spacing", "21.9.7.6, 21.9.7.7", _("Spacing of the ties of the wall's end"), CM)
TIE_SIZE = _rule("tie_size", "7.10.5.1", _("Size of the ties of the wall's end"), MM)
LEGS = _rule("tie_legs", "21.9.7.6", _("Distance between the legs of the ties of the wall's end"), CM)
END_RATIO = _rule("end_ratio", "21.10.2.8, 10.9.1", _("Local ratio of the end bars"), SMALL_RATIO)
SHORT_PIER = _rule("short_pier", "10.9.1, 21.4.5", _("Least steel of a pier that is a column"), CM2)
OPENING = _rule("opening_bars", "14.10.3", _("Vertical bars beside an opening"), CM2)
LAP = _rule("lap", "12.15, 21.10.2.11", _("Lap of the wall's vertical bars"), M)
MESH = Rule("e060.walls_mesh", "E.060 21.10.2.2", _("Use of welded mesh"))
FIT = Rule("e060.walls_bars_fit", "E.060 7.6, 7.7", _("Room for the wall's bars"))
COLUMN_TIES = _rule("column_ties", "21.9.7.6", _("Ties of a column in the wall's confined end"), CM)


def detailing_checks(state: State, pier: Pier, laps: Laps, subject: Subject) -> Iterator[Check]:
    thickness, concrete = _sizes(state, pier, subject)
    yield from (thickness, concrete)
    for check in _bars(state, pier, laps, subject):
        if pier.type.steel or check.status != "fail" or check.rule in (TIED_THICKNESS, LAP):
            yield check
        elif thickness.status == "pass":  # else the wall has no room for these bars, and that check says so
            yield replace(check, note=_("No bars that fit meet this: thicken or lengthen the wall."))
    if ties := list(_given_column_ties(state, pier, subject)):
        yield worst(ties)


def _bars(state: State, pier: Pier, laps: Laps, subject: Subject) -> Iterator[Check]:
    yield from _web(state, pier, subject)
    yield from _ends(state, pier, subject)
    if jambs := list(jamb_steel(state.bending, pier)):
        remedy = _("Put two 5/8 in bars, or their area, at the jamb; or lengthen or thicken the pier.")
        yield OPENING.compare(subject, *max(jambs, key=ratio), remedy)
    longest = max(laps.vertical, laps.end_bars or 0.0)
    remedy = _("Use thinner bars or stronger concrete.") if pier.type.steel else _("Use stronger concrete.")
    yield LAP.compare(subject, longest, state.bending.web.layout.height, remedy)


def _sizes(state: State, pier: Pier, subject: Subject) -> Iterator[Check]:
    web, fc = state.bending.web, fc_of(pier)
    slight = web.exempt or is_limited(pier)
    least = e060.least_thickness(
        clear_height(pier, web.layout), e060.THIN_THICKNESS if slight else e060.STRUCTURAL_THICKNESS
    )
    remedy = _("Make the wall at least {size} thick.", size=CM.show(least))
    if web.in_masonry and not slight:
        remedy = _('{remedy} Or design it by 21.10 (system = "limited-ductility").', remedy=remedy)
    yield THICKNESS.compare(subject, least, pier.type.thickness, remedy)
    weakest, strongest = materials.LEAST_FC if slight else materials.SEISMIC_FC[0], materials.SEISMIC_FC[1]
    remedy = _("Specify an f'c from {low} to {high}.", low=KGF_CM2.show(weakest), high=KGF_CM2.show(strongest))
    yield CONCRETE.compare(subject, *((fc, strongest) if fc > strongest and not web.exempt else (weakest, fc)), remedy)


def _web(state: State, pier: Pier, subject: Subject) -> Iterator[Check]:
    own, web, shear = state.bending, state.bending.web, state.shear.piers[pier]
    steel, t = own.bars.steel[pier], pier.type.thickness
    assert steel.vertical and steel.horizontal
    rho_v, rho_h = web_ratios(pier, steel)
    closer = _("Use thicker or closer web bars.")
    yield HORIZONTAL.compare(subject, shear.least_rho_h, rho_h, closer)
    # End bars take the place of web bars, so the least steel and the spacing hold for them too.
    zones = own.bars.cages[pier].zones
    at_ends = local_ratio(own, pier) if zones else rho_v
    remedy = closer if rho_v <= at_ends else _("Add end bars, or spread them over a shorter length.")
    yield VERTICAL.compare(subject, shear.least_rho_v, min(rho_v, at_ends), remedy)
    yield UNTIED_WEB.compare(subject, rho_v, e060.UNTIED_RATIO, _("Thicken the wall, or move steel to its ends."))
    pitches = [end_pitch(steel, zone.length) for zone in zones]
    widest, limit = max(steel.vertical.spacing, steel.horizontal.spacing, *pitches), e060.largest_spacing(t)
    yield SPACING.compare(subject, widest, limit, _("Space the bars at no more than {size}.", size=CM.show(limit)))

    two = t > e060.TWO_CURTAIN_THICKNESS + (1e-9 if web.exempt else -1e-9)
    if not (web.exempt or is_limited(pier)):
        two |= e060.shear_needs_two_curtains(state.shear.Vu, fc_of(pier), t * web.length)
    yield CURTAINS.compare(subject, 1 + two, steel.curtains, _("Use two curtains."))
    if steel.mesh:
        building = state.shear.analysis.building
        allowed = is_limited(pier) and e060.mesh_allowed(len(building.storeys), web.layout.base, building.height)
        remedy = _(
            "Use ductile bars: mesh is for limited-ductility walls, and not for the lower third of a building of "
            "more than three storeys."
        )
        yield MESH.require(subject, allowed or web.exempt, remedy)

    spaced = [(bars.bar.diameter, bars.spacing, steel.curtains) for bars in (steel.vertical, steel.horizontal)]
    spaced += [(group.bar.diameter, pitch, rows_of(steel)) for group in steel.end_bars for pitch in pitches]
    fits = all(
        e060.least_pitch(db) <= pitch + 1e-9 and (rows == 1 or db + 0.025 <= t - 2 * INSET + 1e-9)
        for db, pitch, rows in spaced
    )
    yield FIT.require(
        subject, fits, _("The bars are too close to cast: use fewer or thinner ones, or thicken the wall.")
    )


def _ends(state: State, pier: Pier, subject: Subject) -> Iterator[Check]:
    own, web = state.bending, state.bending.web
    steel, t = own.bars.steel[pier], pier.type.thickness
    tied = end_length(web, pier, steel) if steel.end_ties else 0.0
    limits = tie_limits(own, state.boundaries, pier)
    ends, lengths = tied_ends(web, state.boundaries, pier), confined_lengths(web, state.boundaries, pier)
    column = is_column_like(web, own.shape)
    if column:
        lengths = [pier.length / 2]
        yield _short_pier(state, subject)
    if lengths:
        flanges = [flange for b in ends for flange in b.flanges]
        thinnest = min([t, *(flange.type.thickness for flange in flanges)])
        if column:
            remedy = _("It is a column: make it 15 cm thick, or at least four times as long as it is thick.")
        else:
            remedy = _("Its end must be confined: make it and its flange 15 cm thick, or add walls to relieve it.")
        yield TIED_THICKNESS.compare(subject, e060.CONFINED_THICKNESS, thinnest, remedy)
        if t >= e060.CONFINED_THICKNESS - 1e-9:
            remedy = _("Tie the end bars over at least {length}.", length=M.show(max(lengths)))
            yield BOUNDARY.compare(subject, max(lengths), tied, remedy)
    can_tie = steel.end_ties is not None and t >= e060.CONFINED_THICKNESS - 1e-9
    if own.bars.cages[pier].zones:
        remedy = _("Spread the end bars over a greater length, or tie them in a wall at least 15 cm thick.")
        yield END_RATIO.compare(
            subject, local_ratio(own, pier), e060.COLUMN_RATIO[1] if can_tie else e060.UNTIED_RATIO, remedy
        )
    if limits and (can_tie or not (lengths or is_limited(pier) or web.exempt)):
        remedy = _("Tie the end bars with {bar} at {size} or less.", bar=limits.bar.name, size=CM.show(limits.spacing))
        ties = steel.end_ties
        yield TIE_SPACING.compare(subject, ties.spacing if ties else web.layout.height, limits.spacing, remedy)
        yield TIE_SIZE.compare(subject, limits.bar.diameter, ties.bar.diameter if ties else 0.0, remedy)
        pitches = [end_pitch(steel, zone.length) for zone in own.bars.cages[pier].zones]
        if lengths or not web.exempt:
            assert steel.vertical
            widest = max(pitches, default=0.0)
            if {b.end for b in ends} - {zone.end for zone in own.bars.cages[pier].zones}:
                widest = max(widest, steel.vertical.spacing)
            yield LEGS.compare(subject, widest, e060.WIDEST_LEGS, _("Add vertical bars, each pair with a cross-tie."))


def _given_column_ties(state: State, pier: Pier, subject: Subject) -> Iterator[Check]:
    """Over the whole storey, since the wall hinges there and not only at the column's ends."""
    web = state.bending.web
    for column in (column for b in state.boundaries if web.end_piers[b.end] is pier for column in b.columns):
        if column.listed and (steel := column.listed.type.steel):
            diameters, sides = [group.bar.diameter for group in steel.bars], column_sides(column)
            spacing, tie = e060.confining_tie_spacing(min(diameters), min(sides)), e060.least_tie(max(diameters))
            remedy = _(
                "Tie column {name} with {bar} at {size} or less over the whole storey, with legs no more than 35 cm "
                "apart.",
                name=column.name,
                bar=tie.name,
                size=CM.show(spacing),
            )
            yield COLUMN_TIES.compare(subject, steel.ties.widest(), spacing, remedy)
            if steel.ties.bar.diameter < tie.diameter:
                yield COLUMN_TIES.compare(subject, tie.diameter, steel.ties.bar.diameter, remedy)
            for side, legs in (
                () if column.listed.type.diameter else zip(sides, (steel.cross_legs, steel.legs), strict=True)
            ):
                yield COLUMN_TIES.compare(subject, (side - 2 * INSET) / max(legs - 1, 1), e060.WIDEST_LEGS, remedy)


def _short_pier(state: State, subject: Subject) -> Check:
    web = state.bending.web
    if detailing(state.shear.analysis, web.axis.angle) == "frames":
        return SHORT_PIER.skip(subject, _("So short a pier is a column of the frames: list it as a column."))
    remedy = _("It is a column: give it 1 % of steel, or make it at least four times as long as it is thick.")
    return SHORT_PIER.compare(subject, e060.COLUMN_RATIO[0] * web.area, state.bending.bars.panel_area, remedy)
