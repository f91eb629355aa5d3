import numpy as np
import pytest

from benchmarks.signatures import outcomes
from myolinks.recognition.classifiers import Proximity
from myolinks.recognition.clips import Clip, Example
from myolinks.recognition.evaluation import evaluate
from myolinks.recognition.methods import BEST, METHODS, RecognitionMethod
from myolinks.recognition.window_search import balanced_rate, search_windows


def examples(levels, people="ab", repeats=3):
    """`levels` gives each label's amplitude, as (parts of the clip, channels)."""
    rng = np.random.default_rng(0)
    made = []
    for person in people * repeats:
        for label, level in levels.items():
            gain = np.repeat(level, 1200 // len(level), axis=0)
            noise = rng.normal(size=(1201, gain.shape[1]))
            carrier = np.where(gain > 5, noise[1:] + noise[:-1], noise[1:])
            made.append(Example(Clip(gain * carrier, 1000, np.ones(gain.shape[1])), person, label))
    return made


def test_every_method_learns_two_movements_that_are_plainly_apart():
    clips = examples({"kick": [[50, 1]], "bend": [[1, 50]]})

    found = evaluate(METHODS, clips[:8], clips[8:])

    assert len(found) == len(METHODS)
    for outcome in found:
        allowed = [
            {true, None} if outcome.method.classifier == "proximity" else {true}
            for true in outcome.truth
        ]
        assert all(map(set.__contains__, allowed, outcome.predictions)), outcome.method


def test_the_person_left_out_teaches_nothing():
    honest = examples({"kick": [[50, 1]], "bend": [[1, 50]]}, people="a")
    contrary = examples({"kick": [[1, 50]], "bend": [[50, 1]]}, people="b")

    assert evaluate([BEST], honest + contrary)[0].accuracy == 0


@pytest.mark.parametrize("classifier", ["lda", "svm"])
def test_one_clip_of_each_movement_is_enough_to_train(classifier):
    clips = examples({"kick": [[50, 1]], "bend": [[1, 50]]})

    assert evaluate([RecognitionMethod("rms", classifier)], clips[:2], clips[2:])[0].accuracy == 1


def test_the_search_finds_what_equal_windows_average_away():
    early, late = np.full((2, 24, 1), 10.0)
    early[9], late[10] = 40, 40  # both in the third of six equal windows
    clips = examples({"early": early, "late": late}, repeats=8)

    found = evaluate(
        [RecognitionMethod("windows", "lda"), RecognitionMethod("searched-windows", "lda")], clips
    )

    assert (found[0].method.features, found[0].accuracy) == ("searched-windows", 1)
    assert found[1].accuracy < 0.9
    assert search_windows(clips[:8]) == search_windows(clips[:8])


def test_the_search_is_judged_by_true_positive_and_true_negative_rates():
    # Class a: 1/2 and 1. Class b: 1 and 1/2.
    assert balanced_rate(list("aabb"), list("abbb")) == pytest.approx((2.5 / 4) ** 0.5)


def test_proximity_accepts_within_fifteen_per_cent_and_otherwise_abstains():
    classifier = Proximity(np.array([[9.0, 0], [11, 0], [0, 10]]), ["a", "a", "b"])

    assert classifier.predict(np.array([[11.4, 0], [11.6, 0], [1, 10]])) == ["a", None, "b"]


def test_in_real_recordings_the_other_exercise_is_noticed_and_the_right_one_never_is(data):
    counts = outcomes(n_people=4)

    assert counts["the exercise asked for", "noticed"] == 0
    assert counts["the other exercise", "noticed"] > 5 * counts["the other exercise", "played"] > 0
