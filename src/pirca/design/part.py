"""What the design of each kind of member has in common."""

from dataclasses import dataclass

from pirca.checks import Check
from pirca.language import Text


@dataclass(frozen=True)
class Note:
    clause: str
    text: Text


@dataclass(frozen=True, eq=False)
class Part:
    """`obligations` are what the code asks for and no calculation can verify."""

    checks: tuple[Check, ...]
    assumptions: tuple[Note, ...]
    obligations: tuple[Note, ...]
