"""How far a patient's clubs reach, and whether they clearly reach further than at the start."""

from myolinks.games.clubs import club_for
from myolinks.games.strikes import range_factor
from myolinks.golf.shot import Club, range_m
from myolinks.station.messages import ClubRange
from myolinks.therapy.baseline import Baseline
from myolinks.therapy.config import SessionConfig


def club_ranges(config: SessionConfig) -> list[ClubRange]:
    """Describe each prescribed club. Where two exercises share one, the further counts."""
    found: dict[Club, ClubRange] = {}
    for assignment in config.prescription.allowed:
        club = club_for(assignment)
        baseline = config.baselines.get(assignment.exercise, Baseline())
        factor = range_factor(baseline.gain)
        if club not in found or range_m(club) * factor > found[club].range_m:
            found[club] = ClubRange(
                club=club,
                range_m=range_m(club) * factor,
                gained_m=range_m(club) * (factor - 1) if baseline.gain_is_clear else None,
            )
    return list(found.values())
