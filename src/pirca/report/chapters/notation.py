"""What the symbols in the formulas stand for. A symbol with no entry here is left out of the annex."""

from collections.abc import Iterator

from pirca.design.results import Design
from pirca.formula import working
from pirca.language import _
from pirca.report.document import Column, Section, Table
from pirca.report.governing import worst_of_each_rule
from pirca.report.symbols import symbol

MEANINGS = {
    "a": _("Lever arm of the dead load about the edge of the base"),
    "Ab": _("Area of one bar"),
    "Ac": _("Gross area of the concrete section"),
    "Acf": _("Concrete area needed for shear friction"),
    "An": _("Area of the confined core"),
    "Ap": _("Plan area"),
    "As": _("Area of steel"),
    "Av": _("Area of the legs of a tie"),
    "alpha": _("Reduction of a wall's shear strength for its slenderness"),
    "b": _("Width"),
    "C": _("Seismic amplification factor; compression in a column"),
    "CT": _("Coefficient for estimating the period"),
    "d": _("Depth of a section; wall density"),
    "db": _("Diameter of a bar"),
    "Delta_e": _("Elastic displacement between two floors"),
    "Delta_in": _("Inelastic displacement between two floors"),
    "delta": _("Confinement of a column by the crossing walls"),
    "Dmax": _("Largest inelastic displacement"),
    "F": _("Axial force in an end column due to the wall's moment"),
    "f": _("Amplification from the moderate earthquake to the severe one"),
    "Fa": _("Allowable axial stress"),
    "fc": _("Compressive strength of the concrete"),
    "fe": _("Scale factor to the minimum shear"),
    "fm": _("Compressive strength of the masonry"),
    "fy": _("Yield strength of the steel"),
    "gamma": _("Drift"),
    "h": _("Height of the storey or the building; clear height of a wall"),
    "kv": _("Vertical earthquake as a fraction of the weight"),
    "L": _("Length of a wall, with its columns"),
    "lambda_": _("Largest slenderness of a wall"),
    "ldg": _("Development length of a hooked bar"),
    "Lm": _("Length of wall that loads a confining member"),
    "Lp": _("Length of the longest panel"),
    "Me": _("Moment in the moderate earthquake"),
    "Mest": _("Restoring moment"),
    "Mu": _("Moment in the severe earthquake"),
    "Mv": _("Overturning moment"),
    "mu": _("Coefficient of friction at a construction joint"),
    "N": _("Number of floors carried"),
    "n": _("Number of bars"),
    "Nc": _("Number of confining columns in a wall"),
    "P": _("Seismic weight; gravity load on a member"),
    "Pc": _("Gravity load on a confining column"),
    "PD": _("Dead load of the building"),
    "Pg": _("Gravity load with the seismic share of the live load"),
    "Pm": _("Gravity load with all the live load"),
    "r": _("Concrete cover; distance to the lot line"),
    "rho": _("Ratio of horizontal steel"),
    "s": _("Spacing of bars or columns; seismic joint"),
    "sigma_m": _("Axial stress in a wall"),
    "sum_Lt": _("Area of the walls in one direction"),
    "T": _("Period; tension in a confining member"),
    "t": _("Effective thickness of a wall"),
    "tn": _("Thickness of the confined core"),
    "Ts": _("Tension in a bond beam"),
    "Vadm": _("Shear allowed in the moderate earthquake"),
    "Vc": _("Shear in a confining column"),
    "Ve": _("Shear in the moderate earthquake"),
    "Vm": _("Diagonal cracking strength of a wall"),
    "vm": _("Shear strength of the masonry"),
    "Vu": _("Shear in the severe earthquake"),
}


def chapter(design: Design) -> Iterator[Section]:
    analysis = design.analysis
    values = [value for check in worst_of_each_rule(design.checks) for value in (check.demand, check.capacity)]
    values += [value for d in analysis.directions for value in (d.period, d.static_shear, d.scale)]
    steps = working(*values, analysis.setback, analysis.vertical_coefficient)
    used = {name for step in steps for name in (step.formula.symbol, *step.formula.names)}
    rows = tuple((symbol(name), meaning) for name, meaning in MEANINGS.items() if name in used)
    table = Table(_("Symbols in the formulas"), (Column(_("Symbol")), Column(_("Meaning"))), rows)
    yield Section(_("Notation"), (table,), annex=True)
