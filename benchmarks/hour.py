"""Plays for an hour in real time, and reports CPU, memory, disk and slider delay six times.

It uses the rig of `myolinks bench latency` with no backlog, so each shot is uploaded at once.
"""

import argparse
import time
from contextlib import suppress
from statistics import median

import psutil

from myolinks.bench.latency.rig import Rig, playing
from myolinks.bench.latency.steps import Carrier
from myolinks.emg.envelopes import EnvelopeMethod

_PARTS = 6


def _usage(processes: list[psutil.Process]) -> tuple[float, float]:
    """Return the CPU seconds that the processes have used, and their unshared memory in MB."""
    seconds = megabytes = 0.0
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            seconds += sum(process.cpu_times()[:2])
            megabytes += process.memory_full_info().uss / 1e6
    return seconds, megabytes


def _part(rig: Rig, length_s: float) -> dict[str, float]:
    browser = psutil.Process(rig.tab.browser_pid)
    groups = {"station": [psutil.Process()], "browser": [browser, *browser.children(True)]}
    began_s, before_s = time.monotonic(), {name: _usage(each)[0] for name, each in groups.items()}
    timings = [rig.next_timing(), rig.next_timing()]
    while time.monotonic() - began_s < length_s:
        timings.append(rig.next_timing())
    row = {
        "delay_ms": median(
            each.total_ms for each in timings if each.envelope is EnvelopeMethod.LIVE
        )
    }
    for name, processes in groups.items():
        seconds, row[f"{name}_mb"] = _usage(processes)
        row[f"{name}_cores"] = (seconds - before_s[name]) / (time.monotonic() - began_s)
    row["disk_mb"] = sum(each.stat().st_size for each in rig.database.path.parent.iterdir()) / 1e6
    return row


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--minutes", type=float, default=60)
    length_s = 60 * parser.parse_args().minutes / _PARTS
    rows = []
    with playing(Carrier.simulated(), backlog=False) as rig:
        for part in range(1, _PARTS + 1):
            rows.append(_part(rig, length_s))
            shown = (f"{name} {value:.2f}" for name, value in rows[-1].items())
            print(f"to minute {part * length_s / 60:.0f}:", *shown, sep="  ", flush=True)
        print(rig.load())
    ratios = (f"{name} {rows[-1][name] / first:.2f}" for name, first in rows[0].items())
    print("last over first:", *ratios, sep="  ")


if __name__ == "__main__":
    main()
