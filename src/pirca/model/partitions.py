"""Walls that carry only themselves, as the file describes them."""

from dataclasses import dataclass

from pirca.model.members import Line


@dataclass(frozen=True)
class Partition(Line):
    """A partition, parapet or sill, isolated from the structure."""


@dataclass(frozen=True)
class Fence(Line):
    """It stands on the ground, on a footing of its own."""
