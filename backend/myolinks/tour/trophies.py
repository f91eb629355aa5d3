"""What earns a trophy. Most are for turning up, so that the weakest player's shelf fills too."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from myolinks.golf.hole import Lie
from myolinks.golf.round import Round, Stroke
from myolinks.tour.results import EventResult, Feat, Trophy, TrophyKind
from myolinks.tour.state import Career, Trail

Earned = tuple[TrophyKind, str]

_DAYS = (1, 3, 5, 10, 20, 30, 40, 50, 60, 80, 100)
_THEN_EVERY = 50
_LONG_PUTT_M = 8.0


def award(career: Career, earned: Iterable[Earned]) -> Career:
    """Put on the shelf those that are not there yet."""
    new = [Trophy(*each, career.day) for each in dict.fromkeys(earned) if not career.has(*each)]
    return replace(career, trophies=(*career.trophies, *new)) if new else career


def for_turning_up(career: Career) -> Iterator[Earned]:
    later = range(_DAYS[-1] + _THEN_EVERY, career.days + 1, _THEN_EVERY)
    yield from (("days", str(n)) for n in (*_DAYS, *later) if n <= career.days)
    yield from (("season", str(n)) for n in range(1, career.season))


def for_stroke(before: Round, stroke: Stroke, trail: Trail, *, short_cut: bool) -> Iterator[Earned]:
    """Yield the feats of one stroke. The trail holds all the shots on its hole."""
    hole, under_par = stroke.hole, stroke.hole.par - (stroke.hole_score or 99)
    was_in_sand = any(hole.lie_at(hole.spot_at(*each)) is Lie.SAND for each in trail)
    feats: dict[Feat, bool] = {
        "short-cut": short_cut,
        "birdie": under_par == 1,
        "eagle": under_par > 1,
        "sand-save": under_par >= 0 and was_in_sand,
        "long-putt": stroke.lie is Lie.CUP and before.to_pin_m >= _LONG_PUTT_M,
    }
    return (("feat", feat) for feat, is_done in feats.items() if is_done)


def for_event(career: Career, result: EventResult) -> Iterator[Earned]:
    """Yield what a round or a challenge has won. The career is that before it."""
    if result.challenge:
        yield "challenge", result.challenge
        return
    over_par, match = result.score - sum(result.pars), result.match
    yield "course", str(result.course)
    if over_par <= 0:
        yield "feat", "par-round"
    if match and match.verdict == "won" and match.who != "guest":
        if match.role == "partner" or match.who == "ghost":
            yield "feat", "team" if match.role == "partner" else "ghost"
        else:
            yield "rival", match.who
    # Without a character to beat, a round as good as the player's usual wins the cup.
    has_character = match is not None and match.who not in ("ghost", "guest")
    has_won = (
        match.verdict == "won" if match and has_character else over_par <= career.usual_over_par
    )
    if result.for_cup and has_won:
        yield "cup", str(result.course)
