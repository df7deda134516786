"""The periods at which the design spectrum is tabulated."""

from pirca.codes.e030.hazard import Hazard


def spectrum_periods(hazard: Hazard) -> list[float]:
    """From 0 to 4 s, or to TL if that is longer, with the corners of the curve among them."""
    # Closer where the curve bends most: other programs join these points with straight lines.
    steps = [*range(0, 100, 5), *range(100, 200, 10), *range(200, 401, 20)]
    corners = [0.2 * hazard.TP, hazard.TP, hazard.TL]
    kept = [step / 100 for step in steps if step in (0, 400) or all(abs(step / 100 - c) > 1e-3 for c in corners)]
    return sorted({round(period, 12) for period in (*kept, *corners)})
