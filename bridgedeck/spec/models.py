"""The input format. Each field is checked alone here; `rules` checks fields against each other."""

from typing import Annotated, Any, Self

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, model_validator

from bridgedeck.spec import limits
from bridgedeck.spec.bars import STEEL_GRADES, BarSize, SpacedBars, bars_named
from bridgedeck.spec.kinds import Choice, Either, Quantity, Text, Wetness
from bridgedeck.spec.problems import Refusal, quoted
from bridgedeck.spec.spectra import BUILT_IN
from bridgedeck.spec.units import FACTOR, FORCE, LENGTH, PASSES, SHARE, STRESS, VEHICLES, YEARS

FORMAT = 1

_CONCRETE = Quantity(STRESS, 5, 130)
_DEPTH = Quantity(LENGTH, 5, 1000)
_WHEEL_SIDE = Quantity(LENGTH, 25, 3000)
_WHEEL_FORCE = Quantity(FORCE, 0.001, 5000)
_CYCLES = Quantity(PASSES, 1, 1e15, whole=True)
_GROWTH = Quantity(SHARE, -0.2, 0.2)
_TENSILE = Quantity(STRESS, 200, 1500)
_SAFETY_FACTOR = Quantity(FACTOR, 1, 3)


def _required(description: str) -> Any:
    return Field(description=description)


def _default(value: Any, description: str) -> Any:
    return Field(default=value, description=description)


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _drop_nulls(cls, given: Any) -> Any:
        if isinstance(given, dict):
            return {
                key: value for key, value in given.items() if value is not None or key not in cls.model_fields
            }
        return given


class Concrete(Section):
    strength: Annotated[float, _CONCRETE] = _required("Compressive cylinder strength")


class SlabConcrete(Concrete):
    aggregate: Annotated[float, Quantity(LENGTH, 4, 80)] = _default(
        20.0, "Largest aggregate size; only the Model Code comparison uses it"
    )


class Steel(Section):
    yield_strength: Annotated[float, Quantity(STRESS, 150, 1000)] = _required("Yield strength of the bars")
    tensile_strength: Annotated[float, _TENSILE] = _required("Tensile strength of the bars")


class Layer(Section):
    bars: Annotated[str, SpacedBars()] = _required("Size and spacing, as in D16@150, #5@6in or 16@150")
    depth: Annotated[float, _DEPTH] = _required("From the top face to the centre of the bars")


class Direction(Section):
    bottom: Layer = _required("The bottom layer")
    top: Layer | None = _default(None, "The top layer, if there is one")


class Prestress(Section):
    tendons: Annotated[str, SpacedBars(tendons=True)] = _required(
        "Strand or bar diameter, and spacing, as in 1S19.3@250 or 23@260"
    )
    depth: Annotated[float, _DEPTH] = _required("From the top face to the centre of the tendons")
    force: Annotated[float, Quantity(FORCE, 1, 3000)] = _required("Effective force of one tendon")
    yield_strength: Annotated[float | None, Quantity(STRESS, 500, 2200)] = _default(
        None, "Yield strength of the tendons; by default 1580 for strands and 930 for bars"
    )


class Joint(Section):
    width: Annotated[float, Quantity(LENGTH, 50, 2000)] = _required("Width of the joint, along the traffic")
    concrete: Concrete = _required("The joint's concrete")
    main: Layer = _required("The joint's bottom main bars")
    confinement: Annotated[float, Quantity(FACTOR, 0.5, 2)] = _default(
        1.0, "Factor on the joint's capacity; Takeda finds 1.38 for loop and headed bars"
    )


