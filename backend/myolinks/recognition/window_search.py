"""A genetic search for the six windows whose mean envelopes best tell the movements apart."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from myolinks.emg.features.envelope import Window, equal_windows, window_means
from myolinks.recognition.classifiers import lda
from myolinks.recognition.clips import Example, folds

N_WINDOWS = 6
_GRID = 24  # windows begin and end on this many steps
_POPULATION = 12
_GENERATIONS = 8
_ELITE = 2
_MUTATION = 0.25

_Genome = tuple[Window, ...]


def balanced_rate(truth: Sequence[str], predicted: Sequence[str | None]) -> float:
    """Return the RMS of each class's true-positive and true-negative rates."""
    rates = []
    for label in set(truth):
        agreed = [
            (true == label) == (guess == label)
            for true, guess in zip(truth, predicted, strict=True)
        ]
        positive = np.equal(truth, label)
        rates += [np.mean(agreed, where=side) for side in (positive, ~positive) if side.any()]
    return float(np.sqrt(np.mean(np.square(sorted(rates)))))


def search_windows(examples: Sequence[Example]) -> _Genome:
    """Return the best windows that the search finds.

    A set of windows is judged by LDA, leaving out one of the training people at a time. The search
    is seeded, so it is repeatable.
    """
    labels = [each.label for each in examples]
    people = [each.person for each in examples]
    splits = folds(people if len(set(people)) > 1 else [n % 5 for n in range(len(people))])

    @cache
    def fitness(genome: _Genome) -> float:
        features = np.array([window_means(each.clip.envelope_uv, genome) for each in examples])
        truth, predicted = [], []
        for train, test in splits:
            truth += [labels[n] for n in test]
            predicted += lda(features[train], [labels[n] for n in train]).predict(features[test])
        return balanced_rate(truth, predicted)

    if len(examples) < 2:
        return equal_windows(N_WINDOWS)
    rng = np.random.default_rng(0)
    population = [equal_windows(N_WINDOWS)]
    population += [
        tuple(sorted(_random_window(rng) for _ in range(N_WINDOWS))) for _ in range(_POPULATION - 1)
    ]
    for _ in range(_GENERATIONS):
        ranked = sorted(population, key=fitness, reverse=True)
        population = ranked[:_ELITE] + [_child(ranked, rng) for _ in range(_POPULATION - _ELITE)]
    return max(population, key=fitness)


def _random_window(rng: np.random.Generator) -> Window:
    start, end = sorted(rng.choice(_GRID + 1, 2, replace=False).tolist())
    return start / _GRID, end / _GRID


def _child(ranked: Sequence[_Genome], rng: np.random.Generator) -> _Genome:
    """Breed a new set of windows.

    Each parent is the fitter of two chosen at random. Each window comes from either parent, or is
    new.
    """
    parents = [ranked[rng.integers(len(ranked), size=2).min()] for _ in range(2)]
    windows = [
        _random_window(rng) if rng.random() < _MUTATION else parents[rng.integers(2)][n]
        for n in range(N_WINDOWS)
    ]
    return tuple(sorted(windows))
