"""E.030-2026 (RM 183-2026-VIVIENDA)."""

from math import inf

from pirca.codes.e030.edition import Edition, Soil, System, by_zone, constant

E030_2026 = Edition(
    name="E.030-2026",
    soils={  # Tables 2 to 5
        "S0": Soil((inf, 800), by_zone(0.80, 0.80, 0.80, 0.80), constant(0.3), constant(3.0)),
        "S1": Soil((800, 550), by_zone(1.00, 1.00, 1.00, 1.00), constant(0.4), constant(2.5)),
        "S2": Soil(
            (550, 350),
            {4: (1.00, 1.10), 3: (1.00, 1.15), 2: (1.00, 1.30), 1: (1.00, 1.30)},
            (0.4, 0.6),
            (2.5, 2.0),
        ),
        "S3": Soil(
            (350, 200),
            {4: (1.10, 1.20), 3: (1.15, 1.20), 2: (1.30, 1.40), 1: (1.30, 1.60)},
            (0.6, 0.9),
            (2.0, 1.6),
        ),
        "S4": Soil(
            (200, 0), {3: constant(1.30), 2: constant(1.70), 1: constant(2.40)}, constant(1.2), constant(1.6)
        ),
    },
    exceptional_soil="S5",
    boundary_is_stiffer=True,
    systems={  # Tables 10 and 14, art. 36.1
        "frames": System(8, 35, 0.007),
        "dual": System(7, 60, 0.007),
        "walls": System(6, 60, 0.007),
        "limited-ductility": System(3.5, 60, 0.004),
        "masonry": System(3, 60, 0.005),
        "inverted-pendulum": System(2.5, 35, 0.007),
    },
    short_period_ramp=True,
    orthogonal_share=0.3,
    least_net_section=0.50,
    joint_scales_with_hazard=True,
    needs_site_period=True,
    former_zones={},
    articles={
        "zone": "11", "soil": "17", "soil-study": "16.1", "site-period": "14.8", "category": "19",
        "system": "22", "permitted-systems": "21", "irregularities": "24", "restrictions": "25.1",
        "transfer": "25.2", "directions": "28", "vertical": "28.4", "weight": "31", "static-scope": "33.2",
        "static": "34", "period": "36", "modes": "40.2", "combination": "42", "minimum-shear": "44",
        "eccentricity": "45", "drift": "51", "joint": "52", "redundancy": "53", "non-structural": "57",
        "overturning": "64", "foundations": "62",
    },
)  # fmt: skip
