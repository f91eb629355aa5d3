import pytest

from myolinks.emg.muscle_names import site_named
from myolinks.emg.muscles import Muscle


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
    assert site_named(name).muscle is muscle


@pytest.mark.parametrize(
    "name",
    ["Flexo-Extension", "GM", "biceps brachii", "gastrocnemius lateralis", "vastus lateralis"],
)
def test_other_and_ambiguous_names_are_not_guessed(name):
    assert site_named(name).muscle is None


@pytest.mark.parametrize(
    ("name", "muscle_id", "side"),
    [
        ("RRF", "rectus-femoris", "right"),
        ("RF", "rectus-femoris", None),
        ("lta", "tibialis-anterior", "left"),
        ("RVL", "vastus-lateralis", "right"),
        ("LG", "gastrocnemius-lateralis", None),
        ("LT MED. GASTRO", "gastrocnemius-medialis", "left"),
        ("Lat Gastroc (right)", "gastrocnemius-lateralis", "right"),
        ("R TIBIALIS ANTERIOR: EMG 3", "tibialis-anterior", "right"),
        ("LeftGluteusMedius", "gluteus-medius", "left"),
        ("vas_med_r", "vastus-medialis", "right"),
        ("Vasto medial izquierdo", "vastus-medialis", "left"),
        ("1st trial", None, None),
    ],
)
def test_a_name_gives_the_muscle_and_the_side(name, muscle_id, side):
    site = site_named(name)
    assert (site.muscle_id, site.side) == (muscle_id, side)
