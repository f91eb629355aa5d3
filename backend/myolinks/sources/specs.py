"""Turns the text of `--source` into a source. A new device is added here."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from pydantic import BaseModel, ConfigDict, Field, ValidationError, field_validator

from myolinks.emg.muscles import Muscle
from myolinks.errors import MyolinksError, first_problem
from myolinks.recordings.reading import read_recording
from myolinks.sources.leg import PATIENTS
from myolinks.sources.nidaq_settings import load_settings
from myolinks.sources.pacing import Pacer
from myolinks.sources.replay import Replay
from myolinks.sources.simulator import Fault, FaultKind, Simulator
from myolinks.sources.source import Source


@dataclass(frozen=True)
class _Request:
    argument: str
    data_dir: Path
    rate_hz: float | None


class _SimulatorOptions(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)

    seed: int = Field(0, ge=0)
    patient: str = "middling"
    speed: float = Field(1, gt=0, le=20)
    mains_hz: float = Field(50, ge=45, le=65)
    fault: FaultKind | None = None
    fault_muscle: Muscle = Muscle.VASTUS_MEDIALIS
    fault_at_s: float = Field(0, ge=0)
    fault_for_s: float = Field(10, gt=0)

    @field_validator("patient")
    @classmethod
    def _known(cls, name: str) -> str:
        if name not in PATIENTS:
            raise ValueError(f"choose one of {', '.join(PATIENTS)}")
        return name


def _simulator(request: _Request) -> Source:
    pairs = [item.partition("=") for item in request.argument.split(",") if item]
    try:
        options = _SimulatorOptions.model_validate({key: value for key, _, value in pairs})
    except ValidationError as error:
        raise MyolinksError(
            f"A simulator option is wrong ({first_problem(error)}); "
            "write them as in sim:seed=1,patient=weak."
        ) from None
    faults = (
        (Fault(options.fault, options.fault_muscle, options.fault_at_s, options.fault_for_s),)
        if options.fault
        else ()
    )
    return Simulator(
        PATIENTS[options.patient],
        options.seed,
        Pacer(options.speed),
        mains_hz=options.mains_hz,
        faults=faults,
    )


def _replay(request: _Request) -> Source:
    if not request.argument:
        raise MyolinksError("Replay needs a file, as in --source replay:leg.csv.")
    return Replay(read_recording(Path(request.argument).expanduser(), request.rate_hz), Pacer())


def _nidaq(request: _Request) -> Source:
    from myolinks.sources.nidaq import Nidaq

    settings = load_settings(request.data_dir)
    return Nidaq(settings.model_copy(update={"device": request.argument or settings.device}))


_KINDS: dict[str, Callable[[_Request], Source]] = {
    "nidaq": _nidaq,
    "sim": _simulator,
    "replay": _replay,
}


def make_source(spec: str, data_dir: Path, rate_hz: float | None = None) -> Source:
    kind, _, argument = spec.partition(":")
    if kind not in _KINDS:
        raise MyolinksError(
            f"There is no source '{kind}'; use nidaq, nidaq:DEVICE, sim or replay:FILE."
        )
    return _KINDS[kind](_Request(argument, data_dir, rate_hz))
