"""Prints what `replay` found, as a table of days or as JSON."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from statistics import fmean

from myolinks.cli.repetition_output import RepetitionEntry, repetition_json, rounded
from myolinks.cli.terminal import format_optional, print_table
from myolinks.games.replay import ReplayedDay, ReplayedPatient
from myolinks.games.strikes import range_factor
from myolinks.therapy.config import SCORING_RULES
from myolinks.therapy.exercises import Exercise
from myolinks.therapy.recovery.trends import LEAST_DAYS, Trend

_HEADINGS = (
    *("Day", "File", "Shots", "Success %", "Score", "Mean m", "Clubs %"),
    *("Activation µV", "Co-contraction %", "Notes"),
)


def print_json(exercise: Exercise, files: Sequence[Path], patient: ReplayedPatient) -> None:
    trends = asdict(patient.trends)
    record = {
        "exercise": exercise.id,
        "rules": SCORING_RULES,
        "days": [_day_json(file, day) for file, day in zip(files, patient.days, strict=True)],
        "trends": {measure: trend["direction"] for measure, trend in trends.items()},
        "trend_details": trends,
    }
    print(json.dumps(rounded(record), indent=2))


def print_days(exercise: Exercise, files: Sequence[Path], patient: ReplayedPatient) -> None:
    days = list(zip(files, patient.days, strict=True))
    print(f"{exercise.label}: {len(days)} {'day' if len(days) == 1 else 'days'} on the range")
    print_table(
        _HEADINGS, [[str(n), file.name, *_cells(day)] for n, (file, day) in enumerate(days, 1)]
    )
    print(f"Activation: {trend_text(patient.trends.activation)}")
    print(f"Co-contraction: {trend_text(patient.trends.co_contraction)}")
    print("Activation is the size of the muscles' signal, and not their strength.")


def trend_text(trend: Trend) -> str:
    if trend.direction == "too-early":
        return f"too early, with {trend.days} of the {LEAST_DAYS} days needed."
    change, low, high = (f"{100 * (e - 1):+.0f}" for e in (trend.change, trend.low, trend.high))
    when = "in a sudden step" if trend.sudden else f"over {trend.days} days"
    return f"{trend.direction}, {change} % {when} (likely {low} to {high} %)."


def _day_json(file: Path, day: ReplayedDay) -> dict[str, object]:
    return {
        "file": str(file),
        "warmed_up": day.warmed_up,
        "low_warm_up": day.low_warm_up,
        "silent": day.silent,
        "activation_uv": day.activation and day.activation.amplitude_uv,
        "co_contraction": day.activation and day.activation.co_contraction,
        "range_factor": range_factor(day.baseline.gain),
        "faults": [asdict(each) for each in day.faults],
        "set_aside": len(day.set_aside),
        "repetitions": [
            repetition_json(RepetitionEntry(each.repetition, each.outcome.shot, each.exercise_id))
            | {
                "shot_at_s": each.decided_s,
                "difficulty": each.repetition.task.challenge.difficulty,
                "hint": each.repetition.score.hint,
            }
            for each in day.shots
        ],
    }


def _cells(day: ReplayedDay) -> list[str]:
    notes = "; ".join(_notes(day))
    if day.activation is None:
        return ["0", *["-"] * 6, notes]
    scores, ratio = [each.repetition.score for each in day.shots], day.activation.co_contraction
    return [
        str(len(scores)),
        f"{100 * fmean(each.success for each in scores):.0f}",
        f"{fmean(each.total for each in scores):.0f}",
        f"{fmean(each.outcome.shot.distance_m for each in day.shots):.0f}",
        f"{100 * range_factor(day.baseline.gain):.0f}",
        f"{day.activation.amplitude_uv:.1f}",
        format_optional(None if ratio is None else 100 * ratio, "{:.0f}"),
        notes,
    ]


def _notes(day: ReplayedDay) -> list[str]:
    faults = dict.fromkeys(f"{each.muscle.label} sensor: {each.fault}" for each in day.faults)
    if not day.warmed_up:
        return ["no warm-up of three efforts was found", *faults]
    notes = ["low warm-up"] if day.low_warm_up else []
    notes += [f"{muscle.label} silent or faint" for muscle in day.silent]
    return [*notes, *faults, *([f"{len(day.set_aside)} set aside"] if day.set_aside else [])]
