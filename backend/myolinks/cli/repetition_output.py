"""Prints the scored repetitions of `analyze` and `rescore`, as tables or as JSON."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from itertools import groupby
from statistics import mean
from typing import Any

from myolinks.cli.terminal import format_optional, print_table
from myolinks.emg.fatigue import fatigue
from myolinks.emg.quality import Fault
from myolinks.golf.shot import Shot
from myolinks.therapy.repetitions import ScoredRepetition

_HEADINGS = ("#", "Start s", "End s", "Score", "Reach", "Form", "Isolation", "Shot")
_MEASURES = ("#", "Hold s", "Relax s", "F-W %", "Rudolph", "Median Hz", "Onset s (peaks)")


@dataclass(frozen=True)
class RepetitionEntry:
    repetition: ScoredRepetition
    shot: Shot
    exercise: str
    set_number: int = 1
    faults: Sequence[Fault] = ()


def print_repetitions(
    title: str, facts: Mapping[str, object], results: Sequence[RepetitionEntry], *, as_json: bool
) -> None:
    fault_free = [each for each in results if not each.faults]
    sets = _sets(fault_free)
    if as_json:
        record = {**facts, "repetitions": [*map(repetition_json, results)], "sets": sets}
        print(json.dumps(rounded(record), indent=2))
        return
    print(title)
    if not results:
        print("No repetitions.")
        return
    numbered = [(str(number), each) for number, each in enumerate(results, 1)]
    print_table(_HEADINGS, [[number, *_score_cells(each)] for number, each in numbered])
    print_table(
        _MEASURES, [[number, *_measure_cells(each.repetition)] for number, each in numbered]
    )
    if scores := [each.repetition.score for each in fault_free]:
        print(
            f"{sum(score.success for score in scores)} of {len(scores)} passed the line; "
            f"mean score {mean(score.total for score in scores):.0f}."
        )
    if len(fault_free) < len(results):
        print(f"Left out for a sensor fault: {len(results) - len(fault_free)}.")
    for each in (each for each in sets if each["median_hz"]):
        change = format_optional(
            each["change_percent"], "{:+.0f} % over the set", "too few for a trend"
        )
        advice = " It falls, so a rest is suggested." if each["rest_suggested"] else ""
        name = f"{each['exercise']}, set {each['set']}"
        print(f"{name}: median frequency {each['median_hz']:.0f} Hz, {change}.{advice}")


def _sets(results: Sequence[RepetitionEntry]) -> list[dict[str, Any]]:
    """Return the fatigue figures of each set, leaving out putts."""

    def key(result: RepetitionEntry) -> tuple[str, int]:
        return result.exercise, result.set_number

    full = sorted((each for each in results if each.repetition.task.full_effort), key=key)
    return [
        {
            "exercise": exercise,
            "set": number,
            "median_hz": found.median_hz or None,
            "change_percent": found.change_percent,
            "rest_suggested": found.falling,
        }
        for (exercise, number), members in groupby(full, key)
        for found in [fatigue([each.repetition.measures.median_hz for each in members])]
    ]


def repetition_json(result: RepetitionEntry) -> dict[str, object]:
    repetition, score = result.repetition, result.repetition.score
    return {
        "start_s": repetition.start_s,
        "end_s": repetition.end_s,
        "score": round(score.total, 1),
        "reach": round(score.reach, 1),
        "form": round(score.form, 1),
        "isolation": None if score.isolation is None else round(score.isolation, 1),
        "success": score.success,
        "distance_m": round(result.shot.distance_m, 1),
        "offline_m": round(result.shot.offline_m, 1),
        "faults": result.faults,
        **{k: v for k, v in asdict(repetition.measures).items() if k != "amplitudes"},
        "co_contraction": repetition.measures.amplitudes.co_contraction,
        "median_hz": repetition.measures.median_hz or None,
    }


def rounded(value: object) -> object:
    if isinstance(value, dict):
        return {key: rounded(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [rounded(each) for each in value]
    return round(value, 3) if isinstance(value, float) else value


def _score_cells(result: RepetitionEntry) -> list[str]:
    repetition, score, shot = result.repetition, result.repetition.score, result.shot
    off_m = round(shot.offline_m)
    direction = f"{abs(off_m)} m {'right' if off_m > 0 else 'left'}" if off_m else "straight"
    return [
        f"{repetition.start_s:.2f}",
        f"{repetition.end_s:.2f}",
        *(
            format_optional(part, "{:.0f}")
            for part in (score.total, score.reach, score.form, score.isolation)
        ),
        f"fault: {', '.join(result.faults)}"
        if result.faults
        else f"{shot.distance_m:.0f} m, {direction}",
    ]


def _measure_cells(repetition: ScoredRepetition) -> list[str]:
    measures = repetition.measures
    with_onset = [each for each in measures.muscles if each.onset_s is not None]
    return [
        f"{measures.hold_s:.2f}",
        format_optional(measures.relax_s, "{:.2f}"),
        format_optional(measures.falconer_winter, "{:.0f}"),
        format_optional(measures.rudolph, "{:.2f}"),
        format_optional(measures.median_hz or None, "{:.0f}"),
        ", ".join(
            f"{each.muscle.initials} {each.onset_s:.2f} ({each.peaks})" for each in with_onset
        ),
    ]
