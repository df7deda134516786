"""The format, table by table. Its keys are a permanent contract: add to them, never rename them.

Defaults are written as a user would write them, in customary units; validated values are in SI.
"""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, StrictBool, model_validator
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from pirca.language import _
from pirca.model.building import Category, EditionName, IrregularityName, SystemName, WallSystem
from pirca.model.file import fields, limits
from pirca.model.file.dimensions import (
    AREA_LOAD,
    FORCE,
    LENGTH,
    LINE_LOAD,
    RATIO,
    SPEED,
    STRESS,
    TIME,
    UNIT_WEIGHT,
    WATER,
)
from pirca.model.file.fields import FreeText, Name, Point, Reference, Ring, Table, not_yet
from pirca.model.file.quantities import Quantity
from pirca.model.file.refusal import Refusal


class Project(Table):
    """What the report's cover says."""

    name: FreeText = None
    """The project's title. By default, the file's name without its extension."""
    owner: FreeText = None
    """The owner of the building."""
    address: FreeText = None
    """The address of the lot."""
    engineer: FreeText = None
    """The engineer who answers for the design."""
    cip: FreeText = None
    """The engineer's number in the Colegio de Ingenieros del Perú."""


class Study(Table):
    """Parameters from a site response study."""

    S: Annotated[float, Quantity(RATIO, 0.5, 4)]
    """Soil factor."""
    TP: Annotated[float, Quantity(TIME, 0.1, 3)]
    """Period at which the spectrum's plateau ends."""
    TL: Annotated[float, Quantity(TIME, 0.5, 10)]
    """Period at which constant displacement begins. Longer than `TP`."""

    @model_validator(mode="after")
    def _periods_in_order(self) -> Self:
        if self.TL <= self.TP:
            raise Refusal(_("TL must be longer than TP."), _("Check that they are not swapped."), ("TL",))
        return self


class Site(Table):
    """Where the building stands. It needs `district` or `zone`, and `soil` or `vs30`."""

    code: EditionName = "E.030-2026"
    """The edition of the seismic standard."""
    district: fields.District = None
    """The district's name, as "Lima/Lima/San Miguel", or its ubigeo, as "150136". It gives the zone."""
    zone: fields.Zone | None = None
    """The seismic zone, in place of `district` or beside it."""
    soil: Literal["S0", "S1", "S2", "S3", "S4", "S5"] | None = None
    """The soil profile."""
    vs30: Annotated[float, Quantity(SPEED, 50, 3000)] | None = None
    """Mean shear-wave velocity of the top 30 m, in place of `soil` or beside it."""
    study: Study | None = None
    """The spectrum's parameters, where a site response study gives them."""
    category: Annotated[Category, BeforeValidator(fields.name_category)] = "C"
    """The category of the building in E.030. Housing is C."""
    bearing: Annotated[float, Quantity(STRESS, 0.2, 12, more_slips=("kPa",))] | None = None
    """Allowable bearing pressure of the soil."""
    setback: Annotated[float, Quantity(LENGTH, 0, 50)] | None = None
    """The distance left between the building and the lot line."""

    @model_validator(mode="after")
    def _zone_and_soil(self) -> Self:
        if self.district is None and self.zone is None:
            raise Refusal(_("The site has no district and no zone."), _("Give district, or zone."))
        if self.soil is None and self.vs30 is None:
            raise Refusal(_("The site has no soil."), _("Give soil, or vs30."))
        return self


class Systems(Table):
    """A structural system for each direction."""

    x: SystemName | None = None
    """The system along X. By default it is found from the model."""
    y: SystemName | None = None
    """The system along Y. By default it is found from the model."""


class Analysis(Table):
    """How the building is modelled and analysed."""

    walls: Annotated[Literal["shell"], not_yet("frame", "strut")] = "shell"
    """How walls are modelled. "frame" and "strut" are not in this version."""
    method: Literal["modal", "static"] = "modal"
    """Modal response spectrum analysis, or equivalent static forces."""
    combination: Literal["cqc", "abs-srss"] = "cqc"
    """How modes are combined. "abs-srss" is 0.25 ABS + 0.75 SRSS."""
    period: Literal["height", "rayleigh"] = "height"
    """The period for the static forces: "height" is hn/CT, and "rayleigh" is 0.85 × Rayleigh's."""
    system: (
        Annotated[Systems, BeforeValidator(fields.both_directions, json_schema_input_type=SystemName | Systems)] | None
    ) = None
    """The structural system: one for both directions, or `{ x = …, y = … }`. By default it is found from
    the shear that each kind of member takes."""
    irregularities: list[IrregularityName] = Field(default=[], max_length=50)
    """Irregularities declared in addition to those found from the model."""
    mesh: Annotated[float, Quantity(LENGTH, 0.1, 1.5)] = 0.5
    """The size of the walls' finite elements."""
    rigid_ends: Annotated[float, Quantity(RATIO, 0, 1)] = 0.5
    """The share of a beam's or column's length inside a joint that is taken as rigid."""


