"""Measures each envelope's response to steps and ramps in real EMG."""

import json
from collections.abc import Callable
from dataclasses import astuple, dataclass, fields
from functools import partial

import numpy as np
from scipy import signal

from benchmarks.data import DATA
from myolinks.emg.envelopes import EnvelopeMethod, envelope_of
from myolinks.emg.samples import Samples
from myolinks.recordings.reading import read_recording

_RATE_HZ = 1000
_SETTLED = 500  # samples
_RAMP = 5000

Envelope = Callable[[Samples], Samples]


@dataclass(frozen=True)
class Response:
    """An envelope's figures. Each is the median over the channels, except for `spike`."""

    rise_ms: float
    fall_ms: float
    ripple: float
    spike: float  # the highest peak of any channel, as a multiple of its plateau
    ramp_error: float
    rest: float  # as a share of the plateau; the true value is 0.1


def textbook(raw_uv: Samples) -> Samples:
    """Return the classic envelope without the engine's notch filters, which slow it a little."""
    sections = signal.butter(5, 5, fs=_RATE_HZ, output="sos")
    return np.asarray(signal.sosfilt(sections, np.abs(signal.detrend(raw_uv, axis=0)), axis=0))


def ours(method: EnvelopeMethod) -> Envelope:
    return partial(envelope_of, rate_hz=_RATE_HZ, method=method)


def response(envelope: Envelope) -> Response:
    steps = read_recording(DATA / "steps/steps.csv")
    times = json.loads((DATA / "steps/steps.json").read_text())
    rows = []
    for channel, curve in zip(steps.channels, envelope(steps.samples).T, strict=True):
        rise, fall = (round(times[channel.name][key] * _RATE_HZ) for key in ("rise_s", "fall_s"))
        rest, plateau = curve[_SETTLED:rise].mean(), curve[rise + _SETTLED : fall]
        half = (rest + plateau.mean()) / 2
        crossings = [np.argmax(curve[rise:] > half), np.argmax(curve[fall:] < half)]
        rows.append([*crossings, *np.array([plateau.std(), curve.max(), rest]) / plateau.mean()])
    rise_ms, fall_ms, ripple, _, rest = np.median(rows, axis=0)
    return Response(rise_ms, fall_ms, ripple, np.max(rows, axis=0)[3], _ramp_error(envelope), rest)


def _ramp_error(envelope: Envelope) -> float:
    holds = read_recording(DATA / "steps/holds.csv").samples
    gain = np.concatenate([np.full(len(holds) - _RAMP, 0.1), np.linspace(0.1, 1, _RAMP)])[:, None]
    full_scale = envelope(holds)[_SETTLED:].mean(axis=0)
    errors = (envelope(holds * gain) / full_scale - gain)[-_RAMP:]
    return float(np.median(np.sqrt((errors**2).mean(axis=0))))


def main() -> None:
    found = {"textbook": response(textbook)} | {
        each: response(ours(each)) for each in EnvelopeMethod
    }
    print(f"{'':16}", *(f"{each.name:>10}" for each in fields(Response)))
    rows = {name: np.array(astuple(each)) for name, each in found.items()}
    rows |= {
        f"live / {name}": rows[EnvelopeMethod.LIVE] / rows[name] for name in ("textbook", "classic")
    }
    for name, values in rows.items():
        print(f"{name:16}", *(f"{value:10.3f}" for value in values))


if __name__ == "__main__":
    main()
