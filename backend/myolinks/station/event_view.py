"""Describes the round or challenge under way, its company, and what the last shot did."""

from myolinks.games.tour import TourGame
from myolinks.golf.courses import COURSES, pars_of
from myolinks.golf.hole import Lie
from myolinks.golf.round import TEE, Round
from myolinks.station import tour_messages as view
from myolinks.therapy.game import Turn
from myolinks.tour.challenges import CHALLENGES
from myolinks.tour.companion_shots import CompanionShot, shots_on
from myolinks.tour.guest import Guest
from myolinks.tour.matches import totals
from myolinks.tour.play import TourPlay, TourTurn
from myolinks.tour.state import Event, Match


def event_view(game: TourGame, turn: Turn) -> view.EventView:
    event, now = game.tour.event, game.tour.event.round
    return view.EventView(
        course=event.course,
        light=_light(event),
        challenge=_challenge(game, turn),
        for_cup=event.for_cup,
        hole=now.hole if now else None,
        ball=now.ball if now else TEE,
        lie=now.lie if now else Lie.TEE,
        strokes=now.strokes if now else 0,
        card=list(now.card) if now else [],
        pars=[] if event.challenge else list(pars_of(event.course)),
        shot=game.kind(turn.exercise_id),
        club=game.club(turn),
        wind=game.wind(turn),
        company=_company(game.tour),
    )


def tour_shot(played: TourTurn) -> view.TourShot:
    swung = played.swung
    return view.TourShot(
        kind=swung.kind,
        short_cut=played.short_cut,
        laid_up=swung.laid_up,
        tap_in=swung.given,
        points=swung.points,
        finished=played.finished,
        trophies=list(played.trophies),
    )


def _light(event: Event) -> view.Light:
    """Give each course its own light in every third season, and the other two in between."""
    later = (event.season - 1) % 3
    if not later:
        return "own"
    return "golden" if (later + list(COURSES).index(event.course)) % 2 else "misty"


def _challenge(game: TourGame, turn: Turn) -> view.ChallengeView | None:
    event = game.tour.event
    if not event.challenge:
        return None
    challenge = CHALLENGES[event.challenge]
    return view.ChallengeView(
        id=event.challenge,
        balls=challenge.balls,
        played=len(event.points),
        score=challenge.score(event.points),
        best=game.tour.career.bests.get(event.challenge),
        beat_s=game.beat_s(turn),
        streak=event.streak,
    )


def _company(tour: TourPlay) -> view.CompanyView | None:
    event = tour.event
    if tour.guest:
        return _guest(tour.guest, event)
    if event.match and event.round:
        return _companion(event.match, event.round, f"{tour.career.rounds}")
    return None


def _companion(match: Match, now: Round, round_key: str) -> view.CompanyView:
    """Let the companion answer each of the player's shots with one of their own."""
    shots = shots_on(now.hole, match)
    played = shots[: now.strokes]
    ours, theirs = totals(match, now.card)
    key = f"{round_key}:{now.hole.number}:{len(played)}"
    return view.CompanyView(
        who=match.who,
        role=match.role,
        ball=None if len(played) == len(shots) else played[-1].end if played else TEE,
        strokes=len(played),
        card=list(match.card[: len(now.card)]),
        lead=theirs - ours,
        last=_shot(key, now.hole.number, played[-1]) if played else None,
    )


def _guest(guest: Guest, event: Event) -> view.CompanyView:
    theirs, ours = guest.round, None if event.challenge else event.round
    is_with_us = theirs and ours and theirs.hole.number == ours.hole.number
    return view.CompanyView(
        who="guest",
        role=guest.role,
        ball=theirs.ball if theirs and is_with_us else None,
        strokes=theirs.strokes if theirs else len(guest.points),
        card=guest.card,
        lead=guest.lead(ours.card) if ours else 0,
        given=guest.given if ours else 0,
        may_play=guest.may_play,
        score=CHALLENGES[event.challenge].score(guest.points) if event.challenge else None,
        last=guest.last and _shot(f"guest:{guest.n_shots}", *guest.last),
    )


def _shot(key: str, hole: int, played: CompanionShot) -> view.CompanyShot:
    return view.CompanyShot(
        key=key, hole=hole, shot=played.shot, start=played.start, end=played.end, lie=played.lie
    )
