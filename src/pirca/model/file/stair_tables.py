"""The table of a stair."""

from pirca.model.file.fields import Member


class Stair(Member):
    """A stair."""
