"""`myolinks replay`."""

import re
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from myolinks.cli.options import Enveloped, Json, Leg, Map, Rate, Unit, read_options
from myolinks.errors import MyolinksError

if TYPE_CHECKING:
    from myolinks.emg.samples import Samples
    from myolinks.therapy.prescription import Assignment, Prescription


def replay(
    files: Annotated[list[Path], typer.Argument(help="One recording for each day, in order.")],
    exercise: Annotated[str, typer.Option(help="The exercise that they hold, such as knee-swing.")],
    prescription: Annotated[
        Path | None, typer.Option(help="Play by this TOML file, not the default prescription.")
    ] = None,
    rate: Rate = None,
    unit: Unit = None,
    mapped: Map = None,
    side: Leg = None,
    enveloped: Enveloped = None,
    as_json: Json = False,
    plot: Annotated[Path | None, typer.Option(help="Save a picture: PNG, SVG or PDF.")] = None,
) -> None:
    """Play recordings as one new patient's consecutive days. Nothing is stored."""
    from myolinks.cli.replay_output import print_days, print_json
    from myolinks.cli.terminal import progress
    from myolinks.games.replay import ReplayedPatient
    from myolinks.recordings.reading import read_recording
    from myolinks.recordings.scoring import match_exercise

    prescribed, assignment = _prescribed(exercise, prescription)
    options, chosen = read_options(rate, unit, mapped, side, enveloped), assignment.tailored()
    _check_before_playing(files, plot)
    patient, notes = ReplayedPatient(prescribed, assignment), _order_notes(files)
    scales: dict[tuple[str | None, ...], Samples] = {}
    with progress("Replaying") as report:
        for n_done, file in enumerate(files):
            recording = read_recording(file, options)
            try:
                notes += match_exercise(recording, chosen)[1]
            except MyolinksError as error:
                raise MyolinksError(f"Day {n_done + 1}, {file.name}: {error}") from None
            # The scale of a channel with no unit is a guess, which must not change between days.
            units = tuple(channel.unit for channel in recording.channels)
            samples_uv = recording.samples * scales.setdefault(
                units, recording.microvolts_per_unit()
            )
            for share in patient.play(
                samples_uv, recording.rate_hz, recording.muscles, enveloped=recording.enveloped
            ):
                report((n_done + share) / len(files))
    if plot:
        from myolinks.cli.replay_plot import save_replay_plot

        save_replay_plot(plot, chosen, patient)
    for note in dict.fromkeys(notes):
        print(note, file=sys.stderr)
    (print_json if as_json else print_days)(chosen, files, patient)


def _prescribed(exercise: str, path: Path | None) -> "tuple[Prescription, Assignment]":
    from myolinks.cli.prescription_file import read_prescription
    from myolinks.therapy.exercises import find_exercise
    from myolinks.therapy.prescription import Assignment, Prescription

    if path is None:
        assignment = Assignment(exercise=find_exercise(exercise).id)
        return Prescription(assignments=(assignment,), standing_allowed=True), assignment
    prescription = read_prescription(path)
    found = next((each for each in prescription.assignments if each.exercise == exercise), None)
    if found is None:
        listed = ", ".join(each.exercise for each in prescription.assignments)
        raise MyolinksError(f"{path.name} does not prescribe {exercise}; choose from {listed}.")
    if found not in prescription.allowed:
        raise MyolinksError(f"{exercise} is done standing; set standing_allowed in {path.name}.")
    return prescription, found


def _check_before_playing(files: Sequence[Path], plot: Path | None) -> None:
    """Refuse at once what would otherwise fail only after minutes of play."""
    if missing := next((file for file in files if not file.exists()), None):
        raise MyolinksError(f"{missing} does not exist; check its name.")
    if plot:
        from myolinks.cli.plot import check_plot_path

        check_plot_path(plot)


def _order_notes(files: Sequence[Path]) -> list[str]:
    """Warn where a shell has put day10 before day2, which would scramble every trend."""
    names = [str(file) for file in files]
    padded = [re.sub(r"\d+", lambda digits: digits[0].zfill(20), name) for name in names]
    if names == sorted(names) and padded != sorted(padded):
        return ["The days are played as given, which is not in the order of their numbers."]
    return []
