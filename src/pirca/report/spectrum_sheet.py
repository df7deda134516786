"""The site's parameters and its spectrum, as a document of their own."""

from pirca.codes.e030.hazard import Hazard
from pirca.codes.e030.zoning import District
from pirca.language import _, verbatim
from pirca.report.document import Column, Document, Fact, Facts, Quantity, Section, Table
from pirca.report.figures.spectrum import spectrum_figure
from pirca.report.numbers import significant
from pirca.report.spectrum_table import spectrum_periods
from pirca.report.symbols import symbol
from pirca.units import ONE, SECOND, SMALL_RATIO, Unit
from pirca.version import __version__

FACTOR = Unit("", 1.0, 3)


def site_facts(hazard: Hazard, district: District | None) -> tuple[Fact, ...]:
    place = [Fact(_("District"), " / ".join(district.names)), Fact(_("Ubigeo"), district.ubigeo)] if district else []
    return (
        *place,
        Fact(_("Seismic zone"), str(hazard.zone)),
        Fact(_("Zone factor"), Quantity(hazard.Z, ONE), symbol("Z")),
        Fact(_("Category of the building"), hazard.category),
        Fact(_("Use factor"), Quantity(hazard.U, ONE), symbol("U")),
        Fact(_("Soil profile"), hazard.soil),
        Fact(_("Soil factor"), Quantity(hazard.S, ONE if round(hazard.S, 2) == hazard.S else FACTOR), symbol("S")),
        Fact(_("End of the plateau"), Quantity(hazard.TP, SECOND), symbol("TP")),
        Fact(_("Start of constant displacement"), Quantity(hazard.TL, SECOND), symbol("TL")),
    )


def spectrum_sheet(hazard: Hazard, district: District | None, R: float) -> Document:
    periods = spectrum_periods(hazard)
    C = hazard.C(periods, ramp=hazard.edition.short_period_ramp)
    table = Table(
        _("Ordinates of the spectrum"),
        (Column(symbol("T"), SECOND), Column(symbol("C"), FACTOR), Column("Sa/g", SMALL_RATIO)),
        tuple(zip(periods, C.tolist(), hazard.spectrum(periods, R).tolist(), strict=True)),
    )
    facts = (*site_facts(hazard, district), Fact(_("Reduction coefficient"), significant(R), symbol("R")))
    site = _("Zone {zone}, soil {soil}", zone=hazard.zone, soil=hazard.soil)
    return Document(
        _("Design spectrum"),
        site,
        verbatim(hazard.edition.name),
        (
            Section(_("Site parameters"), (Facts(facts),)),
            Section(_("Spectrum"), (spectrum_figure(hazard, {"": R}), table)),
        ),
        _("Made with Pirca {version}.", version=__version__),
    )
