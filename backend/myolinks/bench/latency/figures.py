"""Sums up the timings of many steps."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from myolinks.bench.latency.timing import STAGES, Timing
from myolinks.emg.envelopes import EnvelopeMethod

_ENVELOPES = (EnvelopeMethod.LIVE, EnvelopeMethod.CLASSIC)


def figures_of(timings: Sequence[Timing]) -> dict[str, Any]:
    """Stages are given as means, since those add up."""
    figures: dict[str, Any] = {"steps": len(timings) // len(_ENVELOPES)}
    for envelope in _ENVELOPES:
        stages_ms = np.array([each.stages_ms for each in timings if each.envelope is envelope])
        median_ms, p99_ms = np.percentile(stages_ms.sum(axis=1), [50, 99]).round(1).tolist()
        means_ms = stages_ms.mean(axis=0).tolist()
        figures |= {
            f"{envelope}_median_ms": median_ms,
            f"{envelope}_p99_ms": p99_ms,
            f"{envelope}_stages": {
                name: {"mean_ms": round(mean_ms, 1), "share": round(mean_ms / sum(means_ms), 3)}
                for name, mean_ms in zip(STAGES, means_ms, strict=True)
            },
        }
    ratio = figures["live_median_ms"] / figures["classic_median_ms"]
    return figures | {"live_over_classic": round(ratio, 3)}


def table_of(figures: Mapping[str, Any]) -> str:
    rows: list[tuple[str, ...]] = [("From muscle to screen", *_ENVELOPES)]
    for title, key in (("median", "median_ms"), ("99th percentile", "p99_ms")):
        rows.append((title, *(f"{figures[f'{each}_{key}']:.0f} ms" for each in _ENVELOPES)))
    for name, title in STAGES.items():
        stages = (figures[f"{each}_stages"][name] for each in _ENVELOPES)
        rows.append((f"  {title}", *("{mean_ms:.1f} ms {share:4.0%}".format(**s) for s in stages)))
    lines = [f"{title:24}{live:>16}{classic:>16}" for title, live, classic in rows]
    return "\n".join(lines) + (
        "\nLive takes {live_over_classic:.2f} of classic, in {steps} steps each of {emg} EMG; "
        "{steps_missed} more were never drawn.\nMeanwhile the station stored {repetitions_stored} "
        "repetitions, and uploaded {backlog_rows_uploaded} rows of backlog."
    ).format(**figures)
