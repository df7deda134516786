"""The command line: a thin door onto the public functions."""

from pirca.cli.app import main

__all__ = ["main"]
