"""Stairs as the file describes them."""

from dataclasses import dataclass

from pirca.model.members import Member


@dataclass(frozen=True)
class Stair(Member):
    """It climbs the storey in whose plan it is."""
