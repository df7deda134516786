"""The limits of a building file, all well above real use."""

FORMAT = 1
MAX_NESTING = 16
MAX_STOREYS = 60
MAX_PLANS = 100
MAX_TYPES = 500
MAX_MEMBERS = 2000  # of all kinds together, in one plan
MAX_OPENINGS = 50  # in one wall
MAX_HOLES = 50  # in one slab
MAX_VERTICES = 500  # of one outline or hole
MAX_EXTENT = 250  # m, along X and along Y
MAX_NAME = 60  # characters
MAX_TEXT = 300  # characters
MAX_PROBLEMS = 10  # reported at once