class Design(Table):
    """Choices for the design of members."""

    fy: Annotated[float, Quantity(STRESS, 2000, 7000, more_slips=("psi", "ksi"))] = 4200
    """Yield strength of the reinforcement."""
    cover: Annotated[float, Quantity(LENGTH, 0.01, 0.075)] = 0.02
    """Concrete cover of confining columns and bond beams."""
    joints: Literal["untreated", "roughened"] = "untreated"
    """The construction joints of confining columns, which set the coefficient of shear friction."""
    course: Annotated[float, Quantity(LENGTH, 0.05, 0.3)] = 0.10
    """The height of one course of masonry, with its bed joint."""


class Masonry(Table):
    """A masonry material."""

    kind: Literal["masonry"]
    """Marks the material as masonry."""
    unit: Literal["clay", "calcium-silicate", "concrete"]
    """What the bricks or blocks are made of."""
    fm: Annotated[float, Quantity(STRESS, 10, 250)]
    """Compressive strength of prisms, f'm."""
    vm: Annotated[float, Quantity(STRESS, 1.2, 25)]
    """Diagonal shear strength of wallettes, v'm."""
    form: Literal["solid", "hollow", "tubular", "alveolar"] = "solid"
    """The form of the unit, as E.070 classes it. A pandereta is "tubular"."""
    make: Literal["industrial", "handmade"] | None = None
    """How the unit is made. By default, "industrial" when `fm` is at least 65 kgf/cm2, else "handmade"."""
    weight: Annotated[float, Quantity(UNIT_WEIGHT, 500, 2600)] | None = None
    """Unit weight. By default, that of E.020."""
    E: Annotated[float, Quantity(STRESS, 4000, 200_000, more_slips=("GPa",))] | None = None
    """Modulus of elasticity. By default, that of E.070."""


class Concrete(Table):
    """A concrete."""

    kind: Literal["concrete"]
    """Marks the material as concrete."""
    fc: Annotated[float, Quantity(STRESS, 50, 900, more_slips=("psi", "ksi"))]
    """Compressive strength, f'c."""
    weight: Annotated[float, Quantity(UNIT_WEIGHT, 1200, 3000)] | None = None
    """Unit weight. By default, that of E.020."""
    E: Annotated[float, Quantity(STRESS, 50_000, 600_000, more_slips=("GPa",))] | None = None
    """Modulus of elasticity. By default, that of E.060."""


class WallType(Table):
    """A kind of wall."""

    system: Annotated[WallSystem, not_yet("infill")]
    """How the wall is built. The first three are of masonry. "infill" is not in this version."""
    material: Reference
    """The name of a material of the kind that the system needs."""
    concrete: Reference | None = None
    """The name of the concrete of the confining members. A confined wall needs it."""
    thickness: Annotated[float, Quantity(LENGTH, 0.05, 1)]
    """Effective thickness, without plaster."""
    plaster: Annotated[float, Quantity(LENGTH, 0, 0.15)] = 0
    """Thickness of the plaster of both faces together. It adds weight alone."""

    @model_validator(mode="after")
    def _confined_in_concrete(self) -> Self:
        if self.system == "confined" and self.concrete is None:
            cause = _("A confined wall needs the concrete of its columns and bond beams.")
            raise Refusal(cause, _("Add the key {key}.", key="concrete"))
        return self


class FrameType(Table):
    """The rectangular section of a beam or a column."""

    material: Reference
    """The name of a concrete."""
    width: Annotated[float, Quantity(LENGTH, 0.05, 3)]
    """A beam's width, or the side of a column that lies across its `angle`."""
    depth: Annotated[float, Quantity(LENGTH, 0.08, 3)]
    """A beam's whole depth, slab included, or the side of a column that lies along its `angle`."""


