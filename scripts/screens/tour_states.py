"""The screens of playing the tour, as the station's own messages. They lean to the crowded side."""

from dataclasses import replace

from myolinks.golf.courses import COURSES, pars_of
from myolinks.golf.courses.design import lay_out
from myolinks.golf.hole import Hole, Lie, Spot
from myolinks.golf.round import Round, Stroke
from myolinks.golf.shot import Club, Shot
from myolinks.station import messages as view
from myolinks.station import tour_messages as tour
from myolinks.store.preferences import Preferences
from myolinks.tour.results import ChallengeId, EventResult, MatchResult, Trophy
from scripts.screens.patient_states import (
    MESSAGE,
    READY,
    Screen,
    after_a_shot,
    changed,
    ended,
    playing,
    resting,
    tap,
)

_TEE = Spot(0, 0)
_PARS = pars_of("park")
_CARD, _THEIR_CARD = (4, 3, 4, 4, 3, 5, 4, 4, 3), (5, 3, 5, 4, 2, 4, 5, 4, 4)
_DRIVE, _PUTT = Shot(Club.DRIVER, 186, 168, 27, 2), Shot(Club.PUTTER, 4, 0, 0, 0)


def _hole(number: int) -> Hole:
    return lay_out(COURSES["park"][number - 1], "park", number, [180.0] * 3)


def _company(hole: int, **changes: object) -> tour.CompanyView:
    card = list(_THEIR_CARD[: hole - 1])
    usual = tour.CompanyView(
        who="greenkeeper", role="opponent", ball=None, strokes=0, card=card, lead=2
    )
    return changed(usual, **changes)


def _round(number: int, /, **changes: object) -> tour.EventView:
    """Return a round on the tee of that hole."""
    usual = tour.EventView(
        course="park",
        light="own",
        challenge=None,
        for_cup=False,
        hole=_hole(number),
        ball=_TEE,
        lie=Lie.TEE,
        strokes=0,
        card=list(_CARD[: number - 1]),
        pars=list(_PARS),
        shot="drive",
        club=Club.DRIVER,
        wind=0,
        company=_company(number),
    )
    return changed(usual, **changes)


def _short_of_the_pin(number: int, left_m: float, lie: Lie, **changes: object) -> tour.EventView:
    pin = _hole(number).pin
    return _round(number, ball=Spot(pin.x, pin.z - left_m), lie=lie, strokes=2, **changes)


def _challenge(name: ChallengeId, balls: int, played: int, **changes: object) -> tour.EventView:
    usual = tour.ChallengeView(id=name, balls=balls, played=played, score=186, best=204)
    return _round(1, challenge=changed(usual, **changes), hole=None, pars=[], company=None)


