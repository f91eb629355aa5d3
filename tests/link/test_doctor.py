from myolinks.doctor.checks import run_checks
from myolinks.station.link.pairing import pair
from myolinks.store.link_tables import StationRow
from tests.support.clinic import running_clinic


def link_of(home):
    finding = run_checks(None, home.path.parent, 0, None)["link"]
    return f"{finding.status}: {finding.message}"


def test_it_tells_a_working_link_from_a_revoked_one(
    clinic, database, home, therapist, patient_id, paired
):
    assert link_of(home) == f"ok: {clinic.url} knows this station, and it has every record."

    with database.reading() as db:
        station_id = db.query(StationRow).one().id
    therapist.submit(f"/patients/{patient_id}/stations/{station_id}/revoke")

    assert link_of(home).endswith("Ask the therapist for a new code.")


def test_it_names_a_clinic_that_has_gone(database, home, patient_id, new_code):
    with running_clinic(database, None) as gone:
        pair(home, gone.url, new_code(patient_id))

    assert link_of(home).startswith(f"mend: {gone.url} cannot be reached")


def test_a_station_at_play_keeps_its_link(home, therapist, patient_id, paired, start_station):
    station = start_station()
    with station.page() as game, therapist.socket(f"/api/patients/{patient_id}/live") as live_view:
        game.send("start")
        live_view.state(lambda state: state["session"])

        assert link_of(home).startswith("ok")
        assert live_view.session(lambda session: session["phase"] == "play")
    assert station.errors == ""
