"""Every screen that a patient can meet, as the station's own messages.

The contact sheets and the layout test both show these. They lean to the crowded side: long names,
a therapist watching, and the label of a simulated source.
"""

from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from math import exp
from typing import TypeVar
from uuid import UUID

from myolinks.emg.muscles import SIX_SENSORS, Muscle
from myolinks.emg.quality import Fault
from myolinks.golf.course import PARS, lay_out
from myolinks.golf.hole import Lie, Spot
from myolinks.golf.round import Round, Stroke
from myolinks.golf.shot import Club, Shot
from myolinks.recognition.displacement import Displacement
from myolinks.sources.source import Origin
from myolinks.station import messages as view
from myolinks.store.photos import Mark, Photo
from myolinks.store.preferences import Preferences
from myolinks.therapy.exercises import EXERCISES
from myolinks.therapy.phase import Phase
from myolinks.therapy.scoring import Hint

M = TypeVar("M", bound=view.Message)
_WORKING = (Phase.CALIBRATION, Phase.PLAY)
SHIN, THIGH, CALF = Muscle.TIBIALIS_ANTERIOR, Muscle.VASTUS_MEDIALIS, Muscle.GASTROCNEMIUS_MEDIALIS


@dataclass(frozen=True)
class Screen:
    name: str
    state: view.State
    taps: tuple[str, ...] = ()  # selectors of the buttons that lead to it
    after_s: float | None = None  # the time since its shot, if it shows one
    before: view.State | None = None  # the state in which that shot was played, where it matters

    @property
    def is_play(self) -> bool:
        """Whether the leg is at work, so that the limits on words and their size apply."""
        session = self.state.session
        return bool(session and session.phase in _WORKING and not session.pause)


def changed(message: M, /, **changes: object) -> M:
    """Return a copy with those changes, checked as a new message is."""
    return type(message)(**{**dict(message), **changes})


def _dose(exercise_id: str, club: Club, done: int = 0) -> view.Dose:
    exercise = EXERCISES[exercise_id]
    return view.Dose(
        exercise=exercise_id,
        own=None,
        figure=exercise_id,
        club=club,
        standing=exercise.standing,
        sets=2,
        repetitions=12,
        done=done,
    )


def _sensors(*muscles: Muscle, faulty: Muscle | None = None) -> list[view.Sensor]:
    return [
        view.Sensor(muscle=each, channel=n, fault=Fault.FLAT if each is faulty else None)
        for n, each in enumerate(SIX_SENSORS, 1)
        if each in muscles
    ]


def _curve(peak_at: float) -> list[float]:
    return [round(exp(-(((n / 24 - peak_at) / 0.22) ** 2)), 2) for n in range(25)]


