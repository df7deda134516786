"""The foundation, with its references resolved."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

from shapely import Polygon

from pirca.language import _
from pirca.model.building import Plan, Storey
from pirca.model.file import foundation_tables as tables
from pirca.model.file.catalogue import Catalogue
from pirca.model.file.refusal import Fault, shown
from pirca.model.file.suggestions import suggestion
from pirca.model.foundation import BeamSection, Cage, Foundation, ListedBeam, ListedFooting, ListedRaft, Mats
from pirca.model.geometry import Axis
from pirca.model.source import KeyPath

OFF_THE_ROW = 0.30  # m: how far a column of a combined footing may be from the line of the outer two


def resolve_foundation(entry: tables.Foundation, storeys: Sequence[Storey], catalogue: Catalogue) -> Foundation:
    """Faults go to the catalogue's list."""
    if storeys and not catalogue.faults:  # a member whose type is at fault is missing from its plan
        catalogue.faults += _member_faults(entry, storeys[0].plan)
    raft = entry.raft or tables.Raft()
    for key, ring in ((("lot",), entry.lot), (("raft", "outline"), raft.outline)):
        if ring and not Polygon(ring).is_valid:
            cause, remedy = _("The outline crosses or touches itself."), _("List the corners in order around the edge.")
            catalogue.faults.append((("foundation", *key), cause, remedy))
    footings = [
        ListedFooting(tuple(f.under), f.width, f.length, f.extension, f.thickness, f.cyclopean, _mats(f.steel))
        for f in entry.footings
    ]
    beams = [ListedBeam((b.between[0], b.between[1]), b.strap, _section(b)) for b in entry.beams or ()]
    return Foundation(
        entry.type or ("raft" if entry.raft else "footings" if footings or entry.beams is not None else None),
        catalogue.concrete(entry.material, ("foundation", "material")) if entry.material else None,
        entry.depth,
        entry.soil_weight,
        entry.friction,
        entry.subgrade,
        tuple(entry.lot) if entry.lot else None,
        tuple(footings),
        None if entry.beams is None else tuple(beams),
        ListedRaft(
            raft.thickness,
            tuple(raft.outline) if raft.outline else None,
            _mats(raft.steel),
            _section(raft.rib),
            _section(raft.edge_rib),
        ),
    )


def _mats(entry: tables.Mats | None) -> Mats | None:
    if entry is None:
        return None
    return Mats(entry.bottom, entry.bottom_across or entry.bottom, entry.top, entry.top_across or entry.top)


def _section(entry: tables.Rib) -> BeamSection:
    return BeamSection(entry.width, entry.depth, Cage(**dict(entry.steel)) if entry.steel else None)


def _member_faults(entry: tables.Foundation, plan: Plan) -> Iterator[Fault]:
    names = {member.name: member for member in (*plan.walls, *plan.columns)}
    lists: list[tuple[KeyPath, list[str], set[str]]] = []
    carried: set[str] = set()
    lists += [(("foundation", "footings", i, "under"), f.under, carried) for i, f in enumerate(entry.footings)]
    lists += [(("foundation", "beams", i, "between"), b.between, set()) for i, b in enumerate(entry.beams or ())]
    for key, listed, seen in lists:
        for name in listed:
            if name not in names:
                cause = _("{name} is not a wall or a column of the first storey.", name=shown(name))
                yield key, cause, suggestion(name, names)
            elif name in seen:
                yield key, _("{name} is listed twice.", name=shown(name)), _("Remove it.")
            seen.add(name)
    for index, footing in enumerate(entry.footings):
        if names.keys() >= set(footing.under):
            yield from _footing_faults(footing, plan, ("foundation", "footings", index))


def _footing_faults(footing: tables.Footing, plan: Plan, key: KeyPath) -> Iterator[Fault]:
    centres = [column.at for column in plan.columns if column.name in footing.under]
    unwanted = [name for name in (("extension", "cyclopean") if centres else ("length",)) if getattr(footing, name)]
    if 0 < len(centres) < len(set(footing.under)):
        cause = _("The footing names both walls and columns.")
        yield (*key, "under"), cause, _("List a footing for the walls and another for the columns.")
    elif unwanted:
        yield (*key, unwanted[0]), _("This kind of member takes no {key}.", key=unwanted[0]), _("Remove it.")
    elif centres and footing.length is None:
        yield key, _("A footing under columns needs its length."), _("Add the key {key}.", key="length")
    elif len(set(centres)) > 2:
        row = Axis.through(*max(combinations(centres, 2), key=lambda pair: math.dist(*pair)))
        if any(abs(row.offset(centre)) > OFF_THE_ROW for centre in centres):
            cause = _("The columns of the footing are not in a row.")
            yield (*key, "under"), cause, _("List a footing for each row, or use a raft.")
