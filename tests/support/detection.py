"""Runs the detector on made-up levels, with no scoring."""

from myolinks.emg.frames import SignalPath
from myolinks.therapy.detection.bursts import BurstDetector
from myolinks.therapy.detection.survey import survey
from myolinks.therapy.detection.trial_finder import TrialFinder
from tests.support.signals import RATE_HZ, emg

TARGETS = [0, 1]


def frames_of(*levels):
    return SignalPath(RATE_HZ, 3).push(emg(*levels))


def trials_in(frames):
    return next(filter(None, map(TrialFinder(TARGETS, RATE_HZ).push, frames)), None)


def played_s(*levels):
    """Return when each repetition after the three trials began and ended."""
    frames = iter(frames_of(*levels))
    movement = trials_in(frames).movement
    bursts = filter(None, map(BurstDetector(movement, RATE_HZ).push, frames))
    return [each.times_s(movement) for each in bursts]


def analysed_s(*levels):
    seen = survey(frames_of(*levels), TARGETS, RATE_HZ)
    return [each.burst.times_s(seen.movement) for each in seen.found]
