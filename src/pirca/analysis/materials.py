"""Material and slab properties: the file's where it gives them, the standards' where it does not."""

from pirca.codes import e020
from pirca.codes.e060 import materials as e060
from pirca.codes.e070 import materials as e070
from pirca.errors import InputError
from pirca.formula import explained, formula, greatest, least, sqrt
from pirca.language import _
from pirca.model.building import Slab, WallType
from pirca.model.layout import Pier
from pirca.model.materials import Concrete, Masonry
from pirca.model.source import Source
from pirca.units import IN_KGF_CM, KGF_CM2, Stress

# Of a bond beam with no rigid slab to match.
FREE_BOND_BEAM_DEPTH = 0.20
_TABULATED_VM = round(e070.largest_vm(e070.INDUSTRIAL_FM) / KGF_CM2, 9)


def modulus(material: Masonry | Concrete) -> float:
    if material.E is not None:
        return material.E
    return e060.Ec(material.fc) if isinstance(material, Concrete) else e070.Em(material.fm, material.unit)


def poisson(material: Masonry | Concrete) -> float:
    return e060.POISSON if isinstance(material, Concrete) else e070.POISSON


def unit_weight(material: Masonry | Concrete) -> float:
    if material.weight is not None:
        return material.weight
    if isinstance(material, Concrete):
        return e020.REINFORCED_CONCRETE
    if material.unit == "concrete" or material.form == "alveolar":
        return e020.CONCRETE_MASONRY
    return e020.SOLID_MASONRY if material.form == "solid" else e020.HOLLOW_MASONRY


def handmade(material: Masonry) -> bool:
    return material.make == "handmade" if material.make else material.fm < e070.INDUSTRIAL_FM


@formula("vm", "E.070 13.8", IN_KGF_CM)
def _limited_vm(vm_0: Stress, fm: Stress) -> Stress:
    return least(vm_0, sqrt(fm))


@formula("vm", "E.070 13.8, 13.9", IN_KGF_CM)
def _limited_industrial_vm(vm_0: Stress, fm: Stress) -> Stress:
    return least(vm_0, greatest(sqrt(fm), _TABULATED_VM))


def design_vm(material: Masonry) -> float:
    limited = _limited_industrial_vm if material.fm >= e070.INDUSTRIAL_FM else _limited_vm
    return explained(min(material.vm, e070.largest_vm(material.fm)), limited(material.vm, material.fm))


def is_masonry(wall_type: WallType) -> bool:
    return isinstance(wall_type.material, Masonry)


def bond_beam_depth(pier: Pier) -> float:
    return pier.slab_depths[1] or FREE_BOND_BEAM_DEPTH


def slab_self_weight(slab: Slab, source: Source) -> float:
    kind = slab.type
    if kind.weight is not None or kind.material is None:
        return kind.weight or 0.0
    if kind.system == "solid":
        return unit_weight(kind.material) * kind.thickness
    weight = e020.ribbed_slab_weight(kind.thickness)
    if weight is None:
        raise InputError(
            source.problem(
                ("slab_types", kind.name, "thickness"),
                _("E.020 gives the weight of ribbed slabs only from 0.17 to 0.30 m thick."),
                _("Give this slab's own weight, in kgf/m², with the key weight."),
            )
        )
    return weight
