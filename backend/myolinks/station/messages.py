"""What the play page and the station say to each other, and the source of the TypeScript types."""

from datetime import date
from typing import Annotated, Literal, TypeAlias

from pydantic import Field, TypeAdapter

from myolinks.emg.muscles import Muscle, Side
from myolinks.emg.quality import Fault
from myolinks.games import GameId
from myolinks.golf.round import Round, Stroke
from myolinks.golf.shot import Club, Shot
from myolinks.recognition.displacement import Displacement
from myolinks.sources.source import Origin
from myolinks.station.message import Message as Message
from myolinks.station.tour_messages import (
    Choose,
    EventView,
    GuestShot,
    Invite,
    TourShot,
    TourView,
)
from myolinks.store.photos import Photo
from myolinks.store.preferences import Preferences
from myolinks.therapy.coaching import Advice
from myolinks.therapy.commands import PauseReason
from myolinks.therapy.difficulty import OneToTen
from myolinks.therapy.events import SetAsideReason
from myolinks.therapy.phase import Phase
from myolinks.therapy.ratings import Question
from myolinks.therapy.scoring import Hint
from myolinks.therapy.symptoms import Complaint
from myolinks.therapy.tasks import TASKS
from myolinks.therapy.warm_up import Retry
from myolinks.tour.results import EventResult, Trophy

# The page words each of these for the patient. "driver" and "bug" are faults of the software.
TroubleKind = Literal["device", "storage", "plan", "driver", "bug"]
TaskKind = Annotated[str, Field(json_schema_extra={"enum": [*TASKS]})]
TherapistChange = Literal["harder", "easier", "changed", "recalibrate"]


class OwnExerciseText(Message):
    """A therapist's own exercise, which no catalogue holds."""

    name: str
    instruction: str


class Dose(Message):
    exercise: str
    own: OwnExerciseText | None
    figure: str | None
    club: Club
    standing: bool
    sets: int
    repetitions: int  # in each set
    hold_s: float = 0.5
    done: int = 0  # of all its sets, today; during a session, as of its start


class Slider(Message):
    muscle: Muscle
    watched: bool
    line: float | None  # None until there is a benchmark
    faint: bool = False  # a target that is near its rest, whose slider is scaled to show a flicker
    by_flicker: bool = False  # it is too faint for the usual line, so `line` is that of a flicker


class Band(Message):
    low: float
    high: float


class Sensor(Message):
    muscle: Muscle
    channel: int  # from 1
    fault: Fault | None


class Trials(Message):
    resting: bool
    done: int
    needed: int
    retry: Retry | None
    to_check: list[Muscle] = []  # in a second try, the targets that were low or faint in the first


class Trace(Message):
    """One target's envelope and its template, each peaking at 1."""

    muscle: Muscle
    played: list[float]
    template: list[float]


class Result(Message):
    number: int
    exercise: str
    task: TaskKind
    score: int
    reach: int
    form: int
    isolation: int | None
    success: bool
    hint: Hint
    hint_muscle: Muscle | None
    stars: int = 1  # 1 to 3
    advice: Advice = Hint.WELL_DONE  # the hint, as it is safe to give it to the patient
    shot: Shot
    stroke: Stroke | None
    longest: bool  # a personal best with this club
    traces: list[Trace]
    chosen_template: bool = False  # form is against the therapist's, not the patient's best
    tour: TourShot | None = None


class PracticeBall(Message):
    """The shot that a warm-up's trial has hit. It is neither scored nor stored."""

    number: int  # within the session, from 1
    shot: Shot


class SetMeans(Message):
    """The parts of the score over the set so far, for the rest that follows it."""

    task: TaskKind
    score: int
    reach: int
    form: int
    isolation: int | None
    stars: int  # in all


class Notice(Message):
    """The last movement earned no shot."""

    reason: SetAsideReason
    recognised: str | None
    end_s: float  # tells one notice from the next


class Controls(Message):
    difficulty: int
    sensitivity: int
    adaptive: bool


class Summary(Message):
    completed: bool
    mean_score: int | None
    longest_m: float
    question: Question | None  # the one to ask now
    in_pain: bool  # enough to tell the therapist
    finished: list[EventResult] = []  # the session's rounds and challenges, in order
    trophies: list[Trophy] = []  # those that the session won


