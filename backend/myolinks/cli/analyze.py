"""`myolinks analyze`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from myolinks.cli.options import Json, Rate, RecordingFile


def analyze(
    file: RecordingFile,
    exercise: Annotated[str, typer.Option(help="The exercise that it holds, such as knee-swing.")],
    difficulty: Annotated[int, typer.Option(min=1, max=10, help="How high the lines are.")] = 5,
    sensitivity: Annotated[int, typer.Option(min=1, max=10, help="How much a miss costs.")] = 5,
    rate: Rate = None,
    as_json: Json = False,
    plot: Annotated[Path | None, typer.Option(help="Save a picture: PNG, SVG or PDF.")] = None,
) -> None:
    """Find and score the repetitions in a recording."""
    from myolinks.cli.results import Result, print_results
    from myolinks.golf.shot import hit
    from myolinks.recordings.reading import check_playable, read_recording
    from myolinks.therapy import analysis
    from myolinks.therapy.difficulty import Challenge
    from myolinks.therapy.exercises import find_exercise, wire

    chosen = find_exercise(exercise)
    recording = read_recording(file, rate)
    wiring = wire(chosen, recording.muscles)
    notes = check_playable(recording, wiring.muscles)
    challenge = Challenge(difficulty, sensitivity)
    found = analysis.analyze(recording.microvolts(), recording.rate_hz, wiring, challenge)

    if found.calibration is None:
        notes.append(
            f"No effort stands clear of rest in {file.name}; check the exercise and sensors."
        )
    else:
        notes += [
            f"The {m.label} stays at rest and is not scored." for m in found.calibration.faint
        ]
    notes += [
        f"The {wiring.muscles[column].label} sensor has a fault ({fault}); 'inspect' says more."
        for column, fault in dict.fromkeys((each.column, each.fault) for each in found.spells)
    ]
    if chosen.watched and not wiring.watched:
        notes.append(f"No channel holds {chosen.watched.label}, so isolation is not scored.")
    if plot:
        from myolinks.cli.plot import save_plot

        save_plot(plot, found, wiring, challenge, recording, chosen)
    for note in notes:
        print(note, file=sys.stderr)
    print_results(
        f"{file.name}: {chosen.label.lower()}, difficulty {difficulty}",
        {"exercise": chosen.id, "rate_hz": recording.rate_hz},
        [
            Result(each, hit(chosen.club, each.score.strike), chosen.id, faults=found.faults(each))
            for each in found.repetitions
        ],
        as_json=as_json,
    )
