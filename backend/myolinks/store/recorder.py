"""Turns what goes into and comes out of a live session into rows. It does no I/O itself."""

import uuid
from collections.abc import Sequence
from dataclasses import asdict

import numpy as np
from numpy.typing import NDArray

from myolinks.emg.samples import Samples
from myolinks.games.game import GameConfig, GolfEvent, PlayedShot
from myolinks.store.packing import pack
from myolinks.store.patients import Prescribed
from myolinks.store.rows import Row
from myolinks.store.stored_json import (
    CALIBRATION,
    CAREER,
    COMMAND,
    GAME_CONFIG,
    ROUND,
    SESSION_CONFIG,
    TOUR_EVENT,
)
from myolinks.store.tables import (
    CalibrationRow,
    CommandRow,
    FaultRow,
    RatingRow,
    RepetitionRow,
    SessionEndRow,
    SessionRow,
    SetAsideRow,
    SignalChunkRow,
    TourSaveRow,
)
from myolinks.therapy.commands import Command, Revise
from myolinks.therapy.config import SCORING_RULES, SessionConfig
from myolinks.therapy.events import Calibrated, Faulted, Finished, Played, SetAside
from myolinks.tour.state import Career, Tour

_CHUNK_S = 5


class Recorder:
    def __init__(
        self,
        prescribed: Prescribed,
        config: SessionConfig,
        game_config: GameConfig,
        origin: str,
        source: str,
        session_id: uuid.UUID | None = None,
    ) -> None:
        self.session_id = session_id or uuid.uuid4()
        self._prescription_ids = [prescribed.id]  # by revision
        self._rate_hz = config.rate_hz
        self._calibration_ids: dict[str, uuid.UUID] = {}
        self._saved_career: Career | None = None
        self._has_ended = False
        self._n_commands = 0
        self._n_samples = 0
        self._n_chunked = 0
        self._blocks: list[Samples] = []
        self._rows: list[Row] = [
            SessionRow(
                id=self.session_id,
                patient_id=prescribed.patient_id,
                prescription_id=prescribed.id,
                origin=origin,
                source=source,
                setup=SESSION_CONFIG.dump_python(config, mode="json")
                | GAME_CONFIG.dump_python(game_config, mode="json")
                | {"rules": SCORING_RULES},
                assessed_side=config.assessed_side,
            )
        ]

    def samples(self, emg_uv: Samples, button: NDArray[np.bool_]) -> None:
        self._blocks.append(np.column_stack([emg_uv, button]))
        self._n_samples += len(emg_uv)
        if self._n_samples - self._n_chunked >= _CHUNK_S * self._rate_hz:
            self._close_chunk()

    def command(self, command: Command) -> None:
        self._n_commands += 1
        if isinstance(command, Revise):
            self._prescription_ids.append(command.prescription_id)
        self._rows.append(
            CommandRow(
                session_id=self.session_id,
                number=self._n_commands,
                sample=self._n_samples,
                content=COMMAND.dump_python(command, mode="json"),
            )
        )

    def events(self, events: Sequence[GolfEvent]) -> None:
        if events:
            # In the same transaction, so that no shot is ever stored without its signal.
            self._close_chunk()
        for event in events:
            self._rows.append(self._row(event))
            if isinstance(event, Played) and event.outcome.tour:
                self._rows.append(self._tour_row(event.number, event.outcome.tour.after))

    def cut_short(self) -> None:
        """Close the record of a session that cannot report its own end."""
        if not self._has_ended:
            self.events([Finished(completed=False)])

    def rating(self, question: str, value: int) -> None:
        self._rows.append(RatingRow(session_id=self.session_id, question=question, value=value))

    def take_rows(self) -> list[Row]:
        rows, self._rows = self._rows, []
        return rows

    def _close_chunk(self) -> None:
        if self._blocks:
            self._rows.append(
                SignalChunkRow(
                    session_id=self.session_id,
                    first_sample=self._n_chunked,
                    samples=pack(np.concatenate(self._blocks)),
                )
            )
            self._blocks, self._n_chunked = [], self._n_samples

    def _row(self, event: GolfEvent) -> Row:
        match event:
            case Calibrated():
                self._calibration_ids[event.exercise_id] = uuid.uuid4()
                return CalibrationRow(
                    id=self._calibration_ids[event.exercise_id],
                    session_id=self.session_id,
                    exercise=event.exercise_id,
                    time_s=event.time_s,
                    content=CALIBRATION.dump_python(event.calibration, mode="json"),
                )
            case Played():
                return self._repetition_row(event)
            case SetAside():
                return SetAsideRow(
                    session_id=self.session_id,
                    exercise=event.exercise_id,
                    start_s=event.start_s,
                    end_s=event.end_s,
                    reason=event.reason,
                    recognised=event.recognised,
                )
            case Faulted():
                return FaultRow(session_id=self.session_id, **asdict(event))
            case Finished():
                self._has_ended = True
                return SessionEndRow(
                    session_id=self.session_id,
                    duration_s=self._n_samples / self._rate_hz,
                    completed=event.completed,
                )

    def _tour_row(self, number: int, tour: Tour) -> TourSaveRow:
        is_saved, self._saved_career = tour.career is self._saved_career, tour.career
        return TourSaveRow(
            session_id=self.session_id,
            number=number,
            shots=tour.shots,
            event=TOUR_EVENT.dump_python(tour.event, mode="json"),
            career=None if is_saved else CAREER.dump_python(tour.career, mode="json"),
        )

    def _repetition_row(self, played: PlayedShot) -> RepetitionRow:
        repetition, score, shot = played.repetition, played.repetition.score, played.outcome.shot
        challenge, stroke = repetition.task.challenge, played.outcome.stroke
        # The tour has saves of its own, and its rounds do not compare with the course's.
        after = stroke.after if stroke and not played.outcome.tour else None
        band_low, band_high = repetition.task.band or (None, None)
        measures = asdict(repetition.measures)
        measures["muscles"] = {each.pop("muscle"): each for each in measures["muscles"]}
        return RepetitionRow(
            **measures,
            session_id=self.session_id,
            prescription_id=self._prescription_ids[challenge.revision],
            calibration_id=self._calibration_ids[played.exercise_id],
            number=played.number,
            exercise=played.exercise_id,
            task=repetition.task.kind,
            band_low=band_low,
            band_high=band_high,
            over_gold_line=None if repetition.task.gold_line is None else score.gold,
            carried_difficulty=played.carried_difficulty,
            set_number=played.set_number,
            start_s=repetition.start_s,
            end_s=repetition.end_s,
            difficulty=challenge.difficulty,
            sensitivity=challenge.sensitivity,
            score=score.total,
            reach=score.reach,
            form=score.form,
            isolation=score.isolation,
            success=score.success,
            hint=score.hint,
            club=shot.club,
            distance_m=shot.distance_m,
            offline_m=shot.offline_m,
            round=after and ROUND.dump_python(after, mode="json"),
            round_total=after.total if after else None,
            envelope_start_s=repetition.envelope_start_s,
            envelopes=pack(repetition.envelope_uv),
        )
