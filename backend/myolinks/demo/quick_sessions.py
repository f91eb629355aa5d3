"""Plays and stores a session at the level of its repetitions, many times faster than its samples.

The reference, the scores, the difficulty and the game are the real ones. Detection, sensor faults,
fatigue and rests are left out, and the session is stored without raw signal.
"""

from collections.abc import Callable, Iterator
from datetime import datetime
from uuid import UUID

import numpy as np

from myolinks.demo.outlined_leg import REST_UV, LegDay, OutlinedLeg
from myolinks.emg.frames import FRAME_RATE_HZ, held_level
from myolinks.emg.muscles import SIX_SENSORS
from myolinks.games.game import GameConfig, GolfEvent, GolfOutcome, PlayedShot
from myolinks.games.tour import TourGame
from myolinks.sources.cues import Cue, effort_for
from myolinks.sources.simulator import STREAM
from myolinks.station.player import load_player
from myolinks.store.database import Database
from myolinks.store.recorder import Recorder
from myolinks.store.tables import SessionEndRow
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.detection.bursts import Burst
from myolinks.therapy.detection.movement import Movement
from myolinks.therapy.detection.trial_finder import TRIALS
from myolinks.therapy.events import Calibrated, Played
from myolinks.therapy.fatigue_watch import FatigueWatch
from myolinks.therapy.game import GameRunner
from myolinks.therapy.measures import Amplitudes, Measures, wobble_percent
from myolinks.therapy.phase import Phase
from myolinks.therapy.reference import Reference
from myolinks.therapy.repetitions import ScoredRepetition
from myolinks.therapy.shapes import outline
from myolinks.therapy.steps import Step, steps_of
from myolinks.therapy.tasks.task import Task
from myolinks.therapy.tracker import Attempt, CalibratedExercise
from myolinks.tour.cast import CompanyChoice


def play_quick_session(
    database: Database,
    patient_id: UUID,
    day: LegDay,
    began: datetime,
    seed: list[int],
    *,
    company: CompanyChoice = "rival",
    stops_after: Callable[[PlayedShot], bool] = lambda _shot: False,
) -> list[PlayedShot]:
    """Play the prescription on the tour as if at `began`, and return the shots."""
    with database.reading() as db:
        player = load_player(db, patient_id, began)
    config = player.config(STREAM)
    carried = GameConfig(TourGame.id, player.history.round, player.visit(company))
    recorder = Recorder(player.prescribed, config, carried, STREAM.origin, STREAM.name)
    leg, shots, completed = OutlinedLeg(day, seed), [], True
    for event in _events(config, TourGame(config, carried), leg, day.effort):
        recorder.events([event])
        if isinstance(event, Played):
            shots.append(event)
            if stops_after(event):
                completed = False
                break
    end = SessionEndRow(session_id=recorder.session_id, duration_s=leg.time_s, completed=completed)
    rows = [*recorder.take_rows(), end]
    for row in rows:
        row.created_at = began
    database.add(rows)
    return shots


def _events(
    config: SessionConfig, game: TourGame, leg: OutlinedLeg, effort: float
) -> Iterator[GolfEvent]:
    warmed_up: dict[str, CalibratedExercise] = {}
    runner: GameRunner[GolfOutcome] = GameRunner(
        config, game, FatigueWatch(is_unwell=False), warmed_up
    )
    for step in steps_of(config):
        name = step.exercise.id
        if step.warms_up:
            warmed_up[name] = _warm_up(config, step, leg)
            yield Calibrated(name, leg.time_s, warmed_up[name].calibration)
        exercise = warmed_up[name]
        for _ in range(step.repetitions - step.done_before):
            task = runner.task_for(exercise)
            cue = Cue(step.exercise, True, task.hold_s, phase=Phase.PLAY, effort=effort_for(task))
            burst = leg.move(cue, effort)
            repetition = _scored(burst, exercise, task, leg.calm())
            attempt = Attempt(exercise, burst, repetition)
            yield runner.play(attempt, step.set_number, leg.time_s)
            if attempt.is_full_effort and exercise.reference.learn(repetition):
                yield Calibrated(name, leg.time_s, exercise.calibration)


def _scored(
    burst: Burst, exercise: CalibratedExercise, task: Task, calm: float
) -> ScoredRepetition:
    """Score a burst in full. Of its measures, leave out the timings, which take far longer."""
    calibration, frames = exercise.calibration, burst.frames
    envelope_uv = burst.envelope_uv[:, exercise.channel_map.columns(calibration.muscles)]
    levels, n_targets = calibration.activation(envelope_uv), len(calibration.targets)
    shape = outline(levels[:, :n_targets], calibration.clear).shape
    measures = Measures(
        muscles=(),
        onset_gap_s=None,
        hold_s=task.frames_held(levels[:, calibration.clear]) / FRAME_RATE_HZ,
        relax_s=None,
        wobble_percent=wobble_percent(levels[:, calibration.clear].mean(axis=1)),
        falconer_winter=None,
        rudolph=None,
        median_hz=0.0,
        effort_uv=float(held_level(envelope_uv[:, :n_targets]).mean()),
        amplitudes=Amplitudes.of(envelope_uv, calibration),
    )
    core, score = frames[burst.core], task.score(levels, shape, calibration)
    times_s = core[0].time_s, core[-1].time_s
    return ScoredRepetition(
        *times_s, task, score, measures, envelope_uv, frames[0].time_s, shape, calm
    )


def _warm_up(config: SessionConfig, step: Step, leg: OutlinedLeg) -> CalibratedExercise:
    assignment, channel_map = step.assignment, step.channel_map
    cue = Cue(step.exercise, True, assignment.hold_s, phase=Phase.CALIBRATION)
    trials = [leg.move(cue) for _ in range(TRIALS)]
    baseline = config.baselines[step.exercise.id]
    reference = Reference(channel_map, REST_UV, trials, baseline, assignment.template)
    effort_uv = np.median([held_level(each.live_uv) for each in trials], axis=0)
    noise = np.full(len(SIX_SENSORS), 0.1)
    movement = Movement(channel_map.columns(channel_map.targets), REST_UV, effort_uv, noise)
    return CalibratedExercise(step.exercise, channel_map, reference, movement, assignment.hold_s)
