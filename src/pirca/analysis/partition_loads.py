"""What partitions and parapets put on the floor that they stand on."""

from pirca.analysis.materials import unit_weight
from pirca.codes import e020
from pirca.errors import InputError
from pirca.language import _
from pirca.model.building import Building, LineLoad, Storey
from pirca.model.layout import StoreyLayout
from pirca.model.materials import Concrete, Masonry
from pirca.model.partitions import Partition
from pirca.units import M

# Braces are designed after the analysis. Until then, this much of a braced wall weighs as concrete.
BRACED_SHARE = 0.3


def face_weight(material: Masonry | Concrete, thickness: float, plaster: float) -> float:
    """E.070's γe, with the plaster no lighter than E.020 has it."""
    weight = unit_weight(material)
    return weight * thickness + max(weight, e020.CEMENT_PLASTER) * plaster


def partition_loads(building: Building, layout: StoreyLayout) -> list[LineLoad]:
    """On the floor that this storey carries."""
    own = layout.storey
    for partition in own.plan.partitions:
        if partition.on == "floor" and (partition.height or 0.0) > own.height:
            cause = _('"{name}" is taller than storey "{storey}".', name=partition.name, storey=own.name)
            remedy = _("Make it {height} high at most, or leave out its height.", height=M.show(own.height))
            raise InputError(building.source.problem((*partition.key, "height"), cause, remedy))
    standing = [(own, "roof"), *((storey, "floor") for storey in building.storeys[layout.index + 1 :][:1])]
    return [
        LineLoad(partition.name, partition.key, partition.start, partition.end, _weight(partition, storey), 0.0)
        for storey, on in standing
        for partition in storey.plan.partitions
        if partition.on == on
    ]


def _weight(partition: Partition, storey: Storey) -> float:
    built = partition.construction
    height = partition.height or storey.height - min((slab.type.thickness for slab in storey.plan.slabs), default=0.0)
    weight = face_weight(built.material, built.thickness, built.plaster)
    if built.bracing in (None, "columns"):
        weight += BRACED_SHARE * built.thickness * max(e020.REINFORCED_CONCRETE - unit_weight(built.material), 0.0)
    return weight * height
