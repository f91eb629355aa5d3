"""Measures the game's recognition of each person's two knee exercises, from three trials each."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import islice, product

from benchmarks.knee import calibrated
from benchmarks.knee_cases import cases
from myolinks.emg.frames import SignalPath
from myolinks.recordings.recording import Recording
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.matchers import Mismatch, OneExerciseMatcher
from myolinks.therapy.tasks.reach import Reach
from myolinks.therapy.tracker import CalibratedExercise


def _people() -> Iterator[list[tuple[Recording, CalibratedExercise]]]:
    people = defaultdict(list)
    for case in cases():
        person = case.recording.name.removesuffix(".txt")[:-3]
        people[person].append((case.recording, calibrated(case.recording, case.channel_map)))
    yield from people.values()


def outcomes(n_people: int | None = None) -> Counter[tuple[str, str]]:
    """Ask for each exercise and play each recording; count shots and notices."""
    counts: Counter[tuple[str, str]] = Counter()
    for person in islice(_people(), n_people):
        known = {each.exercise.id: each.calibration.signature for _, each in person}
        for (_, asked), (recording, done) in product(person, person):
            matcher = OneExerciseMatcher(
                asked, known, recording.rate_hz, lambda _: Reach(Challenge())
            )
            path = SignalPath(recording.rate_hz, len(recording.channels))
            case = "the exercise asked for" if asked is done else "the other exercise"
            for frame in path.push(recording.microvolts()):
                if outcome := matcher.push(frame, ()):
                    counts[case, "noticed" if isinstance(outcome, Mismatch) else "played"] += 1
    return counts


if __name__ == "__main__":
    for (performed, verdict), count in sorted(outcomes().items()):
        print(f"{performed}: {count} {verdict}")
