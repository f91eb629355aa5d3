"""The device that was chosen on the set-up page, and the muscle under each of its channels."""

from dataclasses import replace
from pathlib import Path
from typing import Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator

from myolinks.emg.muscles import Muscle, Side
from myolinks.errors import MyolinksError, first_problem
from myolinks.recordings.read_options import ReadOptions
from myolinks.sources.cues import Cue, send_cue
from myolinks.sources.source import Block, Source, SourceError, Stream
from myolinks.sources.specs import make_source

FILE_NAME = "sensors.json"


class SensorSite(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    muscle: Muscle
    side: Side


class SensorSetup(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    source: str = Field(max_length=500)
    channels: tuple[SensorSite | None, ...]  # None for one that is not used

    @model_validator(mode="after")
    def _each_once(self) -> Self:
        sites = [each for each in self.channels if each]
        if not sites:
            raise ValueError("choose a muscle for at least one channel")
        if twice := next((each for each in sites if sites.count(each) > 1), None):
            raise ValueError(f"the {twice.side} {twice.muscle.label} is chosen twice")
        return self

    def applied_to(self, stream: Stream) -> Stream:
        """Return the stream with each channel labelled by its muscle and side."""
        if len(self.channels) != len(stream.muscles):
            raise SourceError(
                f"{stream.name} has {len(stream.muscles)} channels, but was set up with "
                f"{len(self.channels)}; set the sensors up again."
            )
        return replace(
            stream,
            muscles=tuple(each.muscle if each else None for each in self.channels),
            sides=tuple(each.side if each else None for each in self.channels),
        )


class SetUpSource:
    """Wraps a source, and labels its channels with the muscles and sides of a set-up."""

    def __init__(self, source: Source, sensor_setup: SensorSetup) -> None:
        self._source = source
        self._sensor_setup = sensor_setup

    def open(self) -> Stream:
        stream = self._source.open()
        try:
            return self._sensor_setup.applied_to(stream)
        except SourceError:
            self._source.close()
            raise

    def read(self) -> Block:
        return self._source.read()

    def cue(self, cue: Cue) -> None:
        send_cue(self._source, cue)

    def close(self) -> None:
        self._source.close()


def saved_sensor_setup(data_dir: Path) -> SensorSetup | None:
    path = data_dir / FILE_NAME
    try:
        return (
            SensorSetup.model_validate_json(path.read_text("utf-8-sig")) if path.exists() else None
        )
    except ValidationError as error:
        problem = first_problem(error)
    except (OSError, UnicodeError) as error:
        problem = str(error)
    raise MyolinksError(f"{path} cannot be read ({problem}); set the sensors up again.")


def save_sensor_setup(data_dir: Path, sensor_setup: SensorSetup) -> None:
    draft = data_dir / f"{FILE_NAME}.new"
    try:
        draft.write_text(sensor_setup.model_dump_json(indent=2), "utf-8")
        draft.replace(data_dir / FILE_NAME)
    except OSError as error:
        raise MyolinksError(
            f"The set-up cannot be saved in {data_dir} ({error.strerror}); free some space."
        ) from None


def sensor_setup_for(spec: str | None, data_dir: Path) -> SensorSetup | None:
    """Return the saved set-up, if it was made for this spec or no spec is given."""
    saved = saved_sensor_setup(data_dir)
    return saved if saved and spec in (None, saved.source) else None


def sensors_for(
    spec: str | None, data_dir: Path, read_options: ReadOptions | None = None
) -> Source | None:
    """Make the source for `spec`, or else the saved one, applying the saved set-up if it fits."""
    if saved := sensor_setup_for(spec, data_dir):
        return SetUpSource(make_source(saved.source, data_dir, read_options), saved)
    return make_source(spec, data_dir, read_options) if spec else None
