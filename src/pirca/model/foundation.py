"""The foundation as the file describes it."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Foundation:
    """Whatever the file leaves out is proposed."""
