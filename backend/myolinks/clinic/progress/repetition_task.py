"""Tells what a stored repetition asked of the leg."""

from myolinks.store.tables import RepetitionRow
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.tasks import TASKS
from myolinks.therapy.tasks.task import Task


def task_of(repetition: RepetitionRow) -> Task:
    """Return the task, for its lines. Its hold is not the one that was prescribed."""
    return TASKS[repetition.task](Challenge(repetition.difficulty))


def band_of(repetition: RepetitionRow) -> tuple[float, float] | None:
    if repetition.band_low is None or repetition.band_high is None:
        return task_of(repetition).band
    return repetition.band_low, repetition.band_high


def asked_text(repetition: RepetitionRow) -> str:
    """Say in a few words what was asked, in per cent of the day's best effort."""
    if band := band_of(repetition):
        return f"Band {100 * band[0]:.0f}\N{EN DASH}{100 * band[1]:.0f} %"
    task = task_of(repetition)
    line = f"Line {100 * task.challenge.line:.0f} %"
    if task.gold_line is not None:
        return f"{line}, gold {100 * task.gold_line:.0f} %"
    if more_s := task.hold_s - task.challenge.hold_s:
        return f"{line}, {more_s:g} s longer"
    return line
