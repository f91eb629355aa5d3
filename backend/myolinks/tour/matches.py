"""Picks the companion for a round, settles their card beforehand, and judges the match."""

import zlib
from collections.abc import Sequence

from myolinks.golf.courses import pars_of
from myolinks.golf.hole import CourseId
from myolinks.golf.round import MOST_OVER_PAR
from myolinks.tour.cast import STYLES, CompanyChoice, RivalId
from myolinks.tour.results import MatchResult, Verdict
from myolinks.tour.state import Career, Match

_GHOST_EVERY = 4  # rounds
# A win and any other result move the margin by these, so it stands still at two wins in three.
_AFTER_A_WIN, _OTHERWISE = -0.5, 1.0
_LEAST_AND_MOST_MARGIN = (-3.0, 6.0)
# No character plays worse than this, so a player who does not try is not handed the match.
_BEST_AND_WORST_OVER_PAR = (-9, 14)


def match_for(
    career: Career, course: CourseId, company: CompanyChoice, *, for_cup: bool
) -> Match | None:
    """Return the round's match. There is none alone, nor with a ghost on a first visit."""
    ghost = career.ghosts.get(course)
    is_ghosts_turn = company == "rival" and not for_cup and (career.rounds + 1) % _GHOST_EVERY == 0
    unmet = [each for each in _joined(career) if each not in career.met]
    if ghost and (company == "ghost" or (is_ghosts_turn and not unmet)):
        return Match("ghost", "opponent", ghost.card, trails=ghost.trails)
    if company in ("alone", "ghost"):
        return None
    joined = _joined(career)
    who = unmet[0] if unmet else joined[-1] if for_cup else joined[career.rounds % len(joined)]
    best, worst = _BEST_AND_WORST_OVER_PAR
    over_par = min(max(round(career.usual_over_par + career.margin), best), worst)
    pars = pars_of(course)
    card = _card(who, pars, over_par, f"{career.rounds}")
    if company == "rival":
        return Match(who, "opponent", card)
    # The pair must do better than the partner would with another player of the same class.
    other = _card(who, pars, over_par, f"{career.rounds} other")
    return Match(who, "partner", card, target=tuple(map(min, card, other)))


def is_of_kind(match: Match | None, company: CompanyChoice) -> bool:
    """Return whether this choice of company could have led to the match."""
    if match is None:
        return False
    if match.role == "partner":
        return company == "partner"
    return company == "rival" or company == match.who


def totals(match: Match, card: Sequence[int]) -> tuple[int, int]:
    """Return our strokes and theirs, over the holes of the player's card."""
    if match.role == "partner":
        return sum(map(min, card, match.card)), sum(match.target[: len(card)])
    return sum(card), sum(match.card[: len(card)])


def result_of(match: Match, card: Sequence[int]) -> MatchResult:
    ours, theirs = totals(match, card)
    return MatchResult(match.who, match.role, match.card, ours, theirs, verdict_of(theirs - ours))


def verdict_of(lead: float) -> Verdict:
    return "won" if lead > 0 else "lost" if lead < 0 else "tied"


def margin_after(margin: float, verdict: Verdict) -> float:
    least, most = _LEAST_AND_MOST_MARGIN
    return min(max(margin + (_AFTER_A_WIN if verdict == "won" else _OTHERWISE), least), most)


def _joined(career: Career) -> list[RivalId]:
    return [each.rival for each in career.this_week.so_far if each.rival]


def _card(who: RivalId, pars: Sequence[int], over_par: int, occasion: str) -> tuple[int, ...]:
    """Spread the strokes over the holes in the character's style. The occasion varies the holes."""
    style = STYLES[who]

    def trouble(n: int) -> float:
        return zlib.crc32(f"{n} {who} {occasion}".encode()) % 100 - 12 * style.finish * n

    worst_first = sorted(range(len(pars)), key=trouble, reverse=True)
    each, rest = divmod(over_par, len(pars))
    extra = {hole: each + (rank < rest) for rank, hole in enumerate(worst_first)}
    for worse, better in list(zip(worst_first, reversed(worst_first), strict=True))[: style.swings]:
        if extra[worse] < MOST_OVER_PAR and extra[better] > -1:
            extra[worse] += 1
            extra[better] -= 1
    return tuple(par + extra[n] for n, par in enumerate(pars))
