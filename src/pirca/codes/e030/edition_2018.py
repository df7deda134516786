"""E.030-2018 (RM 355-2018-VIVIENDA and RM 043-2019-VIVIENDA)."""

from math import inf

from pirca.codes.e030.edition import Edition, Soil, System, by_zone, constant

E030_2018 = Edition(
    name="E.030-2018",
    soils={  # Tables 2 to 4
        "S0": Soil((inf, 1500), by_zone(0.80, 0.80, 0.80, 0.80), constant(0.3), constant(3.0)),
        "S1": Soil((1500, 500), by_zone(1.00, 1.00, 1.00, 1.00), constant(0.4), constant(2.5)),
        "S2": Soil((500, 180), by_zone(1.05, 1.15, 1.20, 1.60), constant(0.6), constant(2.0)),
        "S3": Soil((180, 0), by_zone(1.10, 1.20, 1.40, 2.00), constant(1.0), constant(1.6)),
    },
    exceptional_soil="S4",
    boundary_is_stiffer=False,
    systems={  # Tables 7 and 11, art. 28.4.1
        "frames": System(8, 35, 0.007),
        "dual": System(7, 60, 0.007),
        "walls": System(6, 60, 0.007),
        "limited-ductility": System(4, 60, 0.005),
        "masonry": System(3, 60, 0.005),
    },
    short_period_ramp=False,
    orthogonal_share=0.0,
    least_net_section=0.25,
    joint_scales_with_hazard=False,
    needs_site_period=False,
    # Huacllán, La Merced and Succha (Aija). Suyckutambo and Alto Pichigua, which this annex misplaces
    # in Canchis (zone 2), keep the higher zone of their real province.
    former_zones={"020203": 4, "020204": 4, "020205": 4},
    articles={
        "zone": "10", "soil": "13", "soil-study": "12", "category": "15", "system": "18",
        "permitted-systems": "17", "irregularities": "20", "restrictions": "21.1", "transfer": "21.2",
        "directions": "24.1", "vertical": "24.2", "weight": "26", "static-scope": "28.1.2", "static": "28.2",
        "period": "28.4", "modes": "29.1.2", "combination": "29.3", "minimum-shear": "29.4",
        "eccentricity": "29.5", "drift": "32", "joint": "33", "redundancy": "34", "non-structural": "38",
        "overturning": "46", "foundations": "44",
    },
)  # fmt: skip
