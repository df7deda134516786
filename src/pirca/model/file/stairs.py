"""Stairs, with their references resolved."""

import itertools
import math
from collections.abc import Mapping
from dataclasses import replace

from pirca.model.file import stair_tables
from pirca.model.file.catalogue import Catalogue
from pirca.model.materials import Concrete
from pirca.model.source import KeyPath
from pirca.model.stairs import Stair, StairSteel

THINNEST_WAIST = 0.12
SPAN_TO_WAIST = 20


def resolve_stairs(entries: Mapping[KeyPath, stair_tables.Stair], catalogue: Catalogue) -> tuple[Stair, ...]:
    """Faults go to the catalogue's list, and a stair whose material is at fault is left out."""
    taken = {entry.name for entry in entries.values()}
    free_names = (name for number in itertools.count(1) if (name := f"E{number}") not in taken)
    return tuple(
        _stair(entry.name or next(free_names), key, entry, material)
        for key, entry in entries.items()
        if (material := catalogue.concrete(entry.material, (*key, "material")))
    )


def _stair(name: str, key: KeyPath, entry: stair_tables.Stair, material: Concrete) -> Stair:
    stair = Stair(
        name=name,
        key=key,
        material=material,
        start=entry.start,
        angle=entry.angle,
        width=entry.width,
        treads=(entry.treads, entry.return_treads or entry.treads) if entry.turn else (entry.treads,),
        going=entry.going,
        waist=entry.waist or THINNEST_WAIST,
        dead=entry.dead,
        live=entry.live,
        turn=entry.turn,
        landing=(entry.landing or entry.width) if entry.turn else 0.0,
        gap=entry.gap,
        top_landing=entry.top_landing,
        steel=StairSteel(**dict(entry.steel)) if entry.steel else None,
    )
    if entry.waist:
        return stair
    centimetres = math.ceil(100 * max(stair.clear_spans) / SPAN_TO_WAIST - 1e-9)
    return replace(stair, waist=max(centimetres / 100, THINNEST_WAIST), left_out=("waist",))
