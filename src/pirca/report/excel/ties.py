"""Which cell already holds a number.

A number is known by being the very object that was put in the cell, never by its value: two concretes of
210 kgf/cm² are two inputs. The standards' constants are shared objects, so they need the argument's name too.
"""

from collections.abc import Hashable

from pirca.checks import Subject
from pirca.formula import Worked
from pirca.report.excel.sheet import Cell


class Ties:
    def __init__(self) -> None:
        # Keeping the number keeps its id from being used again.
        self._cells: dict[Hashable, tuple[float, Cell]] = {}

    def tie(self, value: float, cell: Cell, only: str | Subject | None = None) -> None:
        """`only` limits it to the arguments of one name, or to the checks of one member."""
        self._cells[id(value), only] = value, cell

    def tie_every(self, worked: float, cell: Cell) -> None:
        """Whatever the same formula gives from the same objects."""
        assert isinstance(worked, Worked)
        self._cells[_recipe(worked)] = worked, cell

    def tie_own(self, subject: Subject, name: str, value: float, cell: Cell) -> None:
        """An argument that is a member's own material, unless a rule has put another value in its place."""
        self._cells[subject, name, value] = value, cell

    def find(self, value: float, name: str = "", subject: Subject | None = None) -> Cell | None:
        keys: list[Hashable] = [(subject, name, value), *((id(value), only) for only in (subject, name, None))]
        if isinstance(value, Worked):
            keys.append(_recipe(value))
        return next((self._cells[key][1] for key in keys if key in self._cells), None)

    def of(self, value: float, name: str = "") -> Cell:
        cell = self.find(value, name)
        assert cell is not None
        return cell


def _recipe(worked: Worked) -> Hashable:
    return worked.formula, *map(id, worked.inputs)
