"""The tables of partitions and fences."""

from pirca.model.file.fields import Line


class Partition(Line):
    """A partition."""


class Fence(Line):
    """A fence."""
