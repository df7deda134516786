"""The shear that goes with the flexural hinge (E.070 28.5)."""

from pirca.bars import Spaced
from pirca.codes.e070 import reinforced as e070
from pirca.design.reinforced.demands import Demand
from pirca.design.reinforced.hinges import Hinge
from pirca.design.reinforced.results import Shear


def capacity_shear(demand: Demand, hinge: Hinge) -> Shear:
    wall, pier = demand.masonry, demand.pier
    unbounded = e070.Vuf(e070.Vu(wall.Ve), hinge.Mn1, hinge.Mu1)
    bounded = e070.Vuf_upper if demand.below else e070.Vuf_first
    Vuf = bounded(unbounded, wall.Vm)
    shear, length, moment = demand.forces.run
    return Shear(
        hinge.Mn1 / hinge.Mu1,
        unbounded,
        Vuf,
        max(e070.Vuf(e070.Vu(wall.Ve), hinge.flanged_Mn1, hinge.Mu1), Vuf),
        e070.shear_stress(Vuf, pier.type.thickness, pier.length),
        e070.shear_depth(pier.length, moment / (shear * length)),
    )


def flanged_shear_ratio(demand: Demand, shear: Shear, bars: Spaced) -> float:
    """The horizontal steel that the wall needs if its flanges work, over that which it has."""
    return e070.Ash(shear.flanged, bars.spacing, demand.fy, shear.D) / bars.bar.area
