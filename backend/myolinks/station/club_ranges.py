"""How far a patient's clubs reach, and whether they clearly reach further than at the start."""

from collections.abc import Mapping, Sequence

from myolinks.games.clubs import club_for
from myolinks.games.strikes import range_factor
from myolinks.golf.shot import Club, range_m
from myolinks.station.messages import ClubRange
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.recovery.days import Day, by_stretch
from myolinks.therapy.recovery.estimates import rise_of

# The range of an unchanged leg wanders by chance, and the page looks at it again every day. So the
# patient is told only of a rise that is both large and far beyond their own days' noise.
_CLEAR_FACTOR = 1.2
_CLEAR_ERRORS = 4


def club_ranges(config: SessionConfig, days: Mapping[str, Sequence[Day]]) -> list[ClubRange]:
    """Describe each prescribed club. Where two exercises share one, the further counts."""
    found: dict[Club, ClubRange] = {}
    for assignment in config.prescription.allowed:
        club, baseline = club_for(assignment), config.baselines.get(assignment.exercise)
        factor = range_factor(baseline.gain if baseline else 0)
        is_clear = factor >= _CLEAR_FACTOR and _has_risen(days.get(assignment.exercise, ()))
        if club not in found or range_m(club) * factor > found[club].range_m:
            found[club] = ClubRange(
                club=club,
                range_m=range_m(club) * factor,
                gained_m=range_m(club) * (factor - 1) if is_clear else None,
            )
    return list(found.values())


def _has_risen(days: Sequence[Day]) -> bool:
    latest = max(by_stretch(days), key=lambda stretch: stretch[-1].number, default=[])
    rise = rise_of(days, latest)
    return rise.change > _CLEAR_ERRORS * rise.error
