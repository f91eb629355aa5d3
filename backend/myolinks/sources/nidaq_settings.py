"""How the sensor boards are wired to the card. docs/hardware.md shows the file."""

import tomllib
from pathlib import Path
from typing import Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator
from pydantic_settings import BaseSettings, SettingsConfigDict, SettingsError

from myolinks.emg.muscles import SIX_SENSORS, Muscle
from myolinks.errors import MyolinksError, first_problem

FILE_NAME = "nidaq.toml"


class Sensor(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    muscle: Muscle
    input: str = Field(pattern=r"^ai\d+$")
    gain: float = Field(2500, gt=0)


class NidaqSettings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="MYOLINKS_NIDAQ_", frozen=True)

    device: str | None = None  # None takes the only card there is
    sensors: tuple[Sensor, ...] = Field(
        tuple(Sensor(muscle=muscle, input=f"ai{n}") for n, muscle in enumerate(SIX_SENSORS)),
        min_length=1,
    )
    button: str = Field("ai6", pattern=r"^(ai\d+|none)$")
    range_v: float = Field(5.0, gt=0, le=10)
    grpc_server: str | None = None  # host:port of NI's gRPC Device Server

    @property
    def inputs(self) -> list[str]:
        inputs = [sensor.input for sensor in self.sensors]
        return inputs if self.button == "none" else [*inputs, self.button]

    @model_validator(mode="after")
    def _nothing_twice(self) -> Self:
        for names in (self.inputs, [str(sensor.muscle) for sensor in self.sensors]):
            if twice := next((name for name in names if names.count(name) > 1), None):
                raise ValueError(f"{twice} is used twice")
        return self


def load_settings(data_dir: Path) -> NidaqSettings:
    path = data_dir / FILE_NAME
    try:
        return NidaqSettings(
            **(tomllib.loads(path.read_text("utf-8-sig")) if path.exists() else {})
        )
    except ValidationError as error:
        problem = first_problem(error)
    except (OSError, UnicodeError, tomllib.TOMLDecodeError, SettingsError) as error:
        problem = str(error)
    raise MyolinksError(f"The card's settings are wrong ({problem}); mend them in {path}.")