class SlabType(Table):
    """A kind of floor or roof, with its loads."""

    system: Literal["solid", "ribbed", "light"]
    """A solid slab, a ribbed one (aligerado), or a light roof, which is no diaphragm."""
    material: Reference | None = None
    """The name of a concrete. Solid and ribbed slabs need it; a light roof has none."""
    thickness: Annotated[float, Quantity(LENGTH, 0.04, 0.8)] | None = None
    """Whole thickness. Solid and ribbed slabs need it; a light roof has none."""
    dead: Annotated[float, Quantity(AREA_LOAD, 5, 3000, or_zero=True)]
    """Dead load besides the slab's own weight: finishes and partitions. For a light roof, all its weight."""
    live: Annotated[float, Quantity(AREA_LOAD, 20, 3000, or_zero=True)]
    """Live load."""
    weight: Annotated[float, Quantity(AREA_LOAD, 30, 2000)] | None = None
    """The slab's own weight. By default, that of E.020 for its thickness. A light roof has none."""
    use: Literal["floor", "roof", "storage"] | None = None
    """Sets the share of live load in the seismic weight. By default, "roof" on the top storey and "floor"
    elsewhere."""

    @model_validator(mode="after")
    def _fits_its_system(self) -> Self:
        if self.system == "light":
            for key in ("material", "thickness", "weight"):
                if getattr(self, key) is not None:
                    remedy = _("Remove the key, and put all the roof's weight in dead.")
                    raise Refusal(_("A light roof takes no {key}.", key=key), remedy, (key,))
        elif missing := [key for key in ("material", "thickness") if getattr(self, key) is None]:
            cause = _("A solid or ribbed slab needs a material and a thickness.")
            raise Refusal(cause, _("Add the key {key}.", key=missing[0]))
        return self


class Storey(Table):
    """One storey. They are listed from the ground up."""

    name: Name | None = None
    """A name that no other storey has. By default, its number."""
    height: Annotated[float, Quantity(LENGTH, 1.5, 12)]
    """Height from floor to floor."""
    plan: Reference
    """The name of its plan."""


class Member(Table):
    name: Name | None = None
    """Its name in results and reports. By default, a letter and a number."""


class Line(Member):
    start: Point = Field(alias="from")
    """One end of its axis."""
    end: Point = Field(alias="to")
    """The other end of its axis."""


class Opening(Table):
    """A door or a window. Openings cut a wall into piers named NAME.1, NAME.2 and so on."""

    at: Annotated[float, Quantity(LENGTH, 0, limits.MAX_EXTENT)]
    """Distance from the wall's `from` to the nearer jamb."""
    width: Annotated[float, Quantity(LENGTH, 0.1, 20)]
    """Width along the wall."""
    height: Annotated[float, Quantity(LENGTH, 0.1, 12)]
    """Height from the sill to the head."""
    sill: Annotated[float, Quantity(LENGTH, 0, 12)] = 0
    """Height of the sill above the floor; 0 for a door."""
    isolated: StrictBool = False
    """Whether joints part the sill from the piers, so that it is weight alone."""


class Wall(Line):
    """A wall, given by its axis. An end inside a crossing wall or a column joins it and counts to its far
    face; any other end is the wall's real end. Default names are M1, M2 and so on."""

    type: Reference
    """The name of a wall type."""
    openings: list[Opening] = Field(default=[], max_length=limits.MAX_OPENINGS)
    """Its doors and windows."""


class Column(Member):
    """A column. One that stands in a confined wall is one of its confining columns and keeps its size, and a
    wall with listed columns at both ends gets no others. Default names are C1, C2 and so on."""

    at: Point
    """Its centre."""
    type: Reference
    """The name of a frame type."""
    angle: fields.Angle = 0
    """The direction of the section's depth, anticlockwise from X."""


class Beam(Line):
    """A beam of the floor above the storey. Default names are V1, V2 and so on."""

    type: Reference
    """The name of a frame type."""


class Slab(Member):
    """A part of the floor or roof above the storey. Default names are L1, L2 and so on."""

    type: Reference
    """The name of a slab type."""
    outline: Ring
    """Its corners, in order, either way round. The first may be repeated at the end."""
    holes: list[Ring] = Field(default=[], max_length=limits.MAX_HOLES)
    """The outlines of stair wells and shafts. A hole may touch the slab's edge."""
    span: fields.Span | None = None
    """The direction in which it spans, anticlockwise from X. A ribbed slab needs it, for its joists; without
    it a slab spans both ways."""


class Load(Table):
    @model_validator(mode="after")
    def _has_a_load(self) -> Self:
        if not self.model_fields_set & {"dead", "live"}:
            raise Refusal(_("The load has no value."), _("Give dead, live or both."))
        return self


class LineLoad(Line, Load):
    """A load along a line of the floor above the storey. It needs `dead`, `live` or both. Default names are
    Q1, Q2 and so on."""

    dead: Annotated[float, Quantity(LINE_LOAD, 10, 20_000, or_zero=True)] = 0
    """Dead load."""
    live: Annotated[float, Quantity(LINE_LOAD, 10, 20_000, or_zero=True)] = 0
    """Live load."""


