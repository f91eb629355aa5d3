import httpx

from myolinks.emg.muscles import Muscle
from myolinks.store.photos import Mark, add_photo
from myolinks.store.tables import PhotoRow
from tests.support.processes import GIVE_UP_S
from tests.support.waiting import count


def test_a_photo_reaches_the_sensor_check_at_home_and_leaves_it_when_removed(
    database, home, therapist, patient_id, paired, start_station
):
    with database.writing() as db:
        mark = Mark(Muscle.VASTUS_MEDIALIS, 0.3, 0.4)
        add_photo(db, patient_id, "right", "device", [mark], b"\xff\xd8 pixels")
    station = start_station()

    with station.page() as game:
        (photo,) = game.state(lambda state: state["photos"])["photos"]
        shown = httpx.get(
            f"{station.url}/play/photos/{photo['id']}", trust_env=False, timeout=GIVE_UP_S
        )
        therapist.submit(f"/patients/{patient_id}/photos/{photo['id']}/remove")
        game.state(lambda state: not state["photos"])

    assert photo["marks"] == [{"muscle": "vastus-medialis", "x": 0.3, "y": 0.4}]
    assert (shown.content, count(home, PhotoRow)) == (b"\xff\xd8 pixels", 0)
