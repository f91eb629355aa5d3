"""The tour's map and the clubhouse: on the first day, some weeks in, and in a later season."""

from typing import get_args

from myolinks.golf.course import PARS, lay_out
from myolinks.golf.hole import Lie, Spot
from myolinks.golf.shot import Club
from myolinks.station import tour_messages as view
from myolinks.station.messages import State
from myolinks.store.preferences import Preferences
from myolinks.tour.calendar import WEEKS, Week
from myolinks.tour.cast import RivalId
from myolinks.tour.golfer import Golfer
from myolinks.tour.results import Feat, Trophy, TrophyKind
from scripts.screens.patient_states import READY, Screen, changed

_MAP, _CLUBHOUSE = "button:has([data-icon='map'])", "button:has([data-icon='house'])"
_CHOOSE, _MORE = ".tour-map footer button", ".pager"
_GOLFER, _SHELF = (_CLUBHOUSE, ".to-golfer"), (_CLUBHOUSE, ".to-trophies")
_FOUR_WEEKS, _POSTCARD = (_CLUBHOUSE, ".to-fourWeeks"), (_CLUBHOUSE, ".to-postcard")


def _won(kind: TrophyKind, *subjects: object) -> list[Trophy]:
    return [Trophy(kind, str(subject), day=1) for subject in subjects]


def _on_tour(week: Week, golfer: Golfer, **changes: object) -> State:
    """Return the first screen's state in that week, with those changes to a bare tour."""
    event = view.EventView(
        course=week.course,
        light="own",
        challenge=None,
        for_cup=not week.opens_course,
        hole=lay_out(1, [Club.DRIVER] * len(PARS)),
        ball=Spot(0, 0),
        lie=Lie.TEE,
        strokes=0,
        card=[],
        pars=list(PARS),
        shot="drive",
        club=Club.DRIVER,
        wind=0,
        company=None,
    )
    stops = [
        view.Week(
            number=each.number,
            course=each.course,
            opens_course=each.opens_course,
            for_cup=not each.opens_course,
            rival=each.rival,
            challenge=each.challenge,
        )
        for each in Week(week.season, WEEKS).so_far
    ]
    bare = view.TourView(
        season=week.season,
        week=week.number,
        week_is_new=False,
        weeks=stops,
        choices=[*week.open_courses, *week.open_challenges],
        chosen=None,
        guest=None,
        event=event,
        tees=1,
        handicap=None,
        rounds=0,
        bests=[],
        trophies=[],
        four_weeks=[],
        postcard=None,
    )
    preferences = Preferences(mode="tour", golfer=golfer)
    return changed(READY, games=["tour"], preferences=preferences, tour=changed(bare, **changes))


_EARLY_TROPHIES = [
    *_won("days", 1, 3, 5, 10),
    *_won("course", "park"),
    *_won("rival", "greenkeeper"),
    *_won("challenge", "longest-drive", "target-greens"),
    *_won("cup", "park"),
    *_won("tees", 2),
    *_won("feat", "birdie"),
    *_won("course", "links"),
]
_LATE = Week(2, 11)
_LATE_TROPHIES = [
    *_won("feat", "of-a-later-release"),
    *_won("days", 1, 3, 5, 10, 20, 30, 40, 50, 60, 80, 100, 150),
    *_won("course", *_LATE.open_courses),
    *_won("rival", *get_args(RivalId)),
    *_won("challenge", *_LATE.open_challenges),
    *_won("feat", *get_args(Feat)),
    *_won("tees", *range(2, 8)),
    *_won("cup", *_LATE.open_cups),
    *_won("season", 1),
]

EMPTY = _on_tour(Week(1, 1), Golfer())
EARLY = _on_tour(
    Week(1, 4),
    Golfer(skin="brown", hair="bun", build="slight", hat="none", shirt="yellow", glasses=True),
    tees=2,
    handicap=18.4,
    rounds=9,
    bests=[view.Best(of="links", score=39), view.Best(of="longest-drive", score=171)],
    trophies=_EARLY_TROPHIES,
    postcard=view.Postcard(
        week=3, course="links", holes=45, best_round=39, trophies=_EARLY_TROPHIES[-2:]
    ),
)
LATE = _on_tour(
    _LATE,
    Golfer(beard="full", hair_colour="white", hat="flat-cap", shirt="blue", stance="seated"),
    chosen="links",
    tees=7,
    handicap=-1.2,
    rounds=104,
    bests=[view.Best(of="links", score=33)],
    trophies=_LATE_TROPHIES,
    four_weeks=[
        view.ThenAndNow(club=Club.DRIVER, then_m=164, now_m=203),
        view.ThenAndNow(club=Club.IRON, then_m=118, now_m=131),
    ],
    postcard=view.Postcard(
        week=10, course="alpine", holes=108, best_round=33, trophies=_LATE_TROPHIES[-6:]
    ),
)

SCREENS = [
    Screen("map, first day", EMPTY, (_MAP,)),
    Screen("map, early", EARLY, (_MAP,)),
    Screen("map, late", LATE, (_MAP,)),
    Screen("choosing a course", LATE, (_MAP, _CHOOSE)),
    Screen("choosing a challenge", EARLY, (_MAP, _CHOOSE, _MORE)),
    Screen("clubhouse, first day", EMPTY, (_CLUBHOUSE,)),
    Screen("clubhouse, early", EARLY, (_CLUBHOUSE,)),
    Screen("clubhouse, late", LATE, (_CLUBHOUSE,)),
    *(
        Screen(f"golfer's {name}", EARLY, (*_GOLFER, *[_MORE] * turns))
        for turns, name in enumerate(("hair", "face", "clothes", "body"))
    ),
    Screen("shelf, first day", EMPTY, _SHELF),
    Screen("shelf, early", EARLY, (*_SHELF, _MORE)),
    *(Screen(f"shelf, late, page {n + 1}", LATE, (*_SHELF, *[_MORE] * n)) for n in range(7)),
    Screen("four weeks ago", LATE, _FOUR_WEEKS),
    Screen("postcard, early", EARLY, _POSTCARD),
    Screen("postcard, late", LATE, _POSTCARD),
]
BY_NAME = {screen.name: screen for screen in SCREENS}
