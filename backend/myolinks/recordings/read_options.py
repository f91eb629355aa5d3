"""The options for reading a recording, such as --rate, --unit and --map."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from myolinks.emg.muscle_names import MuscleSite, site_named
from myolinks.emg.muscles import Muscle, Side
from myolinks.errors import MyolinksError
from myolinks.recordings.limits import HIGHEST_RATE_HZ
from myolinks.recordings.units import voltage_unit


@dataclass(frozen=True)
class ReadOptions:
    """What the user says about a file, where the file itself is silent or unclear."""

    rate_hz: float | None = None
    unit: str | None = None
    # The key is a channel's name, or its number among the EMG channels. A value of None leaves that
    # channel out.
    sites: Mapping[str, MuscleSite | None] = field(default_factory=dict)
    side: Side | None = None  # leaves out the other leg's channels
    enveloped: bool | None = None  # With None, the reader decides from the signal's shape.
    # Keep dead channels too. An array needs this, as its electrodes are known by their order.
    every_channel: bool = False

    def __post_init__(self) -> None:
        if self.rate_hz is not None and not 0 < self.rate_hz <= HIGHEST_RATE_HZ:
            raise MyolinksError(
                f"--rate {self.rate_hz:g} is no sampling rate; give it in Hz, such as 1000."
            )
        if self.unit is not None and not voltage_unit(self.unit):
            raise MyolinksError(f"--unit {self.unit} is no voltage; give V, mV or uV.")
        if self.side not in (None, "left", "right"):
            raise MyolinksError(f"--side {self.side} is no side; give left or right.")


def parse_sites(pairs: Iterable[tuple[str, str]]) -> dict[str, MuscleSite | None]:
    """Parse the pairs of --map.

    Each is a channel and what it holds: a muscle with or without a side, `emg`, or `none`.
    """
    sites: dict[str, MuscleSite | None] = {}
    for channel, holds in pairs:
        word, site = holds.strip().lower(), site_named(holds)
        if not channel.strip() or not (site.muscle_id or word in ("none", "emg")):
            raise MyolinksError(
                f"--map cannot use '{channel}={holds}'; write CHANNEL=MUSCLE, with none, emg or a "
                f"muscle such as {', '.join(Muscle)}."
            )
        sites[channel.strip()] = None if word == "none" else site
    return sites
