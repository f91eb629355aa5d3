"""Checks that the driver is installed, and that the device's signal is good enough to play."""

from contextlib import closing
from pathlib import Path

import numpy as np

from myolinks.emg.quality import LOUD_NOISE_UV, Fault, power_components, window_faults
from myolinks.emg.samples import Samples, fill_gaps
from myolinks.errors import MyolinksError
from myolinks.sources.drivers import DRIVERS
from myolinks.sources.nidaq import list_cards
from myolinks.sources.nidaq_settings import load_settings
from myolinks.sources.sensor_setup import saved_sensor_setup, sensors_for
from myolinks.sources.source import Source, Stream

_LISTEN_S = 2
_MOST_LOST = 0.1
_REMEDIES = {
    Fault.FLAT: "is silent; check its cable and battery, and press it down",
    Fault.MAINS: "hums; press it and the reference pad down, and move away from cords",
    Fault.MOTION: "sways; keep still, and tape its cable down",
    Fault.CLIPPING: "is too loud; press it down, or lower its gain",
    Fault.NOISY: "is noisy; use a new pad",
}


def chosen_spec(spec: str | None, folder: Path) -> str | None:
    if spec:
        return spec
    saved = saved_sensor_setup(folder)
    return saved.source if saved else None


def check_driver(spec: str, folder: Path) -> str:
    kind = spec.partition(":")[0]
    if kind == "nidaq":
        list_cards(load_settings(folder))
        return "NI-DAQmx answers."
    if driver := DRIVERS.get(kind):
        driver.load()
        return f"{driver.package} is installed."
    return "This source needs none."


def check_device(spec: str, folder: Path) -> str:
    source = sensors_for(spec, folder)
    assert source
    with closing(source):
        stream = source.open()
        samples_uv = _read_samples(source, stream)
    lost = float(np.isnan(samples_uv).all(axis=1).mean())
    if lost > _MOST_LOST:
        raise MyolinksError(
            f"{stream.name} loses {lost:.0%} of its samples; check its cable, battery and range."
        )
    if not any(stream.muscles):
        raise MyolinksError(
            f"{stream.name} works, but its channels have no muscles yet; "
            "run 'myolinks station' and choose Sensors."
        )
    if faults := _fault_messages(samples_uv, stream):
        raise MyolinksError(" ".join(faults))
    return (
        f"{stream.name} sends {len(stream.muscles)} channels at {stream.rate_hz:g} Hz, "
        f"with {lost:.0%} lost."
    )


def _read_samples(source: Source, stream: Stream) -> Samples:
    blocks, n_samples = [], 0
    while n_samples < _LISTEN_S * stream.rate_hz:
        blocks.append(source.read().emg_uv)
        n_samples += len(blocks[-1])
    return np.concatenate(blocks)


def _fault_messages(samples_uv: Samples, stream: Stream) -> list[str]:
    """Return a message for each faulty sensor.

    Only the later half of the signal is judged, because a device needs time to settle. A device
    that sends envelopes is not judged, because an envelope shows none of the faults.
    """
    if stream.enveloped:
        return []
    samples_uv = samples_uv[len(samples_uv) // 2 :]
    bridged = fill_gaps(samples_uv)
    parts = power_components(bridged, stream.rate_hz)
    found = window_faults(bridged, parts, np.isnan(samples_uv))
    hissing = parts.hissing & (parts.broad > LOUD_NOISE_UV**2)
    faults = [each or (Fault.NOISY if h else None) for each, h in zip(found, hissing, strict=True)]
    return [
        f"The {muscle.label} sensor (channel {number}) {_REMEDIES[fault]}."
        for number, (muscle, fault) in enumerate(zip(stream.muscles, faults, strict=True), 1)
        if muscle and fault
    ]
