"""Partitions and fences, with their references resolved."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import TypeVar

from pirca.language import _
from pirca.model.file import partition_tables
from pirca.model.file.catalogue import Catalogue
from pirca.model.file.refusal import shown
from pirca.model.materials import Concrete
from pirca.model.partitions import Brace, CellSteel, Construction, Fence, Partition, StripFooting
from pirca.model.source import KeyPath

Entry = TypeVar("Entry", bound=partition_tables.NonBearing)


def resolve_partitions(
    entries: Mapping[KeyPath, partition_tables.Partition], catalogue: Catalogue
) -> tuple[Partition, ...]:
    """Faults go to the catalogue's list."""
    return tuple(
        Partition(name, key, entry.start, entry.end, built, entry.kind, entry.stands_on, entry.height, entry.exterior)
        for name, key, entry, built in _resolved(entries, "TB", catalogue)
    )


def resolve_fences(entries: Sequence[partition_tables.Fence], catalogue: Catalogue) -> tuple[Fence, ...]:
    """Faults go to the catalogue's list."""
    keyed: dict[KeyPath, partition_tables.Fence] = {("fences", index): entry for index, entry in enumerate(entries)}
    fences: list[Fence] = []
    for name, key, entry, built in _resolved(keyed, "CE", catalogue):
        if any(fence.name == name for fence in fences):
            cause = _("The name {name} is used twice.", name=shown(name))
            catalogue.faults.append(((*key, "name"), cause, _("Choose another name.")))
        fences.append(
            Fence(name, key, entry.start, entry.end, built, entry.height, StripFooting(**dict(entry.footing)))
        )
    return tuple(fences)


def _resolved(
    entries: Mapping[KeyPath, Entry], letters: str, catalogue: Catalogue
) -> Iterator[tuple[str, KeyPath, Entry, Construction]]:
    taken = {entry.name for entry in entries.values()}
    free_names = (name for number in itertools.count(1) if (name := f"{letters}{number}") not in taken)
    for key, entry in entries.items():
        if built := _construction(key, entry, catalogue):
            yield entry.name or next(free_names), key, entry, built


def _construction(key: KeyPath, entry: partition_tables.NonBearing, catalogue: Catalogue) -> Construction | None:
    at, name = (*key, "material"), shown(entry.material)
    material = catalogue.find(entry.material, catalogue.materials, "materials", at)
    if material is None:
        return None
    if isinstance(material, Concrete):
        cause = _("{name} is concrete, and masonry is needed here.", name=name)
        catalogue.faults.append((at, cause, _("Name another material.")))
        return None
    if entry.stated_bracing == "reinforced" and material.form != "alveolar":
        cause = _("The units of {name} have no cells for vertical bars.", name=name)
        catalogue.faults.append((at, cause, _('Name a masonry with form = "alveolar", or brace it with columns.')))
    return Construction(
        material,
        entry.thickness,
        entry.plaster,
        catalogue.concrete(entry.concrete, (*key, "concrete")) if entry.concrete else None,
        entry.stated_bracing,
        entry.spacing,
        Brace(**dict(entry.column)) if entry.column else None,
        Brace(**dict(entry.beam)) if entry.beam else None,
        CellSteel(**dict(entry.steel)) if entry.steel else None,
    )
