"""E.030 Diseño Sismorresistente. An edition is a value: nothing here is global."""

from pirca.codes.e030.edition import Edition
from pirca.codes.e030.edition_2018 import E030_2018
from pirca.codes.e030.edition_2026 import E030_2026

__all__ = ["EDITIONS", "Edition"]

EDITIONS: dict[str, Edition] = {edition.name: edition for edition in (E030_2026, E030_2018)}
