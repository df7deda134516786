"""What E.030 and E.020 ask of the building as a whole."""

from collections.abc import Iterator

from pirca.analysis.floor_loads import slab_use
from pirca.analysis.results import Analysis, Direction
from pirca.checks import BUILDING, Check, Rule, Subject
from pirca.codes import e020
from pirca.codes.e030 import forces, irregularity, movement, systems
from pirca.language import _, joined
from pirca.units import CM, KGF_M2, ONE, PERCENT, SMALL_RATIO, TF_M

# Beyond this, the members of a direction are too few to be called its system.
LARGEST_STRAY_SHARE = 0.5


def building_checks(analysis: Analysis) -> Iterator[Check]:
    for direction in analysis.directions:
        yield from _drifts(analysis, direction)
        yield _overturning(analysis, direction)
        yield from _system(analysis, direction)
    yield from _configuration(analysis)
    yield from _site(analysis)
    yield from _live_loads(analysis)


def _drifts(analysis: Analysis, direction: Direction) -> Iterator[Check]:
    rule = Rule("e030.drift", analysis.hazard.edition.clause("drift"), _("Storey drift"), SMALL_RATIO, "response")
    factor, limit = movement.displacement_factor(analysis.regularity.regular), direction.lateral.drift_limit
    for storey in analysis.storeys:
        height, drift = storey.layout.height, storey.worst_drift(direction.angle)
        inelastic = movement.inelastic_displacement(factor, direction.R, drift * height / (factor * direction.R))
        remedy = _(
            "Make this storey about {factor:.2f} times as stiff in {direction}: add or lengthen walls, near the edges.",
            factor=drift / limit,
            direction=direction.name,
        )
        subject = Subject("direction", direction.name, storey.name)
        yield rule.compare(subject, movement.drift(inelastic, height), limit, remedy)


def _overturning(analysis: Analysis, direction: Direction) -> Check:
    clause = analysis.hazard.edition.clause("overturning")
    return Rule("e030.overturning", clause, _("Overturning"), TF_M, "response").compare(
        Subject("direction", direction.name),
        movement.overturning_demand(direction.overturning),
        direction.restoring,
        _("Widen the base in this direction, or show that a wider foundation holds it down."),
    )


def _system(analysis: Analysis, direction: Direction) -> Iterator[Check]:
    hazard, lateral = analysis.hazard, direction.lateral
    edition, subject = hazard.edition, Subject("direction", direction.name)
    yield Rule(
        "e030.lateral_system",
        edition.clause("system"),
        _("Shear left to walls across their thickness"),
        PERCENT,
        "detailing",
    ).compare(
        subject,
        lateral.stray,
        LARGEST_STRAY_SHARE,
        _("Add walls or frames along {direction}: it has no real lateral system.", direction=direction.name),
    )
    if lateral.system != lateral.derived_system:
        yield Rule(
            "e030.stated_system", edition.clause("system"), _("R0 of the stated system"), ONE, "detailing"
        ).compare(
            subject,
            lateral.R0,
            edition.systems[lateral.derived_system].R0,
            _(
                "By the shear that its members take, the system is {name}: state that one, or none.",
                name=systems.NAMES[lateral.derived_system],
            ),
        )
    rule = Rule("e030.permitted_system", edition.clause("permitted-systems"), _("System permitted for the category"))
    if hazard.category == "A1" and hazard.zone >= 3:
        remedy = _("Category A1 needs base isolation in zones 3 and 4, which Pirca does not design.")
    else:
        remedy = _("Use a dual system, structural walls or masonry.")
    names = (lateral.system, lateral.derived_system)
    yield rule.require(subject, all(systems.permitted(hazard.category, hazard.zone, name) for name in names), remedy)


def _configuration(analysis: Analysis) -> Iterator[Check]:
    hazard, building, regularity = analysis.hazard, analysis.building, analysis.regularity
    clause = hazard.edition.clause
    barred = irregularity.forbidden(
        regularity.irregularities, hazard.category, hazard.zone, len(building.storeys), building.height
    )
    yield Rule("e030.irregularity", clause("restrictions"), _("Irregularities permitted for the category")).require(
        BUILDING,
        not barred,
        _("Change the layout to remove: {names}.", names=joined(irregularity.IRREGULARITIES[n].title for n in barred)),
    )
    if hazard.zone >= 2:
        rule = Rule("e030.transfer", clause("transfer"), _("Load on discontinuous members"), PERCENT, "response")
        for storey in analysis.storeys[1:-1]:
            yield rule.compare(
                Subject("building", "building", storey.name),
                storey.transferred,
                irregularity.LARGEST_TRANSFER,
                _("Carry these walls and columns down to the foundation."),
            )
    if building.analysis.method == "static":
        walls = all(d.lateral.derived_system in systems.BEARING_WALL_SYSTEMS for d in analysis.directions)
        yield Rule("e030.static_method", clause("static-scope"), _("Scope of the static method")).require(
            BUILDING,
            forces.static_method_allowed(hazard.zone, regularity.regular, building.height, walls),
            _('Use method = "modal".'),
        )


def _site(analysis: Analysis) -> Iterator[Check]:
    hazard, site = analysis.hazard, analysis.building.site
    edition = hazard.edition
    if site.setback is not None:
        yield Rule("e030.setback", edition.clause("joint"), _("Distance to the lot line"), CM, "detailing").compare(
            BUILDING,
            analysis.setback,
            site.setback,
            _("Keep the building at least {distance} from the lot line.", distance=CM.show(analysis.setback)),
        )
    if edition.needs_site_period and hazard.zone == 4 and hazard.category != "C" and hazard.soil != "S0":
        yield Rule("e030.site_period", edition.clause("site-period"), _("Measured period of the site")).skip(
            BUILDING, _("The soil study must show Ts ≤ 0.65 TP; otherwise give the next softer soil.")
        )


def _live_loads(analysis: Analysis) -> Iterator[Check]:
    rule = Rule("e020.live_load", "E.020 art. 6.1, 7.1", _("Least live load"), KGF_M2, "detailing")
    least = {"floor": e020.LIVE_FLOOR, "storage": e020.LIVE_STORAGE, "roof": e020.LIVE_FLAT_ROOF}
    for storey in analysis.storeys:
        for slab in storey.layout.storey.plan.slabs:
            use = slab_use(analysis.building, storey.layout, slab)
            required = e020.LIVE_LIGHT_ROOF if slab.type.system == "light" and use == "roof" else least[use]
            remedy = _(
                'Give slab type "{name}" a live load of at least {load}, or correct its use. Where only part of a '
                "roof is built over, draw that part as a slab of its own.",
                name=slab.type.name,
                load=KGF_M2.show(required),
            )
            yield rule.compare(Subject("slab", slab.name, storey.name), required, slab.type.live, remedy)
