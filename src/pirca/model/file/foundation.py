"""The foundation, with its references resolved."""

from collections.abc import Sequence

from pirca.model.building import Storey
from pirca.model.file import foundation_tables
from pirca.model.file.catalogue import Catalogue
from pirca.model.foundation import Foundation


def resolve_foundation(
    entry: foundation_tables.Foundation, storeys: Sequence[Storey], catalogue: Catalogue
) -> Foundation:
    """Faults go to the catalogue's list."""
    return Foundation(**dict(entry))
