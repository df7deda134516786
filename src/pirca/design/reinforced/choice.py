"""The lightest usual bars that pass a pier's checks, or those that the file gives."""

import math
from collections.abc import Iterable, Iterator, Sequence

from pirca.bars import D1_2, D3_4, D3_8, D5_8, D6, D8, Bar, Bars, Spaced
from pirca.checks import Check, within
from pirca.codes.e070.reinforced_detailing import LARGEST_WEB_SPACING
from pirca.design.reinforced.cells import SLACK, one_by_one, whole_times
from pirca.design.reinforced.demands import Demand
from pirca.design.reinforced.detailing_checks import cell_check, end_checks, horizontal_checks, web_checks
from pirca.design.reinforced.flexure import Vertical
from pirca.design.reinforced.results import Confinement, Shear
from pirca.design.reinforced.shear import flanged_shear_ratio
from pirca.design.reinforced.strength_checks import ends_to_confine, flexure_check, free_end_checks

VERTICAL_BARS = (D3_8, D1_2, D5_8, D3_4)
HORIZONTAL_BARS = (D8, D3_8, D1_2)
TIES = Spaced(D6, 0.10)
SMALL_GROUP = 3  # end bars. A larger group is of the thickest bar that fits, to keep it near the end.
LARGEST_GROUP = 10
LEAST_CONFINED_CELLS = 2  # one unit


def _pass(checks: Iterable[Check]) -> bool:
    return all(check.status == "pass" for check in checks)


def _spaced(bars: Sequence[Bar], module: float) -> list[Spaced]:
    """From the lightest. Horizontal bars too are kept within the limit of vertical ones."""
    counts = range(1, max(whole_times(module, LARGEST_WEB_SPACING), 1) + 1)
    options = (Spaced(bar, round(count * module, 6)) for bar in bars for count in counts)
    return sorted(options, key=lambda option: option.area_per_length)


def choose_vertical(demand: Demand, above: Sequence[Vertical]) -> tuple[Vertical, Confinement | None]:
    """`above` holds the bars of the piers that it carries."""
    if given := demand.pier.type.steel:
        assert given.vertical
        spacing = given.end_ties.spacing if given.end_ties else given.end_plates
        tie = given.end_ties.bar if given.end_ties else None
        held = Confinement(given.end_length, spacing, tie) if given.end_length and spacing else None
        return Vertical(demand, given.vertical, given.end_bars), held if demand.free_ends else None
    # Leaving room for a horizontal bar that can carry a good shear.
    fitting = [bar for bar in VERTICAL_BARS if _pass([cell_check(demand, bar, min(bar, D1_2))])] or [D3_8]
    groups = _end_groups(demand, fitting, above)
    webs = [Vertical(demand, web, (groups[0],)) for web in _spaced(fitting, demand.cells.pitch)]
    web = next((option for option in webs if _pass(web_checks(option))), webs[-1]).web
    confinements = list(_confinements(demand))
    options = [Vertical(demand, web, (group,)) for group in groups]
    strong = []
    for option in options:
        if _pass(end_checks(option)) and _pass([flexure_check(option)]):
            strong.append(option)
            for confinement in confinements:
                if _pass(free_end_checks(option, confinement)):
                    return option, confinement
    return strong[0] if strong else options[-1], confinements[-1]


def _end_groups(demand: Demand, fitting: Sequence[Bar], above: Sequence[Vertical]) -> list[Bars]:
    """From the lightest, with a bar at least as thick under each end bar of the storey above, if they fit."""
    room = min(demand.cells.most_at_an_end, LARGEST_GROUP)
    groups = [
        Bars(count, bar)
        for bar in fitting
        for count in range(min(2, room), (room if bar is fitting[-1] else min(room, SMALL_GROUP)) + 1)
    ]
    uppers = [one_by_one(upper.end_bars) for upper in above]
    carrying = [group for group in groups if all(group.count >= len(bars) and group.bar >= bars[0] for bars in uppers)]
    return sorted(carrying or groups, key=lambda group: group.count * group.bar.area)


def _confinements(demand: Demand) -> Iterator[Confinement | None]:
    """Plates in every bed joint; and for bars too thin for those, ties, where the cells take them."""
    cells = demand.cells
    if not (ends := ends_to_confine(demand)):
        yield None
        return
    needed = max(map(demand.length_to_confine, ends))
    count = math.ceil(needed / cells.pitch - SLACK) if math.isfinite(needed) else cells.count
    whole = math.ceil(demand.pier.length * 100 - SLACK) / 100
    length = min(round(max(count, LEAST_CONFINED_CELLS) * cells.pitch, 6), whole)
    yield Confinement(length, cells.course)
    if _pass([cell_check(demand, D3_8, D8, TIES.bar)]):
        yield Confinement(length, TIES.spacing, TIES.bar)


def choose_horizontal(vertical: Vertical, shear: Shear) -> Spaced:
    """For the shear with the flanges at work, as far as the courses allow: a little steel keeps it ductile."""
    demand = vertical.demand
    if given := demand.pier.type.steel:
        assert given.horizontal
        return given.horizontal
    fitting = [bar for bar in HORIZONTAL_BARS if _pass([cell_check(demand, vertical.thickest, bar)])] or [D8]
    options = _spaced(fitting, demand.cells.course)
    enough = (bars for bars in options if within(flanged_shear_ratio(demand, shear, bars), 1.0))
    return next((bars for bars in enough if _pass(horizontal_checks(demand, bars))), options[-1])
