"""How the sensor boards are wired to the card. docs/hardware.md shows the file."""

import tomllib
from pathlib import Path
from typing import Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator
from pydantic_settings import BaseSettings, SettingsConfigDict, SettingsError

from myolinks.emg.filters import LOWEST_RATE_HZ
from myolinks.emg.muscles import SIX_SENSORS, Muscle
from myolinks.errors import MyolinksError, first_problem

FILE_NAME = "nidaq.toml"
MOST_SENSORS = 32
_INPUT = r"([\w-]+/)?ai\d+"  # on the first card, unless it names another
BOARD_GAIN = 2500.0


class Sensor(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    muscle: Muscle | None = None
    input: str = Field(pattern=f"^{_INPUT}$")
    gain: float = Field(BOARD_GAIN, gt=0)


class NidaqSettings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="MYOLINKS_NIDAQ_", frozen=True)

    device: str | None = None  # or two, as in "Dev1,Dev2"; None takes the only card there is
    sensors: tuple[Sensor, ...] = Field(
        tuple(Sensor(muscle=muscle, input=f"ai{n}") for n, muscle in enumerate(SIX_SENSORS)),
        min_length=1,
        max_length=MOST_SENSORS,
    )
    button: str = Field("ai6", pattern=f"^({_INPUT}|none)$")
    rate_hz: float = Field(1000, ge=LOWEST_RATE_HZ, le=20_000)
    range_v: float = Field(5.0, gt=0, le=10)
    grpc_server: str | None = None  # host:port of NI's gRPC Device Server

    @property
    def inputs(self) -> list[str]:
        inputs = [sensor.input for sensor in self.sensors]
        return inputs if self.button == "none" else [*inputs, self.button]

    @property
    def cards(self) -> list[str]:
        return [name.strip() for name in (self.device or "").split(",") if name.strip()]

    def with_choices(self, device: str, n_channels: int | None, rate_hz: float | None) -> Self:
        """Return these settings with the options of `--source nidaq:...` applied.

        `n_channels` inputs are spread evenly over the cards, starting at each card's first input.
        """
        chosen = self.model_copy(
            update={"device": device or self.device, "rate_hz": rate_hz or self.rate_hz}
        )
        if len(chosen.cards) > 2 or len(set(chosen.cards)) < len(chosen.cards):
            raise MyolinksError("One source is one card or two; name them as in nidaq:Dev1,Dev2.")
        prefixes = ["", *(f"{card}/" for card in chosen.cards[1:])]
        if n_channels is None and (len(prefixes) == 1 or "sensors" in self.model_fields_set):
            return chosen
        count = n_channels or 2 * len(SIX_SENSORS)
        share = -(-count // len(prefixes))
        inputs = [f"{prefix}ai{n}" for prefix in prefixes for n in range(share)][:count]
        known = {sensor.input: sensor for sensor in self.sensors}
        sensors = tuple(known.get(name) or Sensor(input=name) for name in inputs)
        button = "none" if self.button in inputs else self.button
        return chosen.model_copy(update={"sensors": sensors, "button": button})

    @model_validator(mode="after")
    def _nothing_twice(self) -> Self:
        for names in (self.inputs, [str(s.muscle) for s in self.sensors if s.muscle]):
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