class Slab(Section):
    thickness: Annotated[float, Quantity(LENGTH, 50, 1000)] = _required("Thickness as built")
    span: Annotated[float, Quantity(LENGTH, 500, 15_000)] = _required(
        "Span between girders, across the traffic"
    )
    continuity: Annotated[str, Choice("simple", "continuous")] = _default(
        "simple", "Whether the slab runs on over its girders"
    )
    edges: Annotated[str, Choice("elastic", "free", "supported")] = _default(
        "elastic", "Support of the two edges that the wheel runs toward"
    )
    concrete: SlabConcrete = _required("The slab's concrete")
    steel: Annotated[str | Steel, Either(Choice(*STEEL_GRADES), Steel)] = _required(
        "A steel grade, or the strengths of the bars"
    )
    main: Direction = _required("Bars across the traffic")
    distribution: Direction = _required("Bars along the traffic")
    sanding_depth: Annotated[float, Quantity(LENGTH, 0, 1000)] = _default(
        0.0, "Measured depth of top concrete that has turned to sand"
    )
    prestress: Prestress | None = _default(None, "Tendons across the traffic")
    joint: Joint | None = _default(None, "A joint between precast panels")


class Wheel(Section):
    width: Annotated[float, _WHEEL_SIDE] = _default(500.0, "Contact width, across the traffic")
    length: Annotated[float, _WHEEL_SIDE] = _default(200.0, "Contact length, along the traffic")


class Step(Section):
    force: Annotated[float, _WHEEL_FORCE] = _required("Force of the wheel")
    cycles: Annotated[float, _CYCLES] = _required("Passes in this step")
    wet: Annotated[float | None, Wetness(share=False)] = _default(
        None, "Whether the deck is wet in this step; by default as load.wet"
    )


class AxleClass(Section):
    axle: Annotated[float, Quantity(FORCE, 0.5, 1000)] = _required("Load of the whole axle")
    share: Annotated[float, Quantity(SHARE, 0, 1)] = _required("Share of all axles")


def _shares_add_up(classes: list[AxleClass]) -> list[AxleClass]:
    total = sum(entry.share for entry in classes)
    if abs(total - 1) > 0.0101:  # room for rounded shares, such as three of 0.33
        raise Refusal("shares_not_one", total=float(total))
    return classes


class AxleFile(Section):
    file: Annotated[str, Text()] = _required("A CSV or XLSX file of measured axles")
    columns: Annotated[str | list[str], Either(Text(), items=list[Annotated[str, Text()]])] = _required(
        "Header of the axle loads; a pattern with * or a list for one row a vehicle"
    )
    unit: Annotated[str | None, Choice(*FORCE.units)] = _default(
        None, "Unit of the axle loads; by default the one in their headers, else kN"
    )
    counts: Annotated[str | None, Text()] = _default(
        None, "Header of the column that says how often a row occurs"
    )
    sheet: Annotated[str | None, Text()] = _default(None, "The sheet of a workbook")


class Traffic(Section):
    vehicles_per_day: Annotated[float, Quantity(VEHICLES, 0.001, 200_000, counted=True)] = _required(
        "Heavy vehicles in the lane, today"
    )
    service_life: Annotated[float, Quantity(YEARS, 0.001, 1000)] = _required(
        "Required life, counted from opening"
    )
    age: Annotated[float, Quantity(YEARS, 0, 500)] = _default(0.0, "Time since opening")
    growth: Annotated[float, _GROWTH] = _default(0.0, "Yearly growth of the traffic from today")
    past_growth: Annotated[float, _GROWTH] = _default(0.0, "Yearly growth of the traffic until today")
    impact: Annotated[float | None, Quantity(SHARE, 0, 1)] = _default(
        None, "Dynamic increment; by default 0 for a built-in spectrum, else 20/(50 + span in m)"
    )
    spectrum: Annotated[
        str | AxleFile | list[AxleClass],
        Either(Choice(*BUILT_IN), AxleFile, Annotated[list[AxleClass], AfterValidator(_shares_add_up)]),
    ] = _required("A built-in spectrum, a list of axle classes, or a measured file")
    axles_per_vehicle: Annotated[float | None, Quantity(FACTOR, 1, 20)] = _default(
        None, "Mean axles of a vehicle, where the spectrum does not tell"
    )


