"""Materials and types, with their references to each other resolved."""

from collections.abc import Mapping
from typing import TypeVar

from pirca.language import _
from pirca.model.building import Concrete, FrameType, Masonry, SlabType, WallType
from pirca.model.file import schema
from pirca.model.file.refusal import MAX_FAULTS, Fault, shown
from pirca.model.file.suggestions import suggestion
from pirca.model.source import KeyPath

Item = TypeVar("Item")


class Catalogue:
    """A type whose material is at fault is None, so that its members add no faults of their own."""

    def __init__(self, file: schema.BuildingFile) -> None:
        self.faults: list[Fault] = []
        self.materials = {name: _material(name, entry) for name, entry in file.materials.items()}
        self.wall_types = {name: self._wall_type(name, entry) for name, entry in file.wall_types.items()}
        self.frame_types = {name: self._frame_type(name, entry) for name, entry in file.frame_types.items()}
        self.slab_types = {name: self._slab_type(name, entry) for name, entry in file.slab_types.items()}

    def find(self, name: str, items: Mapping[str, Item], table: str, key: KeyPath) -> Item | None:
        """The item of the file's `table` that `key` names. If there is none, note the fault."""
        if name not in items and len(self.faults) < MAX_FAULTS:  # suggestions are slow, and few are shown
            cause = _("{name} is not defined in [{table}].", name=shown(name), table=table)
            self.faults.append((key, cause, suggestion(name, items) if items else _("Define it there.")))
        return items.get(name)

    def _material(self, name: str, kind: type[Item], key: KeyPath) -> Item | None:
        material = self.find(name, self.materials, "materials", key)
        if material is None or isinstance(material, kind):
            return material
        cause = (
            _("{name} is masonry, and concrete is needed here.", name=shown(name))
            if kind is Concrete
            else _("{name} is concrete, and masonry is needed here.", name=shown(name))
        )
        self.faults.append((key, cause, _("Name another material, or change the system.")))
        return None

    def _wall_type(self, name: str, entry: schema.WallType) -> WallType | None:
        key = ("wall_types", name)
        material: Masonry | Concrete | None
        if entry.system in ("concrete", "limited-ductility"):
            material = self._material(entry.material, Concrete, (*key, "material"))
        else:
            material = self._material(entry.material, Masonry, (*key, "material"))
        concrete = self._material(entry.concrete, Concrete, (*key, "concrete")) if entry.concrete else None
        if material is None:
            return None
        return WallType(name, entry.system, material, entry.thickness, concrete, entry.plaster)

    def _frame_type(self, name: str, entry: schema.FrameType) -> FrameType | None:
        material = self._material(entry.material, Concrete, ("frame_types", name, "material"))
        return FrameType(name, material, entry.width, entry.depth) if material else None

    def _slab_type(self, name: str, entry: schema.SlabType) -> SlabType:
        key = ("slab_types", name, "material")
        material = self._material(entry.material, Concrete, key) if entry.material else None
        thickness = entry.thickness or 0.0
        return SlabType(name, entry.system, material, thickness, entry.dead, entry.live, entry.weight, entry.use)


def _material(name: str, entry: schema.Masonry | schema.Concrete) -> Masonry | Concrete:
    values = {key: value for key, value in entry if key != "kind"}
    return Masonry(name, **values) if entry.kind == "masonry" else Concrete(name, **values)
