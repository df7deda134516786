"""The tables of the foundation."""

from pirca.model.file.fields import Table


class Foundation(Table):
    """The foundation."""
