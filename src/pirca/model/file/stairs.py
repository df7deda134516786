"""Stairs, with their references resolved."""

from collections.abc import Mapping

from pirca.model.file import stair_tables
from pirca.model.file.catalogue import Catalogue
from pirca.model.source import KeyPath
from pirca.model.stairs import Stair


def resolve_stairs(entries: Mapping[KeyPath, stair_tables.Stair], catalogue: Catalogue) -> tuple[Stair, ...]:
    """Faults go to the catalogue's list."""
    return tuple(Stair(entry.name or f"E{n}", key) for n, (key, entry) in enumerate(entries.items(), start=1))
