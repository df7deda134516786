"""Partitions and fences, with their references resolved."""

from collections.abc import Mapping, Sequence

from pirca.model.file import partition_tables
from pirca.model.file.catalogue import Catalogue
from pirca.model.partitions import Fence, Partition
from pirca.model.source import KeyPath


def resolve_partitions(
    entries: Mapping[KeyPath, partition_tables.Partition], catalogue: Catalogue
) -> tuple[Partition, ...]:
    """Faults go to the catalogue's list."""
    return ()


def resolve_fences(entries: Sequence[partition_tables.Fence], catalogue: Catalogue) -> tuple[Fence, ...]:
    """Faults go to the catalogue's list."""
    return ()