class Load(Section):
    wheel: Wheel = Field(
        default_factory=lambda: Wheel.model_construct(), description="The wheel's contact area"
    )
    wet: Annotated[float, Wetness(share=True)] = _required(
        "Whether the deck is wet; under traffic also the wet share of the passes"
    )
    force: Annotated[float | None, _WHEEL_FORCE] = _default(None, "Force of a constant wheel")
    cycles: Annotated[float | None, _CYCLES] = _default(None, "Passes of the constant wheel")
    steps: Annotated[list[Step], Field(min_length=1, max_length=limits.STEPS)] | None = _default(
        None, "A load history, in order"
    )
    traffic: Traffic | None = _default(None, "Road traffic over the years")


class Jra(Section):
    heavy_vehicles_per_day: Annotated[float, Quantity(VEHICLES, 0, 200_000, counted=True)] = _required(
        "Heavy vehicles in one direction, which set the thickness factor"
    )
    pavement: Annotated[float, Quantity(LENGTH, 0, 500)] = _default(80.0, "Thickness of the pavement")


class Criteria(Section):
    level: Annotated[str, Choice("design", "mean")] = _default(
        "design", "Judge by the design life, or by the mean life with no allowance for scatter"
    )
    survival: Annotated[float, Quantity(SHARE, 0.5, 0.999999)] = _default(
        0.95, "Share of slabs that outlast the design life"
    )
    sn_curve: Annotated[str, Choice("linear", "bilinear")] = _default(
        "linear", "S-N curve of shear-compression; bilinear gives light wheels a longer life"
    )
    gamma_c: Annotated[float, _SAFETY_FACTOR] = _default(1.3, "Material factor of the punching check")
    gamma_b: Annotated[float, _SAFETY_FACTOR] = _default(1.3, "Member factor of the punching check")
    sand_intercept: Annotated[float, Quantity(FACTOR, 0.5, 1.5)] = _default(
        1.05, "Intercept S0 of the S-N curve of sand deterioration"
    )
    jra: Jra | None = _default(
        None, "Adds the thickness and stress checks of the Japanese highway specification"
    )


class Connector(Section):
    name: Annotated[str, Text()] = _required("Name of the strip; its check is connector:NAME")
    hole_diameter: Annotated[float, Quantity(LENGTH, 15, 300)] = _required("Diameter of the holes")
    plate_thickness: Annotated[float, Quantity(LENGTH, 4, 100)] = _required("Thickness of the plate")
    holes: Annotated[float, Quantity(FACTOR, 1, 10_000, whole=True)] = _required("Holes that share the shear")
    bar: Annotated[str | None, BarSize()] = _default(None, "The bar through each hole, if there is one")
    shear: Annotated[float, Quantity(FORCE, 0.001, 100_000)] = _required("Design shear on all the holes")
    concrete_strength: Annotated[float | None, _CONCRETE] = _default(
        None, "Strength of the concrete in the holes; by default the slab's"
    )
    bar_tensile_strength: Annotated[float | None, _TENSILE] = _default(
        None, "Tensile strength of the bar; by default that of the slab's steel"
    )

    @model_validator(mode="after")
    def _bar_fits(self) -> Self:
        if self.bar and bars_named(self.bar).diameter >= self.hole_diameter:
            raise Refusal("bar_fills_hole", bar=self.bar, hole=self.hole_diameter)
        return self


def _names_differ(connectors: list[Connector]) -> list[Connector]:
    seen = set()
    for connector in connectors:
        if connector.name in seen:
            raise Refusal("connector_named_twice", name=quoted(connector.name))
        seen.add(connector.name)
    return connectors


class Case(Section):
    """One slab under one load. Numbers are held in mm, MPa and kN."""

    format: Annotated[float, Quantity(FACTOR, FORMAT, FORMAT, whole=True)] = _default(
        FORMAT, "Version of the input format"
    )
    name: Annotated[str | None, Text()] = _default(None, "Name of the case; by default the file's name")
    slab: Slab = _required("The deck slab")
    load: Load = _required("Exactly one of force with cycles, steps, and traffic")
    criteria: Criteria = Field(default_factory=lambda: Criteria.model_construct(), description="How to judge")
    connectors: Annotated[list[Connector], AfterValidator(_names_differ)] | None = _default(
        None, "Perfobond strips to check"
    )
