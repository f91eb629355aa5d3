"""The `myolinks analyze` command."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from myolinks.cli.options import Enveloped, Json, Leg, Map, Rate, RecordingFile, Unit, read_options


def analyze(
    file: RecordingFile,
    exercise: Annotated[str, typer.Option(help="The exercise that it holds, such as knee-swing.")],
    difficulty: Annotated[int, typer.Option(min=1, max=10, help="How high the lines are.")] = 5,
    sensitivity: Annotated[int, typer.Option(min=1, max=10, help="How much a miss costs.")] = 5,
    rate: Rate = None,
    unit: Unit = None,
    mapped: Map = None,
    side: Leg = None,
    enveloped: Enveloped = None,
    as_json: Json = False,
    plot: Annotated[Path | None, typer.Option(help="Save a picture: PNG, SVG or PDF.")] = None,
) -> None:
    """Find and score the repetitions in a recording."""
    from myolinks.cli.repetition_output import RepetitionEntry, print_repetitions
    from myolinks.games.clubs import built_in_club
    from myolinks.games.strikes import strike_of
    from myolinks.golf.shot import hit
    from myolinks.recordings.reading import read_recording
    from myolinks.recordings.scoring import score_recording
    from myolinks.therapy.difficulty import Challenge
    from myolinks.therapy.exercises import find_exercise

    chosen, challenge = find_exercise(exercise), Challenge(difficulty, sensitivity)
    recording = read_recording(file, read_options(rate, unit, mapped, side, enveloped))
    channel_map, found, notes = score_recording(recording, chosen, challenge)
    if plot:
        from myolinks.cli.plot import save_plot

        save_plot(plot, found, channel_map, challenge, recording, chosen)
    club = built_in_club(chosen.id)
    for note in notes:
        print(note, file=sys.stderr)
    print_repetitions(
        f"{file.name}: {chosen.label.lower()}, difficulty {difficulty}",
        {"exercise": chosen.id, "rate_hz": recording.rate_hz},
        [
            RepetitionEntry(
                each, hit(club, strike_of(each.score)), chosen.id, faults=found.faults(each)
            )
            for each in found.repetitions
        ],
        as_json=as_json,
    )