def _week(number: int) -> tour.Week:
    rivals = {1: "greenkeeper", 2: "captain", 4: "caddie", 6: "professional"}
    challenges = {1: "longest-drive", 2: "target-greens", 4: "putting-ladder", 6: "bucket"}
    return tour.Week.model_validate(
        {
            "number": number,
            "course": list(COURSES)[(number - 1) // 2],
            "opens_course": number % 2 == 1,
            "for_cup": number % 2 == 0,
            "rival": rivals.get(number),
            "challenge": challenges.get(number),
        }
    )


_TOUR = tour.TourView(
    season=1,
    week=1,
    week_is_new=False,
    weeks=[_week(number) for number in range(1, 13)],
    choices=["park", "longest-drive"],
    chosen=None,
    guest=None,
    event=_round(4),
    tees=1,
    handicap=12.4,
    rounds=5,
    bests=[tour.Best(of="park", score=34)],
    trophies=[],
    four_weeks=[],
    postcard=None,
)


def on_tour(state: view.State, event: tour.EventView, **changes: object) -> view.State:
    """Return the state with the tour as its game, and those changes to its session."""
    session = state.session and changed(
        state.session, game="tour", round=None, event=event, **changes
    )
    return changed(
        state,
        games=["tour", *READY.games],
        preferences=Preferences(mode="tour"),
        tour=changed(_TOUR, event=event),
        session=session,
    )


def _shot(
    name: str,
    before: tour.EventView,
    after: tour.EventView,
    did: tour.TourShot,
    after_s: float,
    *,
    holes_out: bool = False,
) -> Screen:
    """Return the screen of a shot that takes the tour from one position to the next."""
    shot, stroke = _PUTT if holes_out else _DRIVE, None
    if hole := before.hole:
        end, lie = (hole.pin, Lie.CUP) if holes_out else (after.ball, after.lie)
        score = _CARD[hole.number - 1] if holes_out else None
        stroke = Stroke(hole, shot, before.ball, end, lie, score, Round(after.hole or hole))
    result = after_a_shot(shot=shot, stroke=stroke, tour=did, advice="well-done", stars=3)
    return Screen(name, on_tour(result, after), after_s=after_s, before=on_tour(playing(), before))


_WON = MatchResult("greenkeeper", "opponent", _THEIR_CARD, 34, 36, "won")
_ROUND_WON = EventResult("park", None, _CARD, _PARS, 34, True, _WON, False)
_ROUND_LOST = replace(
    _ROUND_WON,
    course="highlands",
    card=(5, 4, 5, 5, 3, 4, 6, 4, 4),
    score=40,
    is_record=False,
    match=replace(_WON, who="professional", ours=40, verdict="lost"),
)
_WON_ON_STROKES = replace(
    _ROUND_LOST, match=MatchResult("guest", "opponent", _THEIR_CARD, 34, 36, "won")
)
_LONGEST = EventResult("park", "longest-drive", (), (), 212, True, None, False)
_PROMOTION, _BIRDIE = Trophy("tees", "2", 9), Trophy("feat", "birdie", 9)
_TROPHIES = [_BIRDIE, Trophy("rival", "greenkeeper", 9), Trophy("cup", "park", 9), _PROMOTION]
_GUEST = _company(4, who="guest", given=4, may_play=True, lead=-1)
_LAST_GREEN = _short_of_the_pin(9, 4, Lie.GREEN, shot="putt", club=Club.PUTTER)
_DRIVING = _challenge("longest-drive", 5, 0, score=0)
_LANDED = _round(7, ball=Spot(2, 186), lie=Lie.FAIRWAY, strokes=1)
_TARGETS = _challenge("target-greens", 6, 2, score=31, best=148)
_BUCKET = _challenge("bucket", 12, 5, score=1042, best=2210, beat_s=3.5)
_NEW_WEEK = changed(_TOUR, week=2, week_is_new=True, event=_round(1, for_cup=True))
TOUR_READY = on_tour(READY, _round(4))


def _last_putt(name: str, after_s: float, *trophies: Trophy) -> Screen:
    did = tour.TourShot(kind="putt", finished=_ROUND_WON, trophies=list(trophies))
    return _shot(name, _LAST_GREEN, _DRIVING, did, after_s, holes_out=True)


TOUR_SCREENS = [
    Screen("the tour's first screen", TOUR_READY),
    Screen("a new week", changed(TOUR_READY, tour=_NEW_WEEK)),
    Screen("a new week and a message", changed(TOUR_READY, tour=_NEW_WEEK, message=MESSAGE)),
    Screen("a challenge is next", on_tour(READY, _TARGETS)),
    Screen("games", TOUR_READY, (tap("games"),)),
    Screen("company", TOUR_READY, (".companion",)),
    Screen("a guest is invited", on_tour(READY, _round(4, company=_GUEST)), (".companion",)),
    Screen("the tour's progress", TOUR_READY, (tap("star"),)),
    Screen("paused on the tour", on_tour(playing(pause="player"), _round(4))),
    Screen("on the tee", on_tour(playing(told="recalibrate"), _round(2))),
    Screen("gold line", on_tour(playing(), _round(7), task="gold-line", gold_line=0.95)),
    _shot("short cut", _round(7), _LANDED, tour.TourShot(kind="drive", short_cut=True), 2.5),
    _shot("laid up", _round(7), _LANDED, tour.TourShot(kind="drive", laid_up=True), 2.5),
    Screen(
        "approach",
        on_tour(
            playing(),
            _short_of_the_pin(3, 110, Lie.FAIRWAY, shot="approach", company=_company(3, lead=0)),
            task="moving-band",
            band=view.Band(low=0.6, high=0.9),
        ),
    ),
    Screen(
        "bunker",
        on_tour(
            playing(),
            _short_of_the_pin(3, 24, Lie.SAND, shot="bunker", company=_company(3, lead=-1)),
            task="long-hold",
        ),
    ),
    Screen(
        "wind, with a partner",
        on_tour(playing(), _round(8, wind=0.5, company=_company(8, role="partner", lead=1))),
    ),
    Screen("a guest's turn", on_tour(playing(), _round(4, company=_GUEST))),
    Screen(
        "the guest waits",
        on_tour(playing(told="recalibrate"), _round(4, company=changed(_GUEST, may_play=False))),
    ),
    _shot(
        "a tap-in",
        _short_of_the_pin(3, 4, Lie.GREEN, shot="putt", club=Club.PUTTER),
        _round(4),
        tour.TourShot(kind="putt", tap_in=1),
        3.5,
        holes_out=True,
    ),
    _last_putt("a match is won", 7.5),
    _shot(
        "a win with shots given",
        changed(_LAST_GREEN, company=_GUEST),
        changed(_DRIVING, company=changed(_GUEST, score=0)),
        tour.TourShot(kind="putt", finished=_WON_ON_STROKES),
        7.5,
        holes_out=True,
    ),
    _last_putt("a trophy", 12.5, Trophy("rival", "professional", 9)),
    _last_putt("a promotion", 12.5, _BIRDIE, _PROMOTION),
    _shot("the bucket", _BUCKET, _BUCKET, tour.TourShot(kind="drive", points=186), 1),
    _shot(
        "a ball's points",
        _TARGETS,
        _challenge("target-greens", 6, 3, score=47, best=148),
        tour.TourShot(kind="approach", points=16),
        2.8,
    ),
    Screen(
        "a guest in a challenge",
        on_tour(playing(told="recalibrate"), changed(_TARGETS, company=changed(_GUEST, score=28))),
    ),
    _shot(
        "a challenge's result",
        _challenge("longest-drive", 5, 4),
        _round(1),
        tour.TourShot(kind="drive", points=186, finished=_LONGEST),
        5,
    ),
    Screen("a rest with a guest", on_tour(resting(), _round(4, company=_GUEST))),
    Screen(
        "a round's summary", on_tour(ended(finished=[_ROUND_WON], trophies=[_BIRDIE]), _DRIVING)
    ),
    Screen(
        "a long day's summary",
        on_tour(ended(finished=[_ROUND_LOST, _LONGEST, _ROUND_WON], trophies=_TROPHIES), _round(4)),
    ),
    Screen(
        "a summary with shots given",
        on_tour(ended(finished=[_ROUND_LOST, _LONGEST, _WON_ON_STROKES]), _round(4)),
    ),
    Screen("a summary in mid-round", on_tour(ended(), _round(4))),
    Screen(
        "a summary in pain",
        on_tour(ended(finished=[_ROUND_WON], trophies=_TROPHIES, in_pain=True), _round(4)),
    ),
]
TOUR_BY_NAME = {screen.name: screen for screen in TOUR_SCREENS}