class PointLoad(Member, Load):
    """A load at a point of the floor above the storey. It needs `dead`, `live` or both. Default names are
    P1, P2 and so on."""

    at: Point
    """Where it acts."""
    dead: Annotated[float, Quantity(FORCE, 20, 200_000, or_zero=True)] = 0
    """Dead load."""
    live: Annotated[float, Quantity(FORCE, 20, 200_000, or_zero=True)] = 0
    """Live load."""


class Tank(Member):
    """A water tank on the floor above the storey. Default names are T1, T2 and so on."""

    at: Point
    """Its centre."""
    dead: Annotated[float, Quantity(FORCE, 10, 200_000, or_zero=True)]
    """Weight of the empty tank and its stand."""
    water: Annotated[float, Quantity(WATER, 100, 200_000, or_zero=True)]
    """Weight of its contents, or their volume as text: "1100 L", "2.5 m3"."""


class Plan(Table):
    """A storey's walls and columns, and the floor above them. No two walls, columns or beams may share a
    name."""

    like: Reference | None = None
    """The name of another plan, from which this one takes every list that it does not give itself."""
    walls: list[Wall] | None = Field(default=None, max_length=limits.MAX_MEMBERS)
    """Its walls."""
    columns: list[Column] | None = Field(default=None, max_length=limits.MAX_MEMBERS)
    """Its columns. Confining columns are placed and sized unless they are listed."""
    beams: list[Beam] | None = Field(default=None, max_length=limits.MAX_MEMBERS)
    """Its beams."""
    slabs: list[Slab] | None = Field(default=None, max_length=limits.MAX_MEMBERS)
    """Its slabs."""
    line_loads: list[LineLoad] | None = Field(default=None, max_length=limits.MAX_MEMBERS)
    """Loads along lines, such as partitions, parapets and stairs."""
    point_loads: list[PointLoad] | None = Field(default=None, max_length=limits.MAX_MEMBERS)
    """Loads at points."""
    tanks: list[Tank] | None = Field(default=None, max_length=limits.MAX_MEMBERS)
    """Its water tanks."""


Material = Annotated[Masonry | Concrete, Field(discriminator="kind")]


class BuildingFile(Table):
    """A building described for Pirca."""

    format: Literal[1]
    """The version of the format. It goes before the first table."""
    project: Project = Field(default_factory=Project)
    """Names for the report."""
    site: Site
    """Where the building stands."""
    analysis: Analysis = Field(default_factory=Analysis)
    """How it is modelled and analysed."""
    design: Design = Field(default_factory=Design)
    """How its members are designed."""
    materials: dict[Reference, Material] = Field(max_length=limits.MAX_TYPES)
    """Materials, by name."""
    wall_types: dict[Reference, WallType] = Field(default={}, max_length=limits.MAX_TYPES)
    """Kinds of wall, by name."""
    frame_types: dict[Reference, FrameType] = Field(default={}, max_length=limits.MAX_TYPES)
    """Sections of beams and columns, by name."""
    slab_types: dict[Reference, SlabType] = Field(default={}, max_length=limits.MAX_TYPES)
    """Kinds of floor and roof, by name."""
    storeys: list[Storey] = Field(min_length=1, max_length=limits.MAX_STOREYS)
    """The storeys, from the ground up."""
    plans: dict[Reference, Plan] = Field(max_length=limits.MAX_PLANS)
    """Plans, by name. Several storeys may share one."""


def _either(*keys: str) -> JsonSchemaValue:
    return {"anyOf": [{"required": [key]} for key in keys]}


# What the model validators ask for, where an editor can check it too.
_EITHER: dict[type, JsonSchemaValue] = {
    Site: {"allOf": [_either("district", "zone"), _either("soil", "vs30")]},
    LineLoad: _either("dead", "live"),
    PointLoad: _either("dead", "live"),
}


class _ForToml(GenerateJsonSchema):
    """TOML has no null: an optional key is simply left out."""

    def nullable_schema(self, schema: core_schema.NullableSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        if schema.get("default") is None:
            return self.generate_inner(schema["schema"])
        return super().default_schema(schema)

    def model_schema(self, schema: core_schema.ModelSchema) -> JsonSchemaValue:
        table = super().model_schema(schema)
        return table | _EITHER.get(schema["cls"], {})

    def field_title_should_be_set(self, schema: object) -> bool:
        return False

    def sort(self, value: JsonSchemaValue, parent_key: str | None = None) -> JsonSchemaValue:
        return value


def json_schema() -> dict[str, Any]:
    """The format as a JSON Schema. A quantity's range and default are in its `x-unit`."""
    return {"$schema": _ForToml.schema_dialect, **BuildingFile.model_json_schema(schema_generator=_ForToml)}
