"""The options that may follow the colon in a source's spec, as in `serial:COM3,rate=500`."""

from typing import Annotated, ClassVar, Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError, field_validator

from myolinks.emg.filters import LOWEST_RATE_HZ
from myolinks.emg.muscles import Muscle
from myolinks.errors import MyolinksError, first_problem
from myolinks.recordings.units import voltage_unit
from myolinks.sources.leg import PROFILES
from myolinks.sources.nidaq_settings import MOST_SENSORS
from myolinks.sources.simulator import FaultKind

_Rate = Annotated[float, Field(ge=LOWEST_RATE_HZ, le=20_000)]


class _Options(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, frozen=True)

    title: ClassVar[str]
    example: ClassVar[str]

    @classmethod
    def parse(cls, text: str) -> Self:
        """Parse comma-separated `name=value` items. An item with no `=` sets the first field."""
        items = [item.strip() for item in text.split(",") if item.strip()]
        values = dict(item.split("=", 1) for item in items if "=" in item)
        if bare := ",".join(item for item in items if "=" not in item):
            values[next(iter(cls.model_fields))] = bare
        try:
            return cls.model_validate(values)
        except ValidationError as error:
            raise MyolinksError(
                f"{cls.title} option is wrong ({first_problem(error)}); "
                f"write them as in {cls.example}."
            ) from None


class SimulatorOptions(_Options):
    title = "A simulator"
    example = "sim:seed=1,patient=weak"

    seed: int = Field(0, ge=0)
    patient: str = "middling"
    speed: float = Field(1, gt=0, le=20)
    mains_hz: float = Field(50, ge=45, le=65)
    fault: FaultKind | None = None
    fault_muscle: Muscle = Muscle.VASTUS_MEDIALIS
    fault_at_s: float = Field(0, ge=0)
    fault_for_s: float = Field(10, gt=0)
    implant_mm: float | None = None  # loses packets as an implant this far from its receiver would

    @field_validator("patient")
    @classmethod
    def _known(cls, name: str) -> str:
        if name not in PROFILES:
            raise ValueError(f"choose one of {', '.join(PROFILES)}")
        return name


class NidaqOptions(_Options):
    title = "A card"
    example = "nidaq:Dev1,Dev2,channels=32,rate=2000"

    device: str = ""
    channels: int | None = Field(None, ge=1, le=MOST_SENSORS)
    rate: _Rate | None = None


class LslOptions(_Options):
    title = "An LSL"
    example = "lsl:MyStream,unit=mV"

    name: str = ""
    unit: str = ""
    envelope: bool = False

    @field_validator("unit")
    @classmethod
    def _voltage(cls, unit: str) -> str:
        if not voltage_unit(unit):
            raise ValueError("choose V, mV or uV")
        return unit


class BrainflowOptions(_Options):
    title = "A BrainFlow"
    example = "brainflow:cyton,port=COM3"

    board: str
    port: str = ""
    mac: str = ""
    ip: str = ""
    ip_port: int = Field(0, ge=0, le=65535)
    serial_number: str = ""


class SerialOptions(_Options):
    title = "A serial"
    example = "serial:COM3,rate=500,envelope=yes"

    port: str = ""
    baud: int = Field(115_200, gt=0, le=12_000_000)
    rate: _Rate | None = None  # None measures it
    envelope: bool = False
    counter: bool | None = None  # whether the first column counts samples; None detects it
    # The defaults suit an Arduino Uno that reads the raw output of a MyoWare 2.
    bits: int = Field(10, ge=6, le=32)
    volts: float = Field(5, gt=0)
    gain: float = Field(200, gt=0)
