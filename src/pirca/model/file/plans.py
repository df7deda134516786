"""Plans with `like` followed, every member named and every type looked up."""

import itertools
import re
from collections.abc import Iterator, Mapping
from typing import Any

from pirca.language import _
from pirca.model import building
from pirca.model.file import plan_tables
from pirca.model.file.catalogue import Catalogue
from pirca.model.file.limits import MAX_MEMBERS
from pirca.model.file.partitions import resolve_partitions
from pirca.model.file.refusal import Fault, shown
from pirca.model.file.stairs import resolve_stairs
from pirca.model.members import Member, Point, Ring
from pirca.model.source import KeyPath

# Each list of a plan: the class of its members, the letter of their default names, the table of their types.
_LISTS: dict[str, tuple[type[Member], str, str | None]] = {
    "walls": (building.Wall, "M", "wall_types"),
    "columns": (building.Column, "C", "frame_types"),
    "beams": (building.Beam, "V", "frame_types"),
    "slabs": (building.Slab, "L", "slab_types"),
    "line_loads": (building.LineLoad, "Q", None),
    "point_loads": (building.PointLoad, "P", None),
    "tanks": (building.Tank, "T", None),
}
_SHARING_NAMES = ("walls", "columns", "beams")

Entries = dict[KeyPath, Any]


def ancestry(name: str, plans: Mapping[str, plan_tables.Plan]) -> list[str]:
    """A plan, the plan that it is like, and so on, up to an unknown or repeated name."""
    chain: list[str] = []
    current: str | None = name
    while current is not None and current in plans and current not in chain:
        chain.append(current)
        current = plans[current].like
    return chain


def resolve_plan(name: str, plans: Mapping[str, plan_tables.Plan], catalogue: Catalogue) -> building.Plan:
    """Faults go to the catalogue's list, and a member whose type is at fault is left out."""
    chain = ancestry(name, plans)
    if (like := plans[name].like) is not None:
        catalogue.find(like, plans, "plans", ("plans", name, "like"))
    if plans[chain[-1]].like == name:
        cause = _("The plans copy each other in a circle: {chain}.", chain=" → ".join([*chain, name]))
        catalogue.faults.append((("plans", name, "like"), cause, _("Remove one like.")))
    lists = {kind: _entries(kind, chain, plans) for kind in _LISTS}
    if sum(map(len, lists.values())) > MAX_MEMBERS:
        cause = _("The plan has more members than the limit of {limit}.", limit=MAX_MEMBERS)
        catalogue.faults.append((("plans", name), cause, _("Simplify the description.")))
        return building.Plan(name)
    taken = {entry.name for entries in lists.values() for entry in entries.values() if entry.name}
    members: dict[str, Any] = {kind: tuple(_members(kind, lists[kind], taken, catalogue)) for kind in _LISTS}
    members["stairs"] = resolve_stairs(_entries("stairs", chain, plans), catalogue)
    catalogue.faults.extend(repeated_names(list(members["stairs"])))
    for group in (_SHARING_NAMES, *((kind,) for kind in _LISTS if kind not in _SHARING_NAMES)):
        catalogue.faults.extend(repeated_names([member for kind in group for member in members[kind]]))
    members["partitions"] = resolve_partitions(_entries("partitions", chain, plans), catalogue)
    catalogue.faults.extend(repeated_names(list(members["partitions"])))
    return building.Plan(name, **members)


def repeated_names(members: list[Member]) -> Iterator[Fault]:
    cut = {member.name for member in members if isinstance(member, building.Wall) and member.openings}
    seen = set()
    for member in members:
        key, name = (*member.key, "name"), shown(member.name)
        if member.name in seen:
            yield key, _("The name {name} is used twice.", name=name), _("Choose another name.")
        elif (pier := re.fullmatch(r"(.+)\.[0-9]+", member.name)) and pier[1] in cut:
            cause = _("The name {name} is kept for a pier of wall {wall}.", name=name, wall=pier[1])
            yield key, cause, _("Choose another name.")
        seen.add(member.name)


def _entries(kind: str, chain: list[str], plans: Mapping[str, plan_tables.Plan]) -> Entries:
    for owner in chain:
        if (entries := getattr(plans[owner], kind)) is not None:
            return {("plans", owner, kind, index): entry for index, entry in enumerate(entries)}
    return {}


def _members(kind: str, entries: Entries, taken: set[str], catalogue: Catalogue) -> Iterator[Member]:
    make, letter, table = _LISTS[kind]
    free_names = (name for number in itertools.count(1) if (name := f"{letter}{number}") not in taken)
    for key, entry in entries.items():
        values: dict[str, Any] = dict(entry) | {"name": entry.name or next(free_names), "key": key}
        if isinstance(entry, plan_tables.Wall):
            values["openings"] = tuple(building.Opening(**dict(opening)) for opening in entry.openings)
        if isinstance(entry, plan_tables.Slab):
            values |= {"outline": _ring(entry.outline), "holes": tuple(map(_ring, entry.holes))}
        if table:
            values["type"] = catalogue.find(values["type"], getattr(catalogue, table), table, (*key, "type"))
        if kind in ("beams", "columns") and values["type"]:
            catalogue.faults.extend(_misfits(kind, values["type"], (*key, "type")))
        if not table or values["type"]:
            yield make(**values)


def _misfits(kind: str, section: building.FrameType, key: KeyPath) -> Iterator[Fault]:
    name = shown(section.name)
    if kind == "beams" and section.diameter:
        yield key, _("{name} is round, and a beam is rectangular.", name=name), _("Name another type.")
    elif section.steel and bool(section.steel.bars) != (kind == "columns"):
        cause = _("The steel of {name} is not that of this kind of member.", name=name)
        yield key, cause, _("A column's steel has bars; a beam's has top and bottom.")


def _ring(points: list[Point]) -> Ring:
    """The corners without a repeated point, such as a closing one."""
    corners = [point for point, _repeats in itertools.groupby(points)]
    return tuple(corners[:-1] if len(corners) > 1 and corners[0] == corners[-1] else corners)