_SWING, _SHIFT = _dose("knee-swing", Club.DRIVER), _dose("weight-shift", Club.WOOD)
_SEATED = _dose("isolate-tibialis-anterior", Club.WEDGE)
_OWN = changed(
    _SHIFT,
    exercise="own-1",
    own=view.OwnExerciseText(
        name="Slow step up at the back stair",
        instruction="Put your weak foot on the step, lean forward and push until the knee is firm.",
    ),
)
_FREE = changed(_SWING, exercise="free-play", figure=None)
_PLAN = [_SEATED, _SHIFT, _dose("knee-lift", Club.IRON), _SWING]
_CLUBS = [Club.DRIVER] * 9
_ROUND = Round(lay_out(3, _CLUBS), card=(4, 3))
_DRIVE = Shot(Club.DRIVER, 186, 168, 27, 2)
_LANDED = replace(_ROUND, ball=Spot(2, 186), lie=Lie.FAIRWAY, strokes=1)
_RESULT = view.Result(
    number=1,
    exercise="knee-swing",
    task="reach",
    score=82,
    reach=91,
    form=74,
    isolation=68,
    success=True,
    hint=Hint.RELAX_WATCHED_MUSCLE,
    advice=Hint.RELAX_WATCHED_MUSCLE,
    hint_muscle=CALF,
    stars=2,
    shot=_DRIVE,
    stroke=Stroke(_ROUND.hole, _DRIVE, _ROUND.ball, _LANDED.ball, Lie.FAIRWAY, None, _LANDED),
    longest=False,
    traces=[view.Trace(muscle=m, played=_curve(0.42), template=_curve(0.5)) for m in (SHIN, THIGH)],
)
_SLIDERS = [
    view.Slider(muscle=SHIN, watched=False, line=0.8),
    view.Slider(muscle=THIGH, watched=False, line=0.8),
    view.Slider(muscle=CALF, watched=True, line=0.45),
]
_TRIALS = view.Trials(resting=False, done=0, needed=3, retry=None)
_SESSION = view.SessionView(
    id="session",
    game="course",
    task="reach",
    phase=Phase.PLAY,
    pause=None,
    dose=_SWING,
    next_dose=None,
    set_number=1,
    repetitions_done=5,
    rest_s=30,
    rest_left_s=0,
    on_feet=True,
    sensors=_sensors(SHIN, THIGH, CALF),
    sliders=_SLIDERS,
    sliders_shown=True,
    band=None,
    free_line=None,
    notice=None,
    tiring=False,
    assessing=False,
    told=None,
    controls=view.Controls(difficulty=5, sensitivity=5, adaptive=True),
    trials=_TRIALS,
    round=_ROUND,
    longest_m=190,
    shots=0,
    last=None,
    summary=None,
)
READY = view.State(
    origin=Origin.SIMULATED,
    side="right",
    plan=_PLAN,
    whom_to_call=view.WhomToCall(
        has_clinic=True, name="the stroke clinic", phone="020 7946 0123", emergency_number="999"
    ),
    games=["range", "course", "free"],
    message="",
    viewers=[],
    sensors=_sensors(*SIX_SENSORS),
    round=_ROUND,
    pars=list(PARS),
    preferences=Preferences(mode="course"),
    progress=view.Progress(
        goal_days=5,
        recent_days=[datetime.now(UTC).date() - timedelta(days) for days in (0, 1, 3)],
        days=41,
        shots=2380,
        longest=[view.Longest(club=c, distance_m=190 - 38 * n) for n, c in enumerate(Club)],
        best_score=96,
        best_round=34,
        clubs=[view.ClubRange(club=Club.DRIVER, range_m=220, gained_m=38)],
    ),
    trouble=None,
    trouble_detail=None,
    session=None,
)
_PHOTOS = [Photo(UUID(int=1), False, [Mark(SHIN, 0.5, 0.7), Mark(THIGH, 0.45, 0.35)])]
_MEANS = view.SetMeans(task="reach", score=82, reach=91, form=74, isolation=68, stars=27)
_SUMMARY = view.Summary(completed=True, mean_score=82, longest_m=186, question=None, in_pain=False)


def playing(**changes: object) -> view.State:
    """Return the state of a standing patient in mid-set on the course, with those changes."""
    return changed(READY, viewers=["Therapist"], session=changed(_SESSION, **changes))


def after_a_shot(**changes: object) -> view.State:
    """Return the state that follows a drive, with those changes to its result."""
    result = changed(_RESULT, **changes)
    return playing(shots=1, last=result, round=result.stroke and result.stroke.after)


def _holed(number: int, card: tuple[int, ...]) -> view.State:
    hole, putt = lay_out(number, _CLUBS), Shot(Club.PUTTER, 4, 0, 0, 0)
    after = Round(lay_out(number % 9 + 1, _CLUBS), card=(*card, hole.par - 1))
    start = Spot(hole.pin.x, hole.pin.z - 4)
    stroke = Stroke(hole, putt, start, hole.pin, Lie.CUP, hole.par - 1, after)
    return after_a_shot(shot=putt, stroke=stroke, task="hold-band", advice="well-done", stars=3)


def _warm_up(trials: view.Trials = _TRIALS, **changes: object) -> view.State:
    sliders = [changed(each, line=None) for each in _SLIDERS]
    return playing(phase="calibration", trials=trials, sliders=sliders, **changes)


def resting(**changes: object) -> view.State:
    rest = {"rest_left_s": 18, "repetitions_done": 12, "set_means": _MEANS, "last": _RESULT}
    return playing(phase="rest", **rest, **changes)


def ended(*, on_feet: bool = False, **changes: object) -> view.State:
    played = {"shots": 96, "set_means": _MEANS, "last": _RESULT, "on_feet": on_feet}
    state = playing(phase="summary", summary=changed(_SUMMARY, **changes), **played)
    return changed(state, viewers=[])


def tap(icon: str) -> str:
    return f"button:has([data-icon='{icon}'])"


_PAUSED = playing(pause="player")
_SWAPPED = Displacement("swapped", (SHIN, THIGH))
_LOW = changed(_TRIALS, resting=True, retry="low", to_check=[SHIN, THIGH])
_FAULTY = _sensors(SHIN, THIGH, CALF, faulty=THIGH)
_RESUMED = [changed(each, done=done) for each, done in zip(_PLAN, (24, 24, 9, 0), strict=True)]
MESSAGE = ("Good work last week. Keep the chair close, and take the standing moves slowly. " * 3)[
    :200
]

