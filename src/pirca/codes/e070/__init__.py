"""E.070 Albañilería (2006), by its official article numbers.

The standard speaks of the three zones of 2003. Its "zones 2 and 3" are read as today's 2, 3 and 4.
"""
