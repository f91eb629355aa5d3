"""Prints scored repetitions, as a table or as JSON."""

import json
from collections.abc import Mapping, Sequence
from statistics import mean

from rich import box
from rich.console import Console
from rich.table import Column, Table

from myolinks.golf.shot import Shot
from myolinks.therapy.repetitions import Repetition

_HEADINGS = ("#", "Start s", "End s", "Score", "Reach", "Form", "Isolation")


def print_results(
    title: str,
    facts: Mapping[str, object],
    results: Sequence[tuple[Repetition, Shot]],
    *,
    as_json: bool,
) -> None:
    if as_json:
        print(json.dumps({**facts, "repetitions": [_record(*each) for each in results]}, indent=2))
        return
    print(title)
    if not results:
        print("No repetitions.")
        return
    columns = [Column(heading, justify="right") for heading in _HEADINGS]
    table = Table(*columns, "Shot", box=box.SIMPLE, pad_edge=False, collapse_padding=True)
    for number, result in enumerate(results, 1):
        table.add_row(str(number), *_cells(*result))
    Console().print(table)
    scores = [repetition.score for repetition, _ in results]
    print(
        f"{sum(score.success for score in scores)} of {len(scores)} passed the line; "
        f"mean score {mean(score.total for score in scores):.0f}."
    )


def _record(repetition: Repetition, shot: Shot) -> dict[str, object]:
    score = repetition.score
    return {
        "start_s": round(repetition.start_s, 3),
        "end_s": round(repetition.end_s, 3),
        "score": round(score.total, 1),
        "reach": round(score.reach, 1),
        "form": round(score.form, 1),
        "isolation": None if score.isolation is None else round(score.isolation, 1),
        "success": score.success,
        "distance_m": round(shot.distance_m, 1),
        "offline_m": round(shot.offline_m, 1),
    }


def _cells(repetition: Repetition, shot: Shot) -> list[str]:
    score = repetition.score
    parts = [score.total, score.reach, score.form, score.isolation]
    off_m = round(shot.offline_m)
    line = f"{abs(off_m)} m {'right' if off_m > 0 else 'left'}" if off_m else "straight"
    return [
        f"{repetition.start_s:.2f}",
        f"{repetition.end_s:.2f}",
        *("-" if part is None else f"{part:.0f}" for part in parts),
        f"{shot.distance_m:.0f} m, {line}",
    ]