class SessionView(Message):
    id: str
    game: GameId
    task: TaskKind  # of the repetition under way, or else of the next
    phase: Phase
    pause: PauseReason | None
    dose: Dose
    next_dose: Dose | None  # where another exercise follows this set
    set_number: int
    repetitions_done: int
    rest_s: int  # the length of a rest, or of standing up or sitting down, while that lasts
    rest_left_s: int
    lesson_step: int = 0  # 0 to 2, in a lesson
    on_feet: bool = False  # in the summary: the session ended before the patient had sat down
    practice: PracticeBall | None = None  # the latest
    set_means: SetMeans | None = None
    # What Skip would lead to. It is offered where a target's sensor stays faulty or shows nothing.
    skip_to: Literal["next", "end"] | None = None
    going_on_without: Muscle | None = None  # a watched sensor just given up, until the next shot
    sensors: list[Sensor]
    sliders: list[Slider]
    sliders_shown: bool
    band: Band | None  # where the task is to hold one
    gold_line: float | None = None  # over each target's line, where it earns a short cut
    free_line: float | None  # in free play, which has one bar
    choices: list[str] = []  # in free play, the exercises on offer whose dose is not yet done
    notice: Notice | None
    displaced: Displacement | None = None  # what the warm-up suggests of the sensors
    low_warm_up: bool = False  # today's lines come from earlier days
    tell_low_warm_up: bool = False  # until the first shot after the session's first low warm-up
    tiring: bool  # outside play, also after a tiring set or a reported symptom
    assessing: bool
    told: TherapistChange | None  # what the therapist has changed since the last shot
    controls: Controls
    trials: Trials
    round: Round | None  # of the course or the tour
    event: EventView | None = None  # on the tour
    longest_m: float | None  # the best so far with the club in hand
    shots: int
    last: Result | None
    summary: Summary | None


class Longest(Message):
    club: Club
    distance_m: float


class ClubRange(Message):
    club: Club
    range_m: float  # of a perfect strike
    gained_m: float | None  # since the start; None while chance could explain it


class Progress(Message):
    goal_days: int
    recent_days: list[date]
    days: int
    shots: int
    longest: list[Longest]
    best_score: int | None
    best_round: int | None
    clubs: list[ClubRange] = []


class Day(Message):
    """How today stands, before Start."""

    finished: bool = False  # each exercise has had its dose; Start plays the plan once more
    complaints: list[Complaint] = []  # any of these keeps the day seated, and may empty the plan
    ended_by_pain: bool = False  # Start does nothing until tomorrow


class WhomToCall(Message):
    """Each text is empty where the therapist has not given it."""

    name: str = ""
    phone: str = ""
    emergency_number: str = ""
    has_clinic: bool = False  # a therapist will see what the patient reports


class State(Message):
    """All that the page shows, sent whole at each change, so that a reload needs nothing else."""

    type: Literal["state"] = "state"
    origin: Origin
    side: Side
    plan: list[Dose]  # today's exercises, in the order of play
    day: Day = Day()
    whom_to_call: WhomToCall = WhomToCall()
    left_out: list[str] = []  # prescribed exercises for which a sensor is lacking
    games: list[GameId]  # those that the prescription offers
    message: str  # from the therapist
    viewers: list[str]
    sensors: list[Sensor]  # all that the plan needs
    photos: list[Photo] = []
    round: Round  # where the course would go on
    pars: list[int]
    tour: TourView | None = None  # as of the session's start, while one is running
    preferences: Preferences
    progress: Progress
    trouble: TroubleKind | None
    trouble_detail: str | None  # for whoever helps the patient
    session: SessionView | None


class Levels(Message):
    """A slider frame. A slow viewer gets only the newest."""

    type: Literal["levels"] = "levels"
    values: list[float]
    effort: float = 0
    active: bool = False
    held: float = 0
    calm: float = 0  # from 0 to 1: how far a quiet watched muscle has made the wind drop


class Scope(Message):
    """How far each channel swung in each step of the last few seconds, for a therapist."""

    type: Literal["scope"] = "scope"
    muscles: list[Muscle | None]
    step_s: float
    low_uv: list[list[int]]
    high_uv: list[list[int]]


class Button(Message):
    """The pushbutton went down or came up. One page hears of it."""

    type: Literal["button"] = "button"
    down: bool


class Refusal(Message):
    type: Literal["error"] = "error"
    message: str


class Action(Message):
    type: Literal["start", "pause", "resume", "stop", "leave", "recalibrate", "skip"]


class KeyHeld(Message):
    """A visitor works the simulated leg with the keyboard."""

    type: Literal["key-held"]
    held: bool


class PageVisible(Message):
    type: Literal["seen"]
    visible: bool


class Prefer(Message):
    type: Literal["prefer"]
    preferences: Preferences


class TherapistButton(Message):
    """Someone uses the Therapist button."""

    type: Literal["turn"]
    difficulty: OneToTen | None = None
    sensitivity: OneToTen | None = None
    adaptive: bool | None = None


class Rate(Message):
    type: Literal["rate"]
    question: Question
    value: Annotated[int, Field(ge=0, le=10)] | None


class Complain(Message):
    """The patient has fallen, or feels dizzy or unwell. It ends a session that is running."""

    type: Literal["complain"]
    complaint: Complaint


class Hurt(Message):
    """The patient reports pain during a session. Strong pain ends the session and the day."""

    type: Literal["hurt"]
    pain: Annotated[int, Field(ge=0, le=10)]


Request: TypeAlias = Annotated[
    Action
    | KeyHeld
    | PageVisible
    | Prefer
    | TherapistButton
    | Rate
    | Complain
    | Hurt
    | Choose
    | Invite
    | GuestShot,
    Field(discriminator="type"),
]
REQUEST: TypeAdapter[Request] = TypeAdapter(Request)
ToPage: TypeAlias = State | Levels | Button | Refusal


class Protocol(Message):
    to_page: ToPage
    to_station: Request
    to_therapist: State | Levels | Scope