SCREENS = [
    Screen("first screen", READY),
    Screen("resumed day", changed(READY, plan=_RESUMED)),
    Screen(
        "finished day",
        changed(READY, plan=[changed(_SWING, done=24)], day=view.Day(finished=True)),
    ),
    Screen("long plan and message", changed(READY, plan=[_OWN, *_PLAN * 2], message=MESSAGE)),
    Screen("seated day", changed(READY, plan=[_SEATED], day=view.Day(complaints=["dizzy"]))),
    Screen("not well", READY, (tap("unwell"),)),
    Screen("after a fall", READY, (tap("unwell"), ".complaints button")),
    Screen(
        "rest today",
        changed(READY, day=view.Day(ended_by_pain=True), whom_to_call=view.WhomToCall()),
    ),
    Screen("sensor guide", READY, (tap("sensor"),)),
    Screen("guide with a photo", changed(READY, photos=_PHOTOS), (tap("sensor"),)),
    Screen("progress", READY, (tap("star"),)),
    Screen("settings", READY, (tap("settings"),)),
    Screen("sensor check", playing(phase="sensors", on_feet=False)),
    Screen("lesson", playing(phase="lesson", dose=_SHIFT, lesson_step=1, on_feet=False)),
    Screen("own lesson", playing(phase="lesson", dose=_OWN, lesson_step=1, on_feet=False)),
    Screen("stand up", playing(phase="stand-up", rest_s=10, rest_left_s=7)),
    Screen("warm-up", _warm_up(dose=_SHIFT)),
    Screen(
        "practice ball",
        _warm_up(changed(_TRIALS, done=1), practice=view.PracticeBall(number=1, shot=_DRIVE)),
        after_s=1,
    ),
    Screen(
        "low warm-up",
        playing(phase="sensors", trials=_LOW, on_feet=False, rest_s=12, rest_left_s=9),
    ),
    Screen("swapped in the warm-up", _warm_up(dose=_SHIFT, displaced=_SWAPPED)),
    Screen("no effort", _warm_up(changed(_TRIALS, retry="no-effort"), dose=_OWN, skip_to="next")),
    Screen("before a shot", playing(dose=_SHIFT)),
    Screen("in flight", after_a_shot(), after_s=0.8),
    Screen(
        "a record",
        after_a_shot(advice="push-harder", hint_muscle=THIGH, longest=True),
        after_s=2.5,
    ),
    Screen(
        "a quiet muscle",
        playing(repetitions_done=0, sliders=[changed(_SLIDERS[0], faint=True), *_SLIDERS[1:]]),
    ),
    Screen("putt", playing(task="hold-band", band=view.Band(low=0.3, high=0.55))),
    Screen("hole card", _holed(3, (4, 3)), after_s=3.5),
    Screen("ceremony", _holed(9, (4, 3, 5, 4, 4, 3, 4, 4)), after_s=7.5),
    Screen(
        "free play",
        playing(
            game="free", dose=_FREE, round=None, sliders=[], free_line=0.5, choices=["weight-shift"]
        ),
    ),
    Screen("therapist's change", playing(told="recalibrate")),
    Screen("moved sensor", changed(playing(displaced=_SWAPPED), photos=_PHOTOS)),
    Screen("lasting fault", playing(sensors=_FAULTY, skip_to="next")),
    Screen("without a sensor", playing(going_on_without=CALF, sliders=_SLIDERS[:2])),
    Screen("rest", resting(next_dose=_OWN)),
    Screen(
        "my swing",
        changed(resting(tiring=True), preferences=Preferences(mode="course", show_shape=True)),
    ),
    Screen("sit down", playing(phase="sit-down", rest_s=10, rest_left_s=4)),
    Screen("paused", _PAUSED),
    Screen("stop", _PAUSED, (tap("stop"),)),
    Screen("pain", _PAUSED, (tap("pain"),)),
    Screen("strong pain", _PAUSED, (tap("pain"), ".scale button:last-child")),
    Screen("therapist", _PAUSED, (tap("person"),)),
    Screen(
        "trouble",
        changed(
            playing(pause="device"),
            trouble="device",
            trouble_detail="The simulated card is unplugged; it will come back by itself.",
        ),
    ),
    Screen("question", ended(question="pain", completed=False, on_feet=True)),
    Screen("summary", ended()),
]
BY_NAME = {screen.name: screen for screen in SCREENS}
