import pytest

from myolinks.emg.muscles import Muscle, recognise_muscle


@pytest.mark.parametrize(
    ("name", "muscle"),
    [
        ("Recto femoral", Muscle.RECTUS_FEMORIS),
        ("Bíceps Femoral", Muscle.BICEPS_FEMORIS),
        ("EMG Semitendinoso", Muscle.SEMITENDINOSUS),
        ("vm", Muscle.VASTUS_MEDIALIS),
        ("R_TibAnt", Muscle.TIBIALIS_ANTERIOR),
        ("gastrocnemius", Muscle.GASTROCNEMIUS_MEDIALIS),
        *[(muscle.label, muscle) for muscle in Muscle],
    ],
)
def test_muscles_are_known_by_their_usual_names(name, muscle):
    assert recognise_muscle(name) is muscle


@pytest.mark.parametrize(
    "name",
    ["Flexo-Extension", "GM", "biceps brachii", "gastrocnemius lateralis", "vastus lateralis"],
)
def test_other_and_ambiguous_names_are_not_guessed(name):
    assert recognise_muscle(name) is None
